import { decodeText } from "@smolact/base";
import { readText } from "../files/read-text";
import { isolated } from "../process/isolated";
import type { HtmlTable } from "../process/jobs/html/html-tables";

const MOST_NAMES = 30;

/** Whether a file is a web page or a part of one. Many sites send such a file under the name of an .xls. */
export function isHtml(bytes: Uint8Array): boolean {
  const start = decodeText(bytes.subarray(0, 8192))
    .text.replace(/<!--.*?-->|<\?xml[^<>]*>/gs, "")
    .trimStart();
  if (/^<(!doctype html|html|head|body|meta|style|table)[\s>]/i.test(start)) return true;
  // A line of CSV may begin with a tag too.
  return /^<[a-z][^<>]*>/i.test(start) && /<table[\s>].*<t[dh][\s>]/is.test(start);
}

async function decode(bytes: Uint8Array, encoding?: string): Promise<{ text: string; note?: string }> {
  if (encoding) return readText(bytes, encoding);
  const guess = await readText(bytes);
  // A page that is saved again as Unicode often still declares its old code page, so that counts only in doubt.
  const declared =
    guess.note && /<meta[^<>]+charset=["']?(?!utf)([\w-]+)/i.exec(guess.text.slice(0, 8192))?.[1];
  return declared ? readText(bytes, declared).catch(() => guess) : guess;
}

const sizeOf = ({ data }: HtmlTable): number => data.length * (data[0]?.length ?? 0);

/** The table of a page that `sheet` names, or else the largest: small ones above it tend to be a report's details. */
export async function chooseHtmlTable(
  bytes: Uint8Array,
  { sheet, encoding }: { sheet?: string; encoding?: string },
  notes: string[],
  signal?: AbortSignal,
): Promise<HtmlTable> {
  const { text, note } = await decode(bytes, encoding);
  const tables = await isolated("htmlTables", [text], signal);
  if (tables.length === 0) {
    const isIndex = /<x:WorksheetSource/i.test(text);
    throw new TypeError(
      isIndex
        ? "This HTML only points to its sheets. Read sheet001.htm in the folder that Excel saved beside it."
        : "This is HTML with no table of data.",
    );
  }
  const listed = tables.slice(0, MOST_NAMES).map((table) => JSON.stringify(table.sheet));
  const more = tables.length > MOST_NAMES ? `, and so on to "Table ${tables.length}"` : "";
  const names = listed.join(", ") + more;
  const chosen =
    sheet === undefined
      ? tables.reduce((largest, table) => (sizeOf(table) > sizeOf(largest) ? table : largest))
      : (tables.find((table) => table.sheet === sheet) ??
        tables.find((_, at) => sheet === `Table ${at + 1}`));
  if (!chosen) throw new RangeError(`There is no table "${sheet}". The tables are ${names}.`);
  if (note) notes.push(note);
  if (sheet === undefined && tables.length > 1)
    notes.push(`This is the table ${JSON.stringify(chosen.sheet)}, of ${names}. Pass sheet for another.`);
  notes.push(...chosen.notes);
  return chosen;
}
