// A file in a zip is named as if the zip were a folder: data.zip/2024/sales.csv.

import { stat } from "node:fs/promises";
import { messageOf } from "@smolact/base";
import type { Root } from "../files/root";
import { type OpenFile, openFile } from "./open-file";
import { Budget, LimitError } from "./unpack";
import type { ZipEntry } from "./zip";
import { cleanName } from "./zip-names";

const MAX_NAMED = 20;

/** The first of these files' names, for an error or a note. */
export function namesOf(entries: { name: string }[]): string {
  const names = entries.slice(0, MAX_NAMED).map(({ name }) => JSON.stringify(name.slice(0, 300)));
  if (entries.length > MAX_NAMED) names.push(`${entries.length - MAX_NAMED} more`);
  return names.join(", ") || "none";
}

/** Unpacks one file of a zip. An error names it. */
export async function openEntry(archive: OpenFile, entry: ZipEntry): Promise<OpenFile> {
  try {
    return await openFile(await entry.read(), entry.name, archive.budget, archive.depth + 1);
  } catch (error) {
    archive.budget.signal?.throwIfAborted();
    const Kind = error instanceof LimitError ? LimitError : Error;
    throw new Kind(`${entry.name}: ${messageOf(error)}`);
  }
}

/** The file at a path inside a zip, which may lead through further zips. With no path, it is the file itself. */
export async function openInside(archive: OpenFile, path: string): Promise<OpenFile> {
  const wanted = cleanName(path);
  if (!wanted) return archive;
  if (archive.format !== "zip")
    throw new Error(`${archive.name} is ${archive.description}, so there is no ${wanted} inside it.`);
  const { entries } = archive.zip;
  const entry =
    entries.find(({ name }) => name === wanted) ?? entries.find(({ name }) => wanted.startsWith(`${name}/`));
  if (!entry) throw new Error(`${archive.name} has no file ${wanted}. Its files are: ${namesOf(entries)}.`);
  return openInside(await openEntry(archive, entry), wanted.slice(entry.name.length));
}

/** Splits a path into the file that is on disk and the rest, which is inside that file. */
export async function splitPath(root: Root, path: string): Promise<[onDisk: string, inside: string]> {
  for (const { index } of path.matchAll(/(?<=[^/\\])[/\\]/g)) {
    const onDisk = path.slice(0, index);
    // A folder above the root is refused here, though the rest of an absolute path may lead back in.
    const stats = await root.use(onDisk, stat).catch(() => undefined);
    if (stats?.isFile()) return [onDisk, path.slice(index + 1)];
  }
  return [path, ""];
}

/** The file at a path under a root. The root's `maxBytes` also limits what is unpacked of it. */
export async function openPath(root: Root, path: string, signal?: AbortSignal): Promise<OpenFile> {
  const [onDisk, inside] = await splitPath(root, path);
  const file = await openFile(await root.read(onDisk, signal), onDisk, new Budget(signal, root.maxBytes));
  return openInside(file, inside);
}

/** A file of a zip. One that could not be opened has a `problem`, and its `bytes` if it could be unpacked. */
export interface Member {
  path: string;
  file?: OpenFile;
  bytes?: Uint8Array;
  problem?: string;
}

/** Unpacks every file of a zip, and of the zips inside it. Only a limit ends it, and not a file that is damaged. */
export async function* filesIn(archive: OpenFile, notes: string[], folder = ""): AsyncGenerator<Member> {
  notes.push(...archive.zip.notes);
  for (const entry of archive.zip.entries) {
    const member: Member = { path: folder + entry.name };
    try {
      member.bytes = await entry.read();
      member.file = await openFile(member.bytes, entry.name, archive.budget, archive.depth + 1);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      member.problem = messageOf(error);
    }
    if (member.file?.format === "zip") yield* filesIn(member.file, notes, `${member.path}/`);
    else yield member;
  }
}
