import fc from "fast-check";
import { expect, it } from "vitest";
import { lineReader, parseMessage } from "./wire";

it("finds the same lines however the text is cut, and drops only those that are too long", () => {
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[a-c]{1,12}$/)),
      fc.integer({ min: 1, max: 9 }),
      (lines, size) => {
        const seen = [];
        const feed = lineReader((line) => seen.push(line), 8);
        const text = lines.map((line) => `${line}\n`).join("");
        for (let at = 0; at < text.length; at += size) feed(text.slice(at, at + size));
        expect(seen).toEqual(lines.map((line) => (line.length > 8 ? undefined : line)));
      },
    ),
    { seed: 8 },
  );
});

it.each([
  "null",
  "{",
  '{"type":"constructor"}',
  '{"type":"print","text":5}',
  '{"type":"done","error":{"kind":"x","message":""}}',
  '{"type":"done","logs":""}',
  '{"type":"call","id":1.5,"name":"a","input":""}',
])("refuses the line %s", (line) => {
  expect(parseMessage(line)).toBeUndefined();
});
