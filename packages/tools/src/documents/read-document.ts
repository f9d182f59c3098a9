// The text of a file of any format that has one.

import { startOfPdf } from "@smolact/base";
import { readText } from "../files/read-text";
import type { OpenFile } from "../formats/open-file";
import { isolated } from "../process/isolated";
import { joinBlocks, markdownTable } from "../process/jobs/office/markdown";
import { tableIn } from "../tables/read-table-tool";

/** A file's text. `notes` say what was guessed or left out. */
export interface DocumentText {
  text: string;
  title?: string;
  notes: string[];
}

function cellText(value: unknown): string {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}

/** Every row of every sheet, titles and remarks too, since no header has to be found for a text. */
async function workbookText({ bytes, budget }: OpenFile): Promise<DocumentText> {
  const sheets = await isolated("readSheets", [bytes, false], budget.signal);
  const blocks = sheets.flatMap(({ name, hidden, grid }) => [
    `## ${name}${hidden ? " (hidden)" : ""}`,
    markdownTable(grid.filter((row) => row.length > 0).map((row) => row.map(cellText))),
  ]);
  const notes = sheets.flatMap(({ name, notes }) =>
    notes.map((note) => `Sheet ${JSON.stringify(name)}: ${note}`),
  );
  return { text: joinBlocks(blocks), notes };
}

async function parquetText(file: OpenFile): Promise<DocumentText> {
  const { columns, rows, notes = [] } = await tableIn(file, { path: file.name });
  const cells = rows.map((row) => columns.map((column) => cellText(row[column])));
  return { text: markdownTable([columns, ...cells]), notes };
}

async function officeText(file: OpenFile): Promise<DocumentText> {
  const parts = new Map<string, Uint8Array>();
  for (const { name, read } of file.zip.entries)
    if (/\.(xml|rels)$/i.test(name)) parts.set(name.toLowerCase(), await read());
  const job = file.format === "docx" ? "docxToMarkdown" : "pptxToMarkdown";
  const { text, notes } = await isolated(job, [parts], file.budget.signal);
  return { text, notes: text ? notes : ["It has no text.", ...notes] };
}

function listing({ zip }: OpenFile): DocumentText {
  const lines = zip.entries.map(({ name, size, problem }) =>
    `${name} (${size} bytes) ${problem ?? ""}`.trim(),
  );
  return { text: lines.join("\n"), notes: ["This is a zip, and these are its files.", ...zip.notes] };
}

/** The text of a file. A document, a presentation or a table gives Markdown, and a zip the list of its files. */
export async function textOf(file: OpenFile, encoding?: string): Promise<DocumentText> {
  switch (file.format) {
    case "text": {
      const { text, note } = await readText(file.bytes, encoding);
      return { text: text.replace(/\r\n?/g, "\n"), notes: note ? [note] : [] };
    }
    case "pdf": {
      const pdf = file.bytes.subarray(startOfPdf(file.bytes));
      return { notes: [], ...(await isolated("pdfToText", [pdf], file.budget.signal)) };
    }
    case "docx":
    case "pptx":
      return officeText(file);
    case "workbook":
      return workbookText(file);
    case "parquet":
      return parquetText(file);
    case "zip":
      return listing(file);
    default:
      throw new TypeError(`This is ${file.description}, which cannot be read as text.`);
  }
}
