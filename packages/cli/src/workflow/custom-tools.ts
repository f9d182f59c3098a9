import { readdir } from "node:fs/promises";
import { join, parse, resolve } from "node:path";
import { messageOf } from "@smolact/base";
import { type Tool, toTool } from "@smolact/core";
import { readTextFile } from "../text/read-file";

async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() =>
    Promise.reject(new Error(`There is no folder of tools at ${folder}.`)),
  );
  return names
    .filter((name) => /^[^._].*\.[cm]?[jt]s$/.test(name) && !/\.(d|test|spec)\.\w+$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function toolsIn(exported: Record<string, unknown>): Tool[] {
  const { TOOL_METADATA: metadata, execute } = exported;
  if (metadata) {
    const { outputType: type, inputs = {}, ...rest } = Object(metadata);
    const output = ["string", "number", "integer", "boolean", "array", "object"].includes(type)
      ? { type }
      : undefined;
    return [toTool({ ...rest, inputs, output, execute })];
  }
  const isTool = (value: unknown): boolean => typeof Object(value).execute === "function";
  const made = [...new Set(Object.values(exported))].map((value) =>
    typeof value === "function" && isTool(value.prototype) ? Reflect.construct(value, []) : value,
  );
  return made.filter(isTool).map(toTool);
}

/** Runs the modules of a folder, and gives their tools by name. A file with one tool gives it the file's name too. */
export async function loadCustomTools(folder: string): Promise<Map<string, Tool>> {
  const jiti = (await import("jiti")).createJiti(import.meta.url, { fsCache: false, moduleCache: false });
  const [tools, byFile] = [new Map<string, Tool>(), new Map<string, Tool>()];
  for (const file of await filesIn(folder)) {
    const source = await readTextFile(file);
    try {
      const exported = await jiti.evalModule(source, {
        filename: resolve(file),
        async: true,
        forceTranspile: true,
      });
      const found = toolsIn(Object(exported));
      for (const tool of found) {
        if (tools.has(tool.name)) throw new Error(`Another file has a tool named "${tool.name}".`);
        tools.set(tool.name, tool);
        if (found.length === 1) byFile.set(parse(file).name, tool);
      }
    } catch (error) {
      throw new Error(`${file}: ${messageOf(error)}`, { cause: error });
    }
  }
  return new Map([...byFile, ...tools]);
}

/** The names that `loadCustomTools` is likely to give, from the text alone. */
export async function guessCustomTools(folder: string): Promise<string[]> {
  const names = (await filesIn(folder)).map(async (file) => [
    parse(file).name,
    ...((await readTextFile(file)).match(/(?<=\bname["']?\s*[:=]\s*["'`])\w+/g) ?? []),
  ]);
  return (await Promise.all(names)).flat();
}
