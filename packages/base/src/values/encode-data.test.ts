import fc from "fast-check";
import { expect, it } from "vitest";
import { encode } from "./encode";
import { dataToJson, encodeData } from "./encode-data";

const key = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom("$", "__proto__", "toJSON", "2", "1"));
const maxSize = fc.oneof(fc.nat(300), fc.constant(Number.POSITIVE_INFINITY));

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

it("gives the text or the error that encode gives", () => {
  const others = {
    withBigInt: true,
    withMap: true,
    withSparseArray: true,
    withNullPrototype: true,
    withBoxedValues: true,
  };
  const anything = fc.oneof(
    fc.anything({ key, withDate: true }),
    fc.anything({ key, withDate: true, ...others }),
  );
  fc.assert(
    fc.property(anything, fc.boolean(), maxSize, (value, isShared, limit) => {
      const sample = isShared ? [value, { value }] : value;
      expect(outcome(() => encodeData(sample, limit))).toEqual(outcome(() => encode(sample, limit)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it("takes rows itself up to the very size that encode takes, and leaves them unchanged", () => {
  const row = Object.freeze({ at: new Date(0), gap: undefined, zero: -0, name: "é" });
  const rows = [row, [{}]];
  const results = Array.from({ length: 80 }, (_, limit) => {
    const general = outcome(() => encode(rows, limit));
    expect(JSON.stringify(dataToJson(rows, limit))).toBe(general instanceof Error ? undefined : general);
    return general;
  });
  expect(results.at(-1)).toBe(encode(rows));
});

it("refuses a huge sparse array and deep nesting as encode does", () => {
  expect(() => encodeData(new Array(4e9), 1000)).toThrow("larger than the limit");
  expect(() => encodeData(JSON.parse("[".repeat(600) + "]".repeat(600)))).toThrow("nested deeper");
});
