import fc from "fast-check";
import { expect, it } from "vitest";
import { decode, fromJson } from "./decode";
import { encode } from "./encode";

const key = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom("$", "v", "__proto__", "constructor2"));

it("gives back any value", () => {
  const kinds = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withSparseArray: true,
  };
  fc.assert(
    fc.property(fc.anything({ ...kinds, key }), (value) => {
      const [first, second] = decode(encode([value, value]));
      expect(first).toEqual(value);
      expect(second).toBe(first);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it("answers forged input with a value or a plain error, and pollutes nothing", () => {
  const kind = fc.constantFrom(
    "ref",
    "Object",
    "Error",
    "Map",
    "Set",
    "Date",
    "RegExp",
    "Buffer",
    "Function",
    "__proto__",
  );
  const forged = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      key,
      fc.nat(3),
      fc.array(tie("node"), { maxLength: 3 }),
      fc.record({ $: kind, v: tie("node") }),
    ),
  })).node;
  const before = Object.getOwnPropertyNames(Object.prototype);
  fc.assert(
    fc.property(forged, (json) => {
      try {
        expect(typeof fromJson(json)).not.toBe("function");
      } catch (error) {
        expect(error.message).toMatch(/^(Malformed value|Invalid)/);
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});

it("copies a class instance as its data", () => {
  class Point {
    x = 1;
  }
  class Money {
    toJSON = () => "1.50";
  }
  expect(decode(encode([new Point(), new Money()]))).toStrictEqual([{ x: 1 }, "1.50"]);
});

it("refuses a huge sparse array without walking it", () => {
  expect(() => encode(new Array(4e9), 1000)).toThrow("larger than the limit");
});
