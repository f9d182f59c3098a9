import fc from "fast-check";
import { expect, it } from "vitest";
import { entriesOf, HEADER } from "./entries";
import { shareValues } from "./shared-values";

const long = fc.constantFrom("a", "b", "\ud800", "\udc00").map((piece) => piece.repeat(3000));
const table = fc.nat(2).map((n) => Array.from({ length: 300 }, (_, id) => ({ id: id + n })));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.jsonValue({ maxDepth: 1 }), long, table),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom("shared", "type", "__proto__", "0"), tie("value")),
  ),
}));

it("reads back any entries, and stores none of their large values twice", () => {
  fc.assert(
    fc.property(fc.array(value, { maxLength: 3 }), (values) => {
      const text = JSON.stringify(
        [...values, ...values].map((value) => ({ type: "result", run: "r", value })),
      );
      const stored = JSON.stringify(shareValues(JSON.parse(text), new Set()));
      expect(JSON.stringify(entriesOf("r", [HEADER, ...JSON.parse(stored)]))).toBe(text);
      const shared = JSON.parse(stored).filter(({ type }) => type === "value");
      expect(new Set(shared.map(({ value }) => JSON.stringify(value))).size).toBe(shared.length);
    }),
    { seed: 14, numRuns: 60 },
  );
});

it("refuses a journal that has lost a shared value", () => {
  const [, entry] = shareValues([{ type: "result", run: "r", value: "a".repeat(3000) }], new Set());
  expect(() => entriesOf("r", [HEADER, entry])).toThrow("is missing");
});
