import type { Table } from "./tables";

const DOUBT = "[A column of this table has no heading. It may belong to the heading on either side.]";

/** Whether values stand between two headings that have none. */
function hasStrayColumn([headings = [], ...body]: string[][]): boolean {
  const isUnused = (at: number): boolean => Boolean(headings[at]) && body.every((row) => !row[at]);
  return headings.some((heading, at) => !heading && isUnused(at - 1) && isUnused(at + 1));
}

/** A table as Markdown, with no padding. */
export function toMarkdown({ rows, columns }: Table): string {
  const lines = rows.map((row) => `|${row.map((cell) => cell.replaceAll("|", "\\|")).join("|")}|`);
  const table = lines.toSpliced(1, 0, `|${"-|".repeat(columns.length)}`).join("\n");
  return hasStrayColumn(rows) ? `${DOUBT}\n${table}` : table;
}
