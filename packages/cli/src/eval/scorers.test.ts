import fc from "fast-check";
import { expect, it } from "vitest";
import { floatText, parseFloatText } from "./python-values";
import { scorerNamed } from "./scorers";
import { similarity } from "./similarity";

const gaia = scorerNamed("gaia");
const dabstep = scorerNamed("dabstep");
const SENTENCE = "the merchant pays a lower fee on each domestic payment ";

// The verdicts are those that the benchmarks' Python scorers gave: answer, expected, GAIA's, DABstep's.
const CASES = [
  ["$1,234.50", "1234.5", true, true],
  ["12%", "12", true, true],
  ["12 EUR", "12", false, true],
  ["€12", "12", false, true],
  ["1234", "1,234", false, true],
  ["0,99", "99", true, true],
  ["-5", "5", false, true],
  ["1e3", "1000", true, false],
  ["1_000", "1000", true, false],
  ["0x10", "16", false, false],
  ["٤٢", "42", true, true],
  ["", "0", false, false],
  ["no idea", "inf", true, false],
  ["nan", "nan", false, true],
  ["3.14159", "3.14", false, true],
  ["3.14", "3.10", false, true],
  ["3.04", "3", false, true],
  ["3.4", "3", false, false],
  ["0.123", "0.12", false, false],
  ["0.00005", "0.0001", false, true],
  ["0.00001", "1.2", false, false],
  ["100009", "100000", false, true],
  ["100011", "100000", false, false],
  ["2.125", "2.12", false, true],
  ["2.125", "2.13", false, false],
  ["2.375", "2.38", false, true],
  ["2.675", "2.67", false, true],
  ["Sea gull.", "seagull", true, true],
  ["The Beatles", "Beatles", false, true],
  ["C++", "C", true, true],
  ["it’s", "it's", false, true],
  ["a_b", "ab", true, false],
  ["\uFEFFyes", "yes", false, true],
  ["yes\u0085", "yes", true, true],
  ["東京", "京都", false, false],
  ["not applicable", "applicable", false, true],
  ["B:13.5", "A:13.5", false, true],
  ["A; 2.0", "a, 2", true, true],
  ["b, a", "a, b", false, true],
  ["a, b,", "a, b", false, true],
  ["St Louis, Rome", "St. Louis, Rome", false, true],
  ['["a","b"]', "a, b", false, true],
  ["[100,200]", "100, 200", false, true],
  ["100,200", "100, 200", true, false],
  ["9, 10", "09, 10", true, false],
  ["the merchant pays the fees", "the merchant pays the fee", false, true],
  ["card schemes", "card schema", false, false],
  [`a ${SENTENCE.repeat(3)}`, `b ${SENTENCE.repeat(3)}`, false, true],
  [`a ${SENTENCE.repeat(4)}`, `b ${SENTENCE.repeat(4)}`, false, false],
];

it.each(CASES)("scores %j against %j as %s for GAIA and %s for DABstep", (given, expected, ...verdicts) => {
  expect([gaia(given, expected), dabstep(given, expected)]).toEqual(verdicts);
});

it("reads an expected number or list as a benchmark would have written it", () => {
  expect([gaia("2.50", 2.5), gaia("a, 2", ["a", 2]), dabstep("200, 100", [100, 200])]).toEqual([
    true,
    true,
    true,
  ]);
});

it("keeps our own scorer as the default, and refuses an unknown one", () => {
  expect([scorerNamed()("The Beatles", "Beatles"), scorerNamed()("-5", "5")]).toEqual([true, false]);
  expect(() => scorerNamed("gaya")).toThrow('Did you mean "gaia"?');
});

it("reads back any float that it prints", () => {
  const floats = fc.double({ min: 0, noNaN: true });
  fc.assert(
    fc.property(floats, (value) => parseFloatText(floatText(value)) === value),
    { seed: 9 },
  );
});

it("finds only the same text wholly similar", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "😀"), maxLength: 6 });
  fc.assert(
    fc.property(text, text, (a, b) => (similarity(a, b) === 1) === (a === b)),
    { seed: 9, numRuns: 500 },
  );
});
