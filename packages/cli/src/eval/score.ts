import { textOf } from "@smolact/core";

const NUMBER =
  /^([-+]?)[$€£¥]?\s*([-+]?(?:\d{1,3}(?:[, ]\d{3})+|\d*)(?:\.(\d+))?(?:e[-+]?\d+)?)\s*[%$€£¥]?\.?$/i;

function numberOf(text: string): { value: number; decimals?: number } | undefined {
  const [, sign, digits = "", decimals] = NUMBER.exec(text.replace("−", "-").replace(/\s/g, " ")) ?? [];
  const value = Number(sign + digits.replace(/[, ]/g, ""));
  return /\d/.test(digits) && Number.isFinite(value) ? { value, decimals: decimals?.length } : undefined;
}

/** Marks between digits stay, so that 1.5 kg is not 15 kg. */
function wordsOf(text: string): string {
  const lower = text.normalize("NFKC").toLowerCase().trim();
  return (
    lower
      .replace(/^(the|an?)\s+(?=\p{L}{2})/u, "")
      .match(/-?\d+([.:/]\d+)*|[\p{L}\p{M}\p{N}\p{S}#]/gu)
      ?.join("|") ?? lower
  );
}

function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.map((item) => textOf(item));
  const text = textOf(value)
    .trim()
    .replace(/^\[(.*)\]$/s, "$1");
  return text ? text.split(/[,;]/) : [];
}

function same(given: string, expected: string): boolean {
  const [a, b] = [given, expected].map((text) => numberOf(text.trim().replace(/^(["'])(.*)\1$/, "$2")));
  if (!b) return wordsOf(given) === wordsOf(expected);
  if (!a) return false;
  const slack = b.decimals ? Math.min(0.5 * 10 ** -b.decimals, Math.abs(b.value) / 100) : 0;
  return Math.abs(a.value - b.value) <= slack + Math.abs(b.value) * 1e-13;
}

/** Whether an answer is the expected one, as docs/command-line.md describes. */
export function isCorrect(given: unknown, expected: unknown, ordered = true): boolean {
  if (given === undefined) return false;
  const ours = itemsOf(given);
  const theirs = itemsOf(expected);
  const isOneNumber = !Array.isArray(expected) && numberOf(textOf(expected).trim());
  if (isOneNumber && same(textOf(given), textOf(expected))) return true;
  if (theirs.length === 1) return same(ours.join(","), theirs.join());
  if (ours.length !== theirs.length) return false;
  return theirs.every((item) => {
    const at = ours.findIndex((each) => same(each, item));
    return (ordered ? at === 0 : at >= 0) && ours.splice(at, 1);
  });
}
