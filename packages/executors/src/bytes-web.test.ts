import fc from "fast-check";
import { expect, test } from "vitest";
import * as node from "./bytes-node";
import * as web from "./bytes-web";

const seeded = { seed: 16, numRuns: 1000 };
const encoding = fc.constantFrom("utf8", "UTF-8", "latin1", "ascii", "utf16le", "hex", "base64", "base64url");
const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."aF09z+/-_= \né\ufeff", "\ud800") }),
);

test("text becomes the bytes that Node makes of it, well formed or not", () => {
  const property = fc.property(text, encoding, (given, name) => {
    expect(web.toBytes(given, name)).toEqual(node.toBytes(given, name));
    expect(web.byteLength(given)).toBe(node.byteLength(given));
  });
  fc.assert(property, seeded);
});

test("bytes become the text that Node makes of them", () => {
  const property = fc.property(fc.uint8Array(), encoding, (bytes, name) => {
    expect(web.toText(bytes, name)).toBe(node.toText(bytes, name));
  });
  fc.assert(property, { ...seeded, examples: [[Uint8Array.of(0xef, 0xbb, 0xbf, 65), "utf8"]] });
});

test.each([node, web])("an unknown encoding is refused by name", ({ toBytes }) => {
  expect(() => toBytes("a", "constructor")).toThrow("Unknown encoding: constructor");
});

test.each([node, web])("words are compared within the span alone", ({ wordComparer }) => {
  const same = wordComparer(Int32Array.of(1, 2, 3, 4).buffer, Int32Array.of(2, 3, 5).buffer);
  expect([same(1, 0, 2), same(1, 0, 3), same(0, 0, 1)]).toEqual([true, false, false]);
});
