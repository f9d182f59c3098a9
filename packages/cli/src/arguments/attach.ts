import { basename, extname } from "node:path";
import { messageOf } from "@smolact/base";
import { type Media, toName } from "@smolact/core";
import { isolated, readTable, readText, withoutFence } from "@smolact/tools";
import { type Attachments, mediaOf, type Upload } from "@smolact/ui";
import { readBytes } from "../text/read-file";

async function contentOf({ name, bytes }: Upload): Promise<{ value: unknown; notes?: string[] }> {
  if (/\.pdf$/i.test(name)) return { value: (await isolated("pdfToText", [Buffer.from(bytes)])).text };
  if (/\.(csv|tsv|jsonl|ndjson|xlsx?)$/i.test(name)) {
    const { rows, notes } = await readTable(Buffer.from(bytes), { path: name });
    return { value: rows, notes };
  }
  const { text, note } = await readText(bytes);
  const notes = note ? [note] : [];
  try {
    if (/\.json$/i.test(name)) return { value: JSON.parse(withoutFence(text)), notes };
  } catch {
    notes.push("It is not valid JSON, so it is given as text.");
  }
  return { value: text.replace(/\r\n?/g, "\n"), notes };
}

/** Images and sounds go to the model. Any other file becomes a variable: rows for a table, a value for JSON, else text. */
export async function attach(files: Upload[]): Promise<Attachments> {
  const [additionalArgs, media, lines]: [Record<string, unknown>, Media[], string[]] = [{}, [], []];
  for (const file of files) {
    try {
      const found = mediaOf(file);
      if (found) media.push(found);
      else {
        const { value, notes = [] } = await contentOf(file);
        let name = toName(extname(file.name) ? file.name : `${file.name}_file`);
        while (name in additionalArgs) name += "_";
        additionalArgs[name] = value;
        lines.push([`The file ${JSON.stringify(file.name)} has been read into ${name}.`, ...notes].join(" "));
      }
    } catch (error) {
      throw new Error(`${file.name}: ${messageOf(error)}`);
    }
  }
  return { additionalArgs, media, note: lines.join("\n") };
}

/** The files at these paths. */
export function readFiles(paths: string[]): Promise<Upload[]> {
  return Promise.all(
    paths.map(async (path) => ({
      name: path === "-" ? "input" : basename(path),
      bytes: await readBytes(path),
    })),
  );
}

/** A task with the files at these paths. `offer` may add to what the model is told of them. */
export async function withFiles(
  task: string,
  paths: string[],
  offer?: (files: Upload[]) => Promise<string>,
): Promise<[string, Omit<Attachments, "note">]> {
  const files = await readFiles(paths);
  const { note, ...options } = await attach(files);
  return [[task, note, await offer?.(files)].filter(Boolean).join("\n\n"), options];
}
