import fc from "fast-check";
import { expect, it } from "vitest";
import { isCorrect } from "./score";

it.each([
  ["$1,234.50", 1234.5, true],
  [1234, "1,234", true],
  ["12%", "12", true],
  [3.14259, "3.14", true],
  [0.14, "0.1", false],
  [3.4, "3", false],
  [100000001, 100000000, false],
  ["-5", "5", false],
  ["5 or 6", "5", false],
  ["", "0", false],
  ["The  Beatles.", "beatles", true],
  ["C++", "C", false],
  ["15 kg", "1.5 kg", false],
  ["A", "B", false],
  ["東京", "京都", false],
  [["a", 2], "A; 2.0", true],
  ['["a","b"]', "a, b", true],
  [[100, 200], "100,200", true],
  ["b, a", "a, b", false],
  ["a", "a, b", false],
  [undefined, "undefined", false],
])("scores %j against %j as %s", (given, expected, correct) => {
  expect(isCorrect(given, expected)).toBe(correct);
});

it("takes a list in any order where that is allowed, and counts its items", () => {
  expect([isCorrect("b, a", "a, b", false), isCorrect("a, a", "a, b", false)]).toEqual([true, false]);
});

it("accepts any answer as itself, and no integer as another", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => isCorrect(text, text)),
    { seed: 9 },
  );
  fc.assert(
    fc.property(fc.integer(), fc.integer(), (a, b) => isCorrect(a.toLocaleString("en"), b) === (a === b)),
    { seed: 9 },
  );
});
