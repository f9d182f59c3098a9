import { isRounded, roundingNote } from "./numbers";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[-+.\w]+/g;
// Repeats are spelled out, as V8 then skips through a text up to ten times as fast as with a count in braces.
const LONG_INTEGER = new RegExp(`[^\\d.]${"\\d".repeat(16)}`);
/** Eighteen digits that count, with the point before them or among them. */
const LONG_DECIMAL = new RegExp(`[1-9]${"[\\d.]".repeat(17)}(?:[\\d.]|(?<=\\d{18}))`);

/** Going through the tokens costs several times as much as parsing, and few files need it. */
function mayNeedMending(text: string): boolean {
  return (
    text.includes("NaN") ||
    text.includes("Infinity") ||
    /^\d{16}/.test(text) ||
    LONG_INTEGER.test(text) ||
    LONG_DECIMAL.test(text)
  );
}

/** Python writes NaN and Infinity, which JSON lacks. An id with more digits than a number holds would be rounded. */
function mend(text: string, notes: string[]): string {
  let rounded: string | undefined;
  const mended = text.replace(TOKEN, (token) => {
    if (token === "NaN") return "null";
    if (/^-?Infinity$/.test(token)) return token.replace("Infinity", "1e999");
    if (/^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token))) return `"${token}"`;
    if (/^-?\d/.test(token) && isRounded(token)) rounded ??= token;
    return token;
  });
  if (rounded) notes.push(`The file ${roundingNote(rounded, Number(rounded))}`);
  return mended;
}

function parseLines(text: string, whole: Error): unknown[] {
  const items: unknown[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      if (line.trim()) items.push(JSON.parse(line));
    } catch (error) {
      throw new SyntaxError(
        items.length === 0
          ? `This is not valid JSON: ${whole.message}`
          : `Line ${index + 1} is not valid JSON: ${(error as Error).message}`,
      );
    }
  }
  return items;
}

/** The value of JSON, or the list of the values of JSON Lines. */
export function parseJson(given: string, notes: string[]): unknown {
  const text = mayNeedMending(given) ? mend(given, notes) : given;
  try {
    return JSON.parse(text);
  } catch (whole) {
    return parseLines(text, whole as Error);
  }
}
