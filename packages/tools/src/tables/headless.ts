// Tells a first row of data from a header.
import { columnKinds, isValue, kindOf, label, type Row } from "./cells";

/** "A-017" and "B-203" have one shape. */
const shapeOf = (text: string): string => text.replace(/\p{L}/gu, "a").replace(/\d/g, "0");
const isYear = (text: string): boolean => /^(1[89]|2[01])\d\d$/.test(text);

/** Numbers that head columns are years, or steps that rise or fall. */
function isScale(numbers: string[]): boolean {
  if (numbers.every(isYear)) return true;
  const values = numbers.map((text) => Number(text.replace(",", ".").replace("%", "")));
  const steps = values.slice(1).map((value, index) => Math.sign(value - (values[index] as number)));
  // Any two numbers rise or fall.
  if (steps.length === 1) return Math.abs((values[1] as number) - (values[0] as number)) === 1;
  return steps.length > 0 && steps[0] !== 0 && steps.every((step) => step === steps[0]);
}

/** Numbers such as 2019, 2020 or 5, 10, 15. Data hardly counts so, whatever stands beside it. */
function isCount(numbers: string[]): boolean {
  const steps = numbers.slice(1).map((text, index) => Number(text) - Number(numbers[index]));
  if (steps.length === 1) return steps[0] === 1;
  return steps.length > 1 && steps.every((step) => step > 0 && step === steps[0]);
}

/** Whether a row is like the rows below it: plainly so, maybe, or not. */
export function likenessToData(row: Row, below: Row[]): "plain" | "maybe" | undefined {
  const kinds = columnKinds(below);
  const numbers: string[] = [];
  let signs = 0;
  let hints = 0;
  for (const [index, kind] of kinds.entries()) {
    const text = label(row[index]);
    const own = kindOf(text);
    if (own === "empty" || kind === "empty") continue;
    if (isValue(kind) && own !== kind) return undefined;
    const column = below.map((each) => label(each[index])).filter(Boolean);
    if (kind === "number") {
      // Years above amounts are headings.
      if (!isYear(text) || column.some(isYear)) numbers.push(text);
    } else if (isValue(kind)) signs++;
    else if (
      column.includes(text) ||
      (/\d/.test(text) && column.every((cell) => shapeOf(cell) === shapeOf(text)))
    )
      hints++;
  }
  // A header that is repeated below is no sign of data.
  const isRepeated = below.some((each) => row.every((cell, index) => label(cell) === label(each[index])));
  if (signs + numbers.length === 0) return hints > 0 && !isRepeated ? "maybe" : undefined;
  if (signs > 0 || (hints > 0 && !isRepeated)) return "plain";
  const hasCorner = label(row[0]) === "";
  const allNumbers = row.map(label).filter((text) => kindOf(text) === "number");
  const isMeasured = numbers.some((text) => /\d[.,]\d|^-|^0\d/.test(text)) || kinds[0] === "number";
  const hasTextAfter = kinds.some((kind, index) => kind === "text" && kinds[index - 1] === "number");
  if (hasCorner || isCount(allNumbers)) return "maybe";
  return hasTextAfter || (isMeasured && !isScale(numbers)) ? "plain" : "maybe";
}
