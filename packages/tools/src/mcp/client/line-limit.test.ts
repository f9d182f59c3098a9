import fc from "fast-check";
import { expect, it } from "vitest";
import { LineLimit } from "./line-limit";

const tricky = fc.string({ unit: fc.constantFrom('"', "\\", "{", "}", "[", "]", "\n", "é", "😀", '"id":1') });
const body = fc.oneof(
  fc.record({ id: fc.nat(), text: tricky }),
  fc.dictionary(tricky, fc.jsonValue({ maxDepth: 2 })),
);
const id = fc.oneof(fc.nat(), tricky);
const message = fc.oneof(
  fc.record({ id, result: body }),
  fc.record({ result: body, id }),
  fc.record({ id, method: fc.constant("ping"), params: body }),
);

it("gives each line whole or names the request that it replied to, however the stream is cut", () => {
  const property = fc.property(
    fc.array(message),
    fc.nat(150),
    fc.integer({ min: 1, max: 80 }),
    fc.constantFrom("", "data: "),
    (messages, limit, size, prefix) => {
      const texts = messages.map((each) => prefix + JSON.stringify(each));
      const bytes = Buffer.from(texts.map((text) => `${text}\n`).join(""));
      const lines = new LineLimit(limit);
      const found = [];
      for (let at = 0; at < bytes.length; at += size)
        found.push(...lines.push(bytes.subarray(at, at + size)));
      const dropped = messages.map((each) => ({ repliesTo: "method" in each ? undefined : each.id }));
      expect(found).toEqual(texts.map((text, n) => (Buffer.byteLength(text) > limit ? dropped[n] : text)));
    },
  );
  fc.assert(property, { seed: 1 });
});
