import { readFileSync } from "node:fs";
import fc from "fast-check";
import papa from "papaparse";
import { expect, it } from "vitest";
import { readTable } from "./read-table-tool";

const file = (name) => readFileSync(new URL(`../fixtures/text-tables/${name}`, import.meta.url));
const read = (content, input = {}) => readTable(Buffer.from(content), { path: "t.txt", ...input });
const column = async (content, name, input) => (await read(content, input)).rows.map((row) => row[name]);
const SEEDED = { seed: 9, numRuns: 150 };

it.each(["backslash-python.csv", "undoubled-sqlite.csv"])(
  "reads the quotes inside cells of %s",
  async (name) => {
    expect(await column(file(name), "text")).toEqual(['say "hi", twice', 'a 5" pipe', "C:\\temp"]);
  },
);

it.each([
  [file("stray-sqlite.tsv"), "item", ['"Big Joe', "nut", 'pipe 12"', "pin"]],
  [file("stray-python.csv"), "unit", ["box", '"', '"', '"']],
  ['id,title\n1,"Heroes" again\n2,"a, b"', "title", ['"Heroes" again', "a, b"]],
  ['id,text,n\n1,"say "hi"\nnow",2\n2,x,3', "text", ['say "hi"\nnow', "x"]],
])("keeps stray quotes as text, with a note: %#", async (content, name, expected) => {
  expect(await column(content, name)).toEqual(expected);
  expect((await read(content)).notes).toContainEqual(expect.stringContaining("quotes: true"));
});

it("leaves a cell of several lines, and a path that ends in a backslash, as they are", async () => {
  expect(await read('id,to\n1,"Main St\nElm, Ohio"\n2,"C:\\dir\\"')).toEqual({
    columns: ["id", "to"],
    rows: [
      { id: 1, to: "Main St\nElm, Ohio" },
      { id: 2, to: "C:\\dir\\" },
    ],
  });
});

it("notes quotes that may be stray, and takes the option", async () => {
  const content = 'a,b\nx,"one\ny,two"\nz,three';
  expect((await read(content)).notes).toEqual([expect.stringContaining("quotes: false")]);
  expect(await column(content, "b", { quotes: false })).toEqual(['"one', 'two"', "three"]);
  expect(await column('a,b\n",1\n",2', "b", { quotes: true })).toEqual([2]);
});

it.each(["spaces-pandas.txt", "spaces-sqlite.txt"])("splits %s at spaces", async (name) => {
  expect((await read(file(name))).rows).toEqual([
    { item: "hex bolt", qty: 30, price: 1.5 },
    { item: "nut", qty: 5, price: 0.25 },
    { item: "washer", qty: 12, price: 10.75 },
  ]);
});

it("keeps aligned cells under their headings when some are empty", async () => {
  expect((await read(file("spaces-column.txt"))).rows).toEqual([
    { town: "New Ash", people: 1200, "area km2": 3.5 },
    { town: "Elm", people: null, "area km2": 12 },
    { town: "Old Oak", people: 950, "area km2": null },
  ]);
  expect(await column("Rain by year\n\nyear   mm\n2020  1,200\n2021   950", "mm")).toEqual([1200, 950]);
});

it.each([
  "full name\nAnn Lee\nBob Ray",
  "net sum\n1 234\n2 500",
  "due on day\n15 Mar 2024\n16 Mar 2024",
  "street address\n12 Main\n14 Elm",
  "remark\nGood.  Very good.\nBad.  Too slow.",
])("leaves %j as one column", async (content) => {
  expect((await read(content)).columns).toEqual([content.split("\n")[0]]);
});

it("splits at runs of spaces when told to", async () => {
  expect(await column("a b\nx   y\nz  w", "b", { separator: " " })).toEqual(["y", "w"]);
});

it.each([
  ["lists-pandas.csv", "score", [4.5, 3.25, 1]],
  ["lists-python.tsv", "fee", [1200, 950, 12000]],
])("keeps the lists of %s as text, beside its numbers", async (name, other, numbers) => {
  expect(await column(file(name), "choices")).toEqual(["1,3", "2", "2,10"]);
  expect(await column(file(name), other)).toEqual(numbers);
  expect(await column(file(name), "choices", { decimal: "," })).toEqual([1.3, 2, 2.1]);
});

it("notes numbers that may be lists, when nothing else settles them", async () => {
  const content = 'id,n\n1,"1,5"\n2,3';
  expect(await read(content)).toMatchObject({
    rows: [{ n: 1.5 }, { n: 3 }],
    notes: [expect.stringContaining("list")],
  });
  expect(await column(content, "n", { decimal: "." })).toEqual(["1,5", "3"]);
  expect((await read('id,n\n1,"101,102"\n2,103')).notes).toEqual([expect.stringContaining("textColumns")]);
});

it.each([
  ["10,12", "11,15"],
  ["0,1", "2,3"],
  ["1,1", "2,3"],
])("notes that %s and %s, which may be lists, decided how 1,200 was read", async (...lists) => {
  const content = `id,choices,fee\n1,"${lists[0]}","1,200"\n2,"${lists[1]}","2,500"`;
  expect((await read(content)).notes).toContainEqual(
    expect.stringMatching(/"1,200".*decimal: "." and textColumns: \["choices"\]/),
  );
  expect((await read(content, { decimal: ".", textColumns: ["choices"] })).rows).toEqual([
    { id: 1, choices: lists[0], fee: 1200 },
    { id: 2, choices: lists[1], fee: 2500 },
  ]);
});

it.each([
  ["cells", `1${",".repeat(99)}\n`, 500_001, "has 50,000,100 cells. The limit is 50,000,000"],
  ["rows", "1\n", 20_000_001, "has 20,000,001 rows. The limit is 20,000,000"],
])("refuses too many %s before it splits them", async (_, line, count, words) => {
  await expect(read(line.repeat(count))).rejects.toThrow(words);
});

const rowsOf = (text) =>
  fc.array(
    fc.record(
      { name: text, n: fc.integer({ min: -999, max: 99_999 }), note: text },
      { noNullPrototype: true },
    ),
    {
      minLength: 2,
      maxLength: 8,
    },
  );

it("reads back any table with a title, twin rows and quotes that are doubled or backslashed", async () => {
  await fc.assert(
    fc.asyncProperty(
      rowsOf(fc.stringMatching(/^x[a-c"\n,; ]{0,6}y$/)),
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom('"', "\\"),
      fc.constantFrom("", "Stock\n\n"),
      async (some, delimiter, escapeChar, title) => {
        const rows = [...some, some[0]];
        const text = title + papa.unparse(rows, { delimiter, escapeChar, quotes: true, newline: "\n" });
        expect((await read(text)).rows).toEqual(rows);
      },
    ),
    SEEDED,
  );
});

it("reads back any table that is aligned by spaces", async () => {
  await fc.assert(
    fc.asyncProperty(
      rowsOf(fc.stringMatching(/^x[a-z]{0,5}( [a-z]{1,4})?$/)),
      fc.constantFrom("padEnd", "padStart"),
      async (rows, pad) => {
        const grid = [Object.keys(rows[0]), ...rows.map(Object.values)];
        const text = grid.map((row) => row.map((cell) => String(cell)[pad](13)).join("")).join("\n");
        expect((await read(text)).rows).toEqual(rows);
      },
    ),
    SEEDED,
  );
});

it("reads any text, or refuses it for a quote", async () => {
  await fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[ab1", \\\n\t;#-]{0,40}$/), async (text) => {
      const result = await read(text).catch((error) => error.message);
      if (typeof result === "string") expect(result).toContain("has a quote");
      else for (const row of result.rows) expect(Object.keys(row).sort()).toEqual([...result.columns].sort());
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
