import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readTable } from "./read-table-tool";

const fixture = (name) => readFileSync(new URL(`../fixtures/workbooks/${name}.parquet`, import.meta.url));
const read = (bytes) => readTable(bytes, { path: "t" });

it.each(["pyarrow", "polars", "fastparquet"])("reads the compressions and days of %s", async (name) => {
  expect(await read(fixture(name))).toEqual({
    columns: ["item", "qty", "ok", "day"],
    rows: [
      { item: "bolt", qty: 3, ok: true, day: "2024-03-15" },
      { item: "nut", qty: 5, ok: false, day: "1969-12-31" },
    ],
  });
});

it("keeps every digit of integers, decimals and timestamps, in nested values too", async () => {
  const { columns, rows, notes } = await read(fixture("pyarrow-types"));
  expect(Object.fromEntries(columns.map((name) => [name, rows.map((row) => row[name])]))).toEqual({
    id: ["9223372036854775807", "1"],
    price: [-19.99, null],
    wide: ["12345678901234567.89", "1.5"],
    ratio: [1.1, null],
    at: ["2024-03-15T08:00:00.123456789", "1969-12-31T23:59:59.999999999"],
    time: ["09:30:00", null],
    code: ["007", "1.10"],
    hash: ["ff00", "61"],
    lines: [[{ id: "1152921504606846976", price: 0.1, at: "08:00:00" }], []],
    tags: [{ a: 1.5 }, null],
  });
  expect(notes.join("\n")).toMatch(/"id" is text.*"wide" is text.*"at" is in UTC.*"hash" holds bytes/s);
});

it.each([
  [
    "pandas-index",
    [
      { index: "a", wait: "36:00:00" },
      { index: "b", wait: null },
    ],
  ],
  [
    "pandas-range",
    [
      { year: 2023, n: 1.5 },
      { year: 2024, n: 2 },
    ],
  ],
])("puts the index of %s first", async (name, rows) => {
  expect(await read(fixture(name))).toEqual({ columns: Object.keys(rows[0]), rows });
});

it.each([
  ["too many rows", fixture("many-rows"), "more than 10,000,000 rows"],
  ["one long text in every row", fixture("long-texts"), "more than 250,000,000 characters"],
  ["no end", fixture("polars").subarray(0, 700), "not a Parquet file that can be read"],
])("refuses a file with %s", async (_, bytes, words) => {
  await expect(read(bytes)).rejects.toThrow(words);
});

it("reads a CSV file that starts with Parquet's mark", async () => {
  expect((await read(Buffer.from("PAR1,PAR2\n4,5"))).rows).toEqual([{ PAR1: 4, PAR2: 5 }]);
});
