const LONGEST_HEADER = 1000;

/** A note with the headings of the Markdown table that `start` is inside of, for a page that begins there. */
export function continuedTable(text: string, start: number): string | undefined {
  const rule = text.lastIndexOf("\n| --- |", start);
  if (start === 0 || rule < 0) return undefined;
  const hasEnded = /\n[^|]/.test(text.slice(rule, start + 1));
  if (hasEnded) return undefined;
  const header = text.slice(text.lastIndexOf("\n", rule - 1) + 1, rule);
  return `This page begins inside a table with the headings ${header.slice(0, LONGEST_HEADER)}`;
}
