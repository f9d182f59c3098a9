import { toFlows } from "./flows";
import { type Item, textOf } from "./items";
import { joinJustified } from "./justified";
import { toMarkdown } from "./markdown";
import { toLines, toPhrases } from "./phrases";
import { findTables, type Table } from "./tables";

/** Finding columns takes time by the square of this. */
const MAX_PHRASES = 10_000;

/**
 * A page's text as it is drawn, with each table as Markdown in the place of its first cell.
 * `earlier` is the last table of the page before, and `last` is this page's.
 */
export function layOut(items: Item[], earlier?: Table): { text: string; last?: Table } {
  const phrases = toPhrases(items);
  if (phrases.length > MAX_PHRASES) {
    const note = `[This page has more than ${MAX_PHRASES} pieces of text, so its columns are not kept.]`;
    return { text: `${note}\n${textOf(items)}` };
  }
  const tables = toFlows(phrases).flatMap((flow) => findTables(joinJustified(toLines(flow)), earlier));
  const tableOf = new Map(
    tables.flatMap((table) =>
      table.phrases.flatMap((phrase) => phrase.items.map((item) => [item, table] as const)),
    ),
  );

  const parts: (Table | Item[])[] = [];
  const written = new Set<Table>();
  for (const item of items) {
    const table = tableOf.get(item);
    const part = parts.at(-1);
    if (table) {
      if (!written.has(table)) parts.push(table);
      written.add(table);
      // What stood before and after this cell must not fuse.
      if (Array.isArray(part) && part === parts.at(-1)) parts.push([]);
    } else if (Array.isArray(part)) {
      part.push(item);
    } else {
      parts.push([item]);
    }
  }
  if (tables.length === 0) return { text: textOf(items) };
  const texts = parts.map((part) => (Array.isArray(part) ? textOf(part).trim() : toMarkdown(part)));
  // A running footer can look like a small table, and must not take the place of the one that goes on.
  const last = tables.findLast((table) => table.headings.length > 0) ?? tables.at(-1);
  return { text: texts.filter(Boolean).join("\n\n"), last };
}
