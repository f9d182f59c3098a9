// Which files hold tables.

import { namesOf, openEntry } from "./inside";
import { type OpenFile, openFile } from "./open-file";
import type { ZipEntry } from "./zip";

const TABLE_NAME = /\.(csv|tsv|json|jsonl|ndjson|xls[xmb]?|ods|parquet)(\.gz)?$/i;

/** A zip is not unpacked to be listed, so here the names count. */
function tablesIn({ zip }: OpenFile): ZipEntry[] {
  return zip.entries.filter(({ name }) => TABLE_NAME.test(name));
}

/** The tables of a file, as what to add to its path: "" for the file itself, or "/a.csv" for one in a zip. */
export async function tablePaths(bytes: Uint8Array, name: string): Promise<string[]> {
  const file = await openFile(bytes, name).catch(() => undefined);
  if (file?.format === "zip") return tablesIn(file).map((entry) => `/${entry.name}`);
  if (file?.format === "text") return TABLE_NAME.test(file.name) ? [""] : [];
  return file?.format === "workbook" || file?.format === "parquet" ? [""] : [];
}

/** The file that `read_table` is to read. A zip stands for its table if it has just one, which a note says. */
export async function tableFile(file: OpenFile, path: string, notes: string[]): Promise<OpenFile> {
  if (["text", "workbook", "parquet"].includes(file.format)) return file;
  if (file.format !== "zip") {
    const hasText = ["pdf", "docx", "pptx"].includes(file.format);
    const advice = hasText ? " read_file gives its text, with its tables." : "";
    throw new TypeError(`This is ${file.description}, not a table.${advice}`);
  }
  const { entries } = file.zip;
  const tables = tablesIn(file);
  const [only, another] = tables.length > 0 ? tables : entries;
  if (!only) throw new TypeError("This is a zip with no files.");
  const inside = `${path}/${only.name}`;
  if (another)
    throw new TypeError(
      `This is a zip of ${namesOf([...new Set([...tables, ...entries])])}. Name one, as in ${JSON.stringify(inside)}.`,
    );
  notes.push(`This is the file ${JSON.stringify(only.name)}, of a zip that has ${namesOf(entries)}.`);
  return tableFile(await openEntry(file, only), inside, notes);
}
