import fc from "fast-check";
import { expect, it } from "vitest";
import { use } from "../fixtures/setup";
import { RetrieverTool } from "./retriever-tool";
import { split } from "./split";

const documents = [
  { source: "tea.md", text: `${"The water is hot. ".repeat(100)}\r\n\r\nDescale kettles with vinegar.` },
  { source: "cafe.md", text: "The water in the café is cold. Set maxSteps." },
  { source: "ja.md", text: "東京は日本の首都です。" },
];

it.each([
  ["the water kettle", "tea.md", "Descale"],
  ["cafe", "cafe.md", "cold"],
  ["max steps", "cafe.md", "Set"],
  ["日本の首都", "ja.md", "東京"],
])("ranks by BM25: %s", async (query, source, words) => {
  const [best] = await use(new RetrieverTool({ documents, chunkSize: 200 }), query);
  expect(best).toMatchObject({ source, text: expect.stringContaining(words) });
  expect(best.text.length).toBeLessThanOrEqual(200);
});

it.each([
  ["javascript", "The page is written in JavaScript."],
  ["JavaScript", "the page is written in javascript."],
  ["iphone", "Reset an iPhone."],
  ["postgresql", "It needs PostgreSQL 15."],
  ["http server", "Call startHTTPServer first."],
  ["maxsteps", "Set max_steps."],
  ["strasse", "Die Straße ist gesperrt."],
  ["ΟΔΟΣ", "Η οδός είναι κλειστή."],
  ["isik", "Işık yandı."],
])("finds %s however it is cased", async (query, text) => {
  const tool = new RetrieverTool({ documents: [...documents.slice(2), { source: "it", text }] });
  expect(await use(tool, query)).toMatchObject([{ source: "it" }]);
});

it("takes an embedder, or a store", async () => {
  const embed = async (texts) => texts.map((text) => new Float32Array([/cold|chilly/.test(text) ? 9 : 0, 1]));
  expect(await use(new RetrieverTool({ documents, embed }), { query: "chilly", count: 1 })).toMatchObject([
    { source: "cafe.md" },
  ]);
  expect(
    await use(new RetrieverTool({ search: (text, count) => [{ text, source: String(count) }] }), "q"),
  ).toEqual([{ text: "q", source: "5" }]);
});

it("splits with overlap, within the size, and loses no word", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(" ", ". ", "\n", "\n\n"), { maxLength: 200 }),
      fc.integer({ min: 40, max: 90 }),
      (gaps, size) => {
        const pieces = split(gaps.map((gap, n) => `w${n}${gap}`).join(""), size, 15).map((piece) =>
          piece.match(/w\d+/g),
        );
        expect([...new Set(pieces.flat())]).toEqual(gaps.map((_, n) => `w${n}`));
        for (const [n, piece] of pieces.entries())
          expect(n === 0 || pieces[n - 1].includes(piece[0])).toBe(true);
        for (const piece of pieces) expect(piece.join(" ").length).toBeLessThanOrEqual(size);
      },
    ),
    { seed: 10 },
  );
});
