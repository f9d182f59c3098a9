// The pieces of Markdown that documents, slides and sheets share.

const MAX_CELLS = 5_000_000;

/** The note for a table that had merged cells. */
export const MERGED_NOTE = "A merged cell's text is repeated in each row and column that it covers.";

/** A table whose first row is its heading. Short rows are filled, so that each value stays in its column. */
export function markdownTable(rows: string[][]): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) return "";
  requireCells(width * rows.length);
  const cellOf = (text = ""): string =>
    text
      .trim()
      .replaceAll("|", "\\|")
      .replace(/[\r\n]+/g, "<br>");
  const lines = rows.map(
    (row) => `| ${Array.from({ length: width }, (_, at) => cellOf(row[at])).join(" | ")} |`,
  );
  lines.splice(1, 0, `|${" --- |".repeat(width)}`);
  return lines.join("\n");
}

/** Throws for a table that is too large to be given as text. */
export function requireCells(count: number): void {
  if (count > MAX_CELLS)
    throw new RangeError(
      `A table has more than the limit of ${MAX_CELLS.toLocaleString("en")} cells for a text.`,
    );
}

/** How a run of text is set, where that changes what it says. */
export interface Look {
  raised?: boolean;
  lowered?: boolean;
  struck?: boolean;
}

/** Marks a run, so that 10 with a raised 3 is not 103, and a price that is struck out is not the price. */
function marked(text: string, { raised, lowered, struck }: Look): string {
  if (!text.trim()) return text;
  const mark = raised ? "^" : lowered ? "~" : "";
  const shifted = `${mark}${text}${mark}`;
  return struck ? `~~${shifted}~~` : shifted;
}

/** Joins runs. Editors cut a run anywhere, so neighbours that look the same are marked as one. */
export function joinRuns(runs: [text: string, look: Look][]): string {
  let joined = "";
  let pending = "";
  for (const [index, [text, look]] of runs.entries()) {
    pending += text;
    const next = runs[index + 1]?.[1];
    const goesOn =
      next && (["raised", "lowered", "struck"] as const).every((key) => !next[key] === !look[key]);
    if (goesOn) continue;
    joined += marked(pending, look);
    pending = "";
  }
  return joined;
}

/** A link, if it leads to the web and says more than its text. */
export function linked(text: string, url: string | undefined): string {
  return url && /^(https?|mailto):/i.test(url) && text.trim() && text !== url ? `[${text}](${url})` : text;
}

/** Blocks with an empty line between them. */
export function joinBlocks(blocks: string[]): string {
  return blocks.filter((block) => block.trim()).join("\n\n");
}
