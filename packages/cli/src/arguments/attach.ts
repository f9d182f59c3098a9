import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { signatureOf } from "@smolact/base";
import { readAttachments } from "@smolact/tools";
import type { Attachments, Upload } from "@smolact/ui";
import { readBytes } from "../text/read-file";

/** The files at these paths. */
export function readFiles(paths: string[]): Promise<Upload[]> {
  return Promise.all(
    paths.map(async (path) => ({
      name: path === "-" ? "input" : basename(path),
      bytes: await readBytes(path),
    })),
  );
}

function startOf(path: string): Uint8Array {
  // What is read of a pipe would be lost.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return new Uint8Array();
  const start = new Uint8Array(512);
  const file = openSync(path, "r");
  try {
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}

/** Whether the data tools may have a use for the file at this path. */
export function mayHoldTable(path: string): boolean {
  if (/\.(csv|tsv|json|jsonl|ndjson|xls[xmb]?|ods)$/i.test(path)) return true;
  return ["zip", "gzip", "compound", "workbook", "parquet"].includes(signatureOf(startOf(path)) ?? "");
}

/** A task with the files at these paths. `offer` may add to what the model is told of them. */
export async function withFiles(
  task: string,
  paths: string[],
  offer?: (files: Upload[]) => Promise<string>,
): Promise<[string, Omit<Attachments, "note">]> {
  const files = await readFiles(paths);
  const { note, ...options } = await readAttachments(files);
  return [[task, note, await offer?.(files)].filter(Boolean).join("\n\n"), options];
}
