// Python's ways with text and numbers, where JavaScript's differ. The benchmarks' verdicts depend on them.

/** What `\s` matches in Python, for a character class. Unlike JavaScript's, it has U+001C to U+001F and U+0085, and no U+FEFF. */
export const SPACE = "\\p{White_Space}\\x1c-\\x1f";

const DIGITS = "\\d+(?:_\\d+)*";
const DECIMAL = new RegExp(
  `^[-+]?(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[-+]?${DIGITS})?$`,
  "i",
);

function trimmed(text: string, characters: string): string {
  // Without the lookbehind, a long run of spaces inside the text would take quadratic time.
  return text.replace(new RegExp(`^[${characters}]+|(?<![${characters}])[${characters}]+$`, "gu"), "");
}

/** `text.strip()`. */
export const strip = (text: string): string => trimmed(text, SPACE);

/** Unicode keeps the ten digits of each script in a row, and some rows follow each other. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** `float(text)`, or undefined where that raises. It takes `1_000`, `inf` and the digits of any script, and not `0x10` or "". */
export function parseFloatText(text: string): number | undefined {
  const plain = trimmed(text, "\\p{White_Space}").replace(/(?!\d)\p{Nd}/gu, asciiDigit);
  if (/^[-+]?inf(inity)?$/i.test(plain)) return plain.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?nan$/i.test(plain)) return Number.NaN;
  return DECIMAL.test(plain) ? Number(plain.replaceAll("_", "")) : undefined;
}

/** `str(value)` of a float that is not negative: `3.0`, `1e-05`, `1.5e+16`. */
export function floatText(value: number): string {
  if (value === Infinity) return "inf";
  if (value >= 1e16 || (value > 0 && value < 1e-4))
    return value.toExponential().replace(/(?<=[-+])\d$/, "0$&");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** `round(value, places)` of a float that is not negative. An exact half goes to the even digit, where `toFixed` goes up. */
export function round(value: number, places: number): number {
  const isHalf = (value * 2 ** (places + 1)) % 2 === 1;
  if (isHalf) {
    const down = value.toFixed(places + 1).slice(0, -1);
    if (/[02468]\.?$/.test(down)) return Number(down);
  }
  return Number(value.toFixed(places));
}

/** The order of `sorted()`, which is by code point and not by UTF-16 unit. */
export function byCodePoint(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
