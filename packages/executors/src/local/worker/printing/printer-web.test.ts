import fc from "fast-check";
import { expect, test } from "vitest";
import { printer as node } from "./printer-node";
import { printer as web } from "./printer-web";

const seeded = { seed: 16, numRuns: 200 };
const value = fc.jsonValue({ maxDepth: 2 });

test.each([
  ["a Buffer", (p) => [p.buffer(Uint8Array.of(1, 255)), p.buffer(new Uint8Array(52))]],
  ["a URL", (p) => ({ link: p.url("https://me@example.com:81/a?b=1&b=2#c") })],
  ["a query", (p) => [p.query("a=1&b=x+y"), p.query("")]],
  ["a promise", (p) => [p.promise("fulfilled", { a: "b" }), p.promise("pending"), p.promise("rejected", 3)]],
  ["a promise too deep to show", (p) => [[[p.promise("fulfilled", 1)]]]],
  ["an iterator", (p) => [p.iterator("Map Iterator", ["a", "a"]), p.iterator("Map Entries", [[1, 2]])]],
])("%s prints as on Node", (_, make) => {
  expect(web.log([make(web)])).toBe(node.log([make(node)]));
});

test("data prints as on Node under each format", () => {
  const template = fc.constantFrom("%s", "%d", "%j", "%o", "%O", "%c", "text");
  const property = fc.property(template, value, (format, given) => {
    expect(web.log([format, given])).toBe(node.log([format, given]));
  });
  fc.assert(property, seeded);
});

test("a table is drawn as on Node", () => {
  const row = fc.oneof(value, fc.dictionary(fc.constantFrom("a", "b", "日本"), value));
  const list = fc.array(row, { maxLength: 4 });
  const rows = fc.oneof(
    list,
    list.map((all) => new Set(all)),
    list.map((all) => new Map(all.entries())),
    fc.integer(),
  );
  const property = fc.property(rows, fc.constantFrom(undefined, ["b", "c"]), (given, columns) => {
    expect(web.table(given, columns)).toBe(node.table(given, columns));
  });
  fc.assert(property, seeded);
});
