import fc from "fast-check";
import { expect, it } from "vitest";
import { JsonLines } from "./json-lines";

async function read(...chunks) {
  const entries = [];
  for await (const batch of new JsonLines("a.jsonl").read(chunks)) entries.push(...batch);
  return entries;
}

const SAVERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
];

it("reads the same entries in any encoding and line ending, wherever the chunks end", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ text: fc.string({ unit: "binary" }) }), { minLength: 1 }),
      fc.constantFrom(...SAVERS),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 4, max: 40 }),
      async (entries, save, ending, size) => {
        const bytes = save(entries.map((entry) => JSON.stringify(entry)).join(ending));
        const chunks = [];
        for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
        expect(await read(...chunks)).toEqual(entries);
      },
    ),
    { seed: 14, numRuns: 200 },
  );
});

it("reads a file in the Windows code page", async () => {
  expect(await read(Buffer.from('{"a":"\xe9\x80"}\r\n', "latin1"))).toEqual([{ a: "é€" }]);
});

it("counts a line ending that two chunks share once", async () => {
  await expect(read(Buffer.from("{}\r"), Buffer.from("\n{oops\r\n"))).rejects.toThrow("line 2 ");
});
