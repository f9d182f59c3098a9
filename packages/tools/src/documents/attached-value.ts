// What an attached file is to the model's code.

import { messageOf } from "@smolact/base";
import { withoutFence } from "../files/read-text";
import { filesIn, type Member } from "../formats/inside";
import type { OpenFile } from "../formats/open-file";
import { parseJson } from "../tables/json-text";
import { tableIn } from "../tables/read-table-tool";
import { readWorkbook } from "../tables/workbook";
import { DocumentCount } from "./document-count";
import { textOf } from "./read-document";

/** A file's value. A workbook with several sheets has the rows of the first as its value, and all in `sheets`. */
export interface Content {
  value: unknown;
  sheets?: Record<string, unknown>;
  notes: string[];
}

/** Text has no signature, so only its name can say that it is meant as a table. Exports to "Excel" are often text. */
const TABLE_NAME = /\.(csv|tsv|jsonl|ndjson|xlsx?)$/i;
const MAX_NOTES = 20;

function firstNotes(notes: string[]): string[] {
  const more = notes.length - MAX_NOTES;
  return more > 0 ? [...notes.slice(0, MAX_NOTES), `${more} more notes are left out.`] : notes;
}

/** A file that cannot be read, as its bytes and the reason. */
export function asBytes(bytes: Uint8Array, error: unknown): Content {
  const reason = messageOf(error).replace(/\.?$/, ".");
  return { value: new Uint8Array(bytes), notes: [`${reason} It is given as bytes.`] };
}

async function rowsOf(file: OpenFile): Promise<Content> {
  const { rows, notes = [] } = await tableIn(file, { path: file.name });
  return { value: rows, notes };
}

async function fromText(file: OpenFile): Promise<Content> {
  let problem: string | undefined;
  if (TABLE_NAME.test(file.name)) {
    try {
      return await rowsOf(file);
    } catch (error) {
      problem = `It is given as text, since it cannot be read as a table: ${messageOf(error)}`;
    }
  }
  const { text, notes } = await textOf(file);
  if (/\.json$/i.test(file.name) && text.trim()) {
    try {
      return { value: parseJson(withoutFence(text), notes), notes };
    } catch {
      problem = "It is not valid JSON, so it is given as text.";
    }
  }
  return { value: text, notes: problem ? [...notes, problem] : notes };
}

async function fromWorkbook({ bytes, budget }: OpenFile): Promise<Content> {
  const sheets = await readWorkbook(bytes, {}, budget.signal);
  const [first] = sheets;
  if (sheets.length < 2) return { value: first?.table.rows ?? [], notes: first?.table.notes ?? [] };
  const notes = sheets.flatMap(({ sheet, table }) =>
    (table.notes ?? []).map((note) => `Sheet ${JSON.stringify(sheet)}: ${note}`),
  );
  return {
    value: first?.table.rows,
    sheets: Object.fromEntries(sheets.map(({ sheet, table }) => [sheet, table.rows])),
    notes: firstNotes(notes),
  };
}

async function fromZip(archive: OpenFile): Promise<Content> {
  const notes: string[] = [];
  const members: Member[] = [];
  // All is unpacked before any is read, so that a zip past a limit is refused at once.
  for await (const member of filesIn(archive, notes)) members.push(member);
  const documents = new DocumentCount();
  const values: [string, unknown][] = [];
  for (const { path, file, bytes, problem } of members) {
    let content: Content;
    if (file) content = await contentOf(file, documents);
    else if (bytes) content = asBytes(bytes, problem);
    else content = { value: null, notes: [`${problem} It is given as null.`] };
    if (content.sheets)
      content.notes.unshift("It has several sheets, and is an object of their rows by name.");
    values.push([path, content.sheets ?? content.value]);
    if (content.notes.length > 0)
      notes.push(`${JSON.stringify(path.slice(-200))}: ${content.notes.join(" ")}`);
  }
  if (members.length > 0 && members.every(({ file, bytes }) => !file && !bytes))
    throw new Error(members[0]?.problem);
  const about = "It is a zip, so this is an object of its files by their paths, each read by its format.";
  return { value: Object.fromEntries(values), notes: [about, ...firstNotes(notes)] };
}

/** Rows for a table, a value for JSON, an object for a zip, and text for a document. The rest is bytes, with a note. */
export async function contentOf(file: OpenFile, documents = new DocumentCount()): Promise<Content> {
  try {
    documents.add(file);
    if (file.format === "text") return await fromText(file);
    if (file.format === "workbook") return await fromWorkbook(file);
    if (file.format === "parquet") return await rowsOf(file);
    if (file.format === "zip") return await fromZip(file);
    // These are from a zip, where a note for each would crowd out those that matter.
    if (file.format === "image" || file.format === "audio")
      return { value: new Uint8Array(file.bytes), notes: [] };
    const { text, notes } = await textOf(file);
    return { value: text, notes };
  } catch (error) {
    return asBytes(file.bytes, error);
  }
}
