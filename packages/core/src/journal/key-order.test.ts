import fc from "fast-check";
import { expect, it } from "vitest";
import { inKeyOrder, noteKeyOrder } from "./key-order";

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.nat(),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("b", "a", "order", "__proto__", "10", "9"), tie("value")),
  ),
}));
const reversed = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

it("gives any data its order of keys back", () => {
  fc.assert(
    fc.property(value, value, (input, value) => {
      const stored = JSON.stringify(noteKeyOrder({ input, value }));
      const read = inKeyOrder(JSON.parse(stored, reversed));
      expect(JSON.stringify([read.input, read.value, read.order])).toBe(JSON.stringify([input, value, null]));
    }),
    { seed: 14, numRuns: 200 },
  );
});

it("notes the order of a table's rows once", () => {
  const value = Array.from({ length: 100 }, (_, id) => ({ name: "", id }));
  expect(noteKeyOrder({ value }).order).toEqual([[0, 1, 0]]);
});

it("loses no key if a note does not fit", () => {
  const value = { c: 1, b: 2, a: 3 };
  expect(inKeyOrder({ value, order: [[0, 1, 0]] })).toEqual({ value });
});
