import fc from "fast-check";
import { expect, it } from "vitest";
import { layOut } from "./layout";

const LETTER = 5;
const WIDTH = 120;

function item(text, left, line, endsLine = false) {
  return {
    text,
    left,
    right: left + text.length * LETTER,
    baseline: line * 14,
    size: 10,
    turns: 0,
    endsLine,
  };
}

function cell(text, column, line, align) {
  const room = WIDTH - 20 - text.length * LETTER;
  return item(text, column * WIDTH + room * { left: 0, centre: 0.5, right: 1 }[align], line);
}

const cellsOf = (text) =>
  text
    .split("\n")
    .toSpliced(1, 1)
    .map((row) => row.split("|").slice(1, -1));

it("keeps each amount under its heading or names the doubt, however the table is aligned and drawn", () => {
  const align = fc.constantFrom("left", "centre", "right");
  const amount = fc.integer({ min: 1, max: 99_999_999 }).map((cents) => (cents / 100).toFixed(2));
  const entry = fc.tuple(fc.constantFrom("Rent", "Pay for June"), amount, fc.integer({ min: 1, max: 3 }));
  fc.assert(
    fc.property(
      fc.array(entry, { minLength: 1, maxLength: 12 }),
      align,
      align,
      fc.boolean(),
      (entries, headings, values, byColumn) => {
        const body = entries.map(([label, sum, column]) => [label, "", "", ""].with(column, sum));
        const rows = [["Details", "Debit", "Credit", "Fee"], ...body];
        const cells = rows.flatMap((row, line) => row.map((text, column) => ({ text, column, line })));
        if (byColumn) cells.sort((a, b) => a.column - b.column);
        const items = cells
          .filter(({ text }) => text)
          .map(({ text, column, line }) =>
            cell(text, column, line, line === 0 ? headings : column === 0 ? "left" : values),
          );
        const { text } = layOut(items);
        // Values of one width, between two headings that have none, can be those of either.
        if (text.startsWith("[A column of this table has no heading.")) expect(headings).not.toBe(values);
        else expect(cellsOf(text)).toEqual(rows);
      },
    ),
    { seed: 19, numRuns: 500 },
  );
});

it("loses no text, wherever it stands", () => {
  const place = fc.tuple(fc.nat(40), fc.nat(12), fc.boolean());
  fc.assert(
    fc.property(fc.array(place, { maxLength: 40 }), (places) => {
      const items = places.map(([x, line, isWord], at) =>
        item(`${isWord ? "word" : ""}(${at})`, x * 12, line),
      );
      const found = layOut(items).text.match(/\(\d+\)/g) ?? [];
      expect(new Set(found)).toEqual(new Set(places.map((_, at) => `(${at})`)));
    }),
    { seed: 19, numRuns: 300 },
  );
});

it("leaves a numbered list as it is", () => {
  const steps = ["Untie the boat.", "Start the engine.", "Leave the harbour."];
  const items = steps.flatMap((step, line) => [item(`${line + 1}.`, 0, line), item(step, 30, line, true)]);
  expect(layOut(items).text).toBe("1. Untie the boat.\n2. Start the engine.\n3. Leave the harbour.\n");
});
