import { readdir } from "node:fs/promises";
import { join, parse, resolve } from "node:path";
import { messageOf } from "@smolact/base";
import { type Tool, toTool } from "@smolact/core";
import { readTextFile } from "../text/read-file";
import { outputOf } from "./copy-tool";
import { importAdvice, smolJsModules } from "./smol-js-tools";
import type { Config } from "./tool-types";

type MakeTool = (config: Config) => Tool;

async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() =>
    Promise.reject(new Error(`There is no folder of tools at ${folder}.`)),
  );
  return names
    .filter((name) => /^[^._].*\.[cm]?[jt]s$/.test(name) && !/\.(d|test|spec)\.\w+$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

const isTool = (value: unknown): boolean => typeof Object(value).execute === "function";

/** Each tool of a module, and its class if it was exported as one. */
function toolsIn(exported: Record<string, unknown>): { tool: Tool; Class?: new (config: Config) => Tool }[] {
  const { TOOL_METADATA: metadata, execute } = exported;
  if (metadata) {
    const { outputType, inputs = {}, ...rest } = Object(metadata);
    return [{ tool: toTool({ ...rest, inputs, output: outputOf(outputType), execute }) }];
  }
  return [...new Set(Object.values(exported))].flatMap((value) => {
    const isClass = typeof value === "function" && isTool(value.prototype);
    const Class = isClass ? (value as new () => Tool) : undefined;
    const made = Class ? new Class() : value;
    return isTool(made) ? [{ tool: toTool(made as Tool), Class }] : [];
  });
}

/** Runs the modules of a folder, and gives what makes their tools, by name. A file with one tool gives it the file's name too. */
export async function loadCustomTools(folder: string, compat?: "smol-js"): Promise<Map<string, MakeTool>> {
  const virtualModules = compat && smolJsModules(folder);
  const jiti = (await import("jiti")).createJiti(import.meta.url, {
    fsCache: false,
    moduleCache: false,
    virtualModules,
  });
  const tools = new Map<string, MakeTool>();
  const byFile = new Map<string, MakeTool>();
  for (const file of await filesIn(folder)) {
    const source = await readTextFile(file);
    try {
      const exported = await jiti.evalModule(source, {
        filename: resolve(file),
        async: true,
        forceTranspile: true,
      });
      const found = toolsIn(Object(exported));
      for (const { tool, Class } of found) {
        if (tools.has(tool.name)) throw new Error(`Another file has a tool named "${tool.name}".`);
        // smol-js gives a class its config.
        const make: MakeTool = (config) =>
          compat && Class && Object.keys(config).length > 0 ? new Class(config) : tool;
        tools.set(tool.name, make);
        if (found.length === 1) byFile.set(parse(file).name, make);
      }
    } catch (error) {
      const advice = importAdvice(error, source, virtualModules);
      throw new Error(`${file}: ${messageOf(error)}${advice}`, { cause: error });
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
