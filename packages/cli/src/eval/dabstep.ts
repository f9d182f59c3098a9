// The rules of the scorer of DABstep's leaderboard (https://huggingface.co/spaces/adyen/DABstep).

import { byCodePoint, floatText, parseFloatText, round, strip } from "./python-values";
import { similarity } from "./similarity";

const SEPARATOR = /[,;]/;
/** Such as 1,000.5, 0.99 or 0,99. Any comma is then dropped, so the last of them is 99. */
const MARKED_NUMBER = /^\$?(\p{Nd}{1,3}(,\p{Nd}{3})+(\.\p{Nd}+)?|\p{Nd}+[.,]\p{Nd}+)$/u;
/** It has no sign and no exponent, so -5 is 5. */
const NUMBER = /\p{Nd}*\.\p{Nd}+|\p{Nd}+/u;
const WORD = /[\p{L}\p{N}_]+/gu;
const TOLERANCE = 1e-4;
const LEAST_SIMILARITY = 0.95;

function firstNumberIn(text: string): number | undefined {
  const [digits = ""] = NUMBER.exec(text.replace(/[,$]/g, "")) ?? [];
  return parseFloatText(digits);
}

/** Counted in the float as Python prints it, so 3 has one place, as in 3.0, and so has 3.10. */
const placesOf = (value: number): number => floatText(value).split(".")[1]?.length ?? 0;

function isSameNumber(a: number, b: number): boolean {
  if (a === b) return true;
  const larger = Math.max(a, b);
  if (larger === Infinity) return false;
  if (Math.abs(a - b) <= TOLERANCE * Math.max(larger, 1)) return true;
  const places = Math.min(placesOf(a), placesOf(b));
  return larger >= 1 && round(a, places) === round(b, places);
}

/** One word is enough if the other text has it: "no" meets "no idea". */
function isSameText(given: string, expected: string): boolean {
  const words: string[] = given.match(WORD) ?? [];
  const expectedWords: string[] = expected.match(WORD) ?? [];
  if (words.join("") === expectedWords.join("")) return true;
  if (Math.min(words.length, expectedWords.length) !== 1)
    return similarity(given, expected) > LEAST_SIMILARITY;
  if (words.length === 1) return expectedWords.includes(words.join());
  return words.includes(expectedWords.join());
}

function sortedItemsOf(list: string): string[] {
  const items = list.replace(/^\[|\]$/g, "").split(SEPARATOR);
  return items.map(strip).filter(Boolean).sort(byCodePoint);
}

function isSameList(given: string, expected: string): boolean {
  const items = sortedItemsOf(given);
  const expectedItems = sortedItemsOf(expected);
  return (
    items.length === expectedItems.length &&
    items.every((item, index) => isCorrectForDabstep(item, expectedItems[index] as string))
  );
}

/** DABstep's verdict. Either answer can decide whether the two are numbers, lists or text. */
export function isCorrectForDabstep(givenText: string, expectedText: string): boolean {
  const given = strip(givenText).toLowerCase();
  const expected = strip(expectedText).toLowerCase();
  const isNumeric = MARKED_NUMBER.test(given) || MARKED_NUMBER.test(expected);
  if (!isNumeric && SEPARATOR.test(given + expected)) return isSameList(given, expected);
  const number = firstNumberIn(given);
  const expectedNumber = firstNumberIn(expected);
  if (number !== undefined && expectedNumber !== undefined) return isSameNumber(number, expectedNumber);
  return !isNumeric && isSameText(given, expected);
}
