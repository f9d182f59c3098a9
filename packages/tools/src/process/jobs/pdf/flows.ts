// Tells the columns of a page, which are read one after the other, from those of a table, which are read across.
import { spanOf } from "./items";
import { isNumeric, type Line, type Phrase, toLines } from "./phrases";

/** In font sizes. */
const NARROWEST_PROSE = 8;

/** Whether three lines in a row are filled with words from side to side. */
function hasProse(lines: Line[]): boolean {
  const { left, right } = spanOf(lines.flatMap((line) => line.phrases));
  let filled = 0;
  for (const { phrases, size } of lines) {
    const widest = Math.max(...phrases.map((each) => (isNumeric(each.text) ? 0 : each.right - each.left)));
    filled = widest > Math.max((right - left) * 0.7, size * NARROWEST_PROSE) ? filled + 1 : 0;
    if (filled === 3) return true;
  }
  return false;
}

/** Whether these are numbers that each stand level with a line beside them, as in a table drawn a column at a time. */
function areValuesOf(values: Phrase[], lines: Line[]): boolean {
  const numbers = values.filter((phrase) => isNumeric(phrase.text));
  const isLevel = (phrase: Phrase): boolean =>
    lines.some((line) => Math.abs(line.baseline - phrase.baseline) < phrase.size * 0.2);
  return numbers.length >= values.length / 2 && numbers.every(isLevel);
}

/** The phrases from `start` on that are a new column of the page. There are none if no column starts there. */
function columnAt(phrases: Phrase[], start: number): Phrase[] {
  const first = phrases[start];
  const last = phrases[start - 1];
  if (!first || !last || first.left < last.right || last.baseline - first.baseline < first.size * 2)
    return [];

  const from = phrases.findLastIndex((phrase, at) => at < start && phrase.right > first.left) + 1;
  const before = phrases.slice(from, start);
  const edge = spanOf(before).right;
  const to = phrases.findIndex((phrase, at) => at > start && phrase.left < edge - phrase.size);
  const after = phrases.slice(start, to < 0 ? undefined : to);

  const linesBefore = toLines(before);
  const linesAfter = toLines(after);
  // The rest of a table's row, after a cell of several lines, is short.
  if (linesAfter.length < 4 || linesBefore.length < 4) return [];
  if (areValuesOf(after, linesBefore) || areValuesOf(before, linesAfter)) return [];
  return hasProse(linesBefore) || hasProse(linesAfter) ? after : [];
}

/** Parts a page's phrases into groups, such that no table reaches from one into another. */
export function toFlows(phrases: Phrase[]): Phrase[][] {
  const flows = new Map<string, Phrase[]>();
  const starts = new Map<Phrase, number>();
  for (const [at, phrase] of phrases.entries()) {
    for (const member of columnAt(phrases, at)) starts.set(member, at);
    const key = `${phrase.turns} ${starts.get(phrase)}`;
    const flow = flows.get(key) ?? [];
    flow.push(phrase);
    flows.set(key, flow);
  }
  return [...flows.values()];
}
