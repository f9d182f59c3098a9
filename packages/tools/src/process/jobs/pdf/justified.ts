import { areAligned } from "./columns";
import { spanOf } from "./items";
import { isNumeric, type Line } from "./phrases";

/** In font sizes. */
const WIDEST_SPACE = 3;

const shareOfNumbers = (line: Line): number =>
  line.phrases.filter(({ text }) => isNumeric(text)).length / line.phrases.length;

function isJustified({ phrases, size }: Line, neighbours: Line[]): boolean {
  const inner = phrases.slice(1);
  if (inner.length < 3 || phrases.filter(({ text }) => isNumeric(text)).length >= phrases.length / 2)
    return false;
  // Letters that are spread out, as in a Chinese heading, are not words.
  if (phrases.every(({ text }) => text.length === 1)) return false;
  // Headings of like length are evenly spaced too, but stand over numbers, or do not end where the next line does.
  if (neighbours.some((line) => line.phrases.length > 1 && shareOfNumbers(line) >= 0.25)) return false;
  const { right } = spanOf(phrases);
  if (!neighbours.some((line) => Math.abs(spanOf(line.phrases).right - right) < size * 0.5)) return false;
  const gaps = inner.map((phrase, at) => phrase.left - (phrases[at]?.right ?? 0));
  const usual = gaps.toSorted((a, b) => a - b)[Math.floor(gaps.length / 2)] ?? 0;
  const even = gaps.filter((gap) => Math.abs(gap - usual) < size * 0.1);
  if (usual > size * WIDEST_SPACE || even.length < gaps.length * 0.7) return false;
  // The widest row of a table has even gaps too, but other rows line up with it.
  const others = neighbours.flatMap((line) => line.phrases.slice(1));
  const aligned = inner.slice(0, -1).filter((phrase) => others.some((other) => areAligned(phrase, other)));
  return aligned.length < (inner.length - 1) / 2;
}

/** Makes one phrase again of each line of justified prose, whose stretched spaces look like gaps between columns. */
export function joinJustified(lines: Line[]): Line[] {
  return lines.map((line, at) => {
    const [first] = line.phrases;
    const neighbours = lines.slice(Math.max(0, at - 2), at + 3).filter((other) => other !== line);
    if (!first || !isJustified(line, neighbours)) return line;
    const text = line.phrases.map((phrase) => phrase.text).join(" ");
    const items = line.phrases.flatMap((phrase) => phrase.items);
    return { ...line, phrases: [{ ...first, ...spanOf(line.phrases), text, items }] };
  });
}
