// The rules of the scorer of GAIA's leaderboard (https://huggingface.co/spaces/gaia-benchmark/leaderboard).

import { parseFloatText, SPACE } from "./python-values";

const SEPARATOR = /[,;]/;
const SPACES = new RegExp(`[${SPACE}]`, "gu");
/** Python's `string.punctuation`, which is ASCII only. */
const PUNCTUATION = /[!-/:-@[-`{-~]/g;

const squeezed = (text: string): string => text.replace(SPACES, "").toLowerCase();

/** What is no number counts as infinity there, and so it meets an expected "inf". */
const numberIn = (given: string): number => parseFloatText(given.replace(/[$%,]/g, "")) ?? Infinity;

/** In a list, punctuation counts. */
function isSameItem(given: string, expected: string): boolean {
  const number = parseFloatText(expected);
  return number === undefined ? squeezed(given) === squeezed(expected) : numberIn(given) === number;
}

/** GAIA's verdict. The expected answer alone decides whether the two are numbers, lists or text. */
export function isCorrectForGaia(given: string, expected: string): boolean {
  const number = parseFloatText(expected);
  if (number !== undefined) return numberIn(given) === number;
  if (!SEPARATOR.test(expected))
    return squeezed(given).replace(PUNCTUATION, "") === squeezed(expected).replace(PUNCTUATION, "");
  const items = given.split(SEPARATOR);
  const expectedItems = expected.split(SEPARATOR);
  return (
    items.length === expectedItems.length &&
    items.every((item, index) => isSameItem(item, expectedItems[index] as string))
  );
}
