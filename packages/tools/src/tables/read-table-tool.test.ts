import fc from "fast-check";
import papa from "papaparse";
import { expect, it } from "vitest";
import writeXlsx from "write-excel-file/node";
import { folder, use } from "../fixtures/setup";
import { ReadTableTool, readTable } from "./read-table-tool";

const read = (content, path = "t.csv", input = {}) =>
  use(new ReadTableTool({ root: folder({ [path]: content }) }), { path, ...input });
const column = async (content, input = {}) => {
  const { rows, columns, notes } = await read(content, "t.csv", input);
  return [rows.map((row) => row[columns.at(-1)]), ...(notes ?? [])];
};

const CLEAN = 'name,code,amount,day\n"Müller, A",007,1234.5,2024-03-15\nZoë €,120,-20,2024-01-02\n';
const TABLE = {
  columns: ["name", "code", "amount", "day"],
  rows: [
    { name: "Müller, A", code: "007", amount: 1234.5, day: "2024-03-15" },
    { name: "Zoë €", code: "120", amount: -20, day: "2024-01-02" },
  ],
};

it.each([
  ["clean", CLEAN],
  ["a BOM and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16, big-endian with no mark", Buffer.from(CLEAN, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
  [
    "German Excel",
    "name;code;amount;day\nMüller, A;007;1.234,50;15.03.2024\nZoë €;120;-20;02.01.2024\n;;;\n",
  ],
  ["a sep= line", "sep=^\nname^code^amount^day\nMüller, A^007^1 234,5^2024/03/15\nZoë €^120^−20^2024/01/02"],
  [
    "American formats",
    'name,code,amount,day\n"Müller, A","=""007""","$1,234.50",3/15/2024\nZoë €,120,($20.00),1/2/2024',
  ],
  ["tabs", "name\tcode\tamount\tday\nMüller, A\t007\t1'234.5\t15 Mar 2024\nZoë €\t120\t-20\tJanuary 2, 2024"],
  [
    "a title, empty rows and an empty column",
    `Sales, 2024\nAll regions,,,,\n\n${CLEAN.replace(/^(?=.)/gm, ",").replaceAll("\n", "\n,,,,\n")}`,
  ],
  [
    "spaces after commas",
    'name, code, amount, day\n"Müller, A", "007", 1234.5, 2024-03-15 \nZoë €, 120, -20, 2024-01-02',
  ],
])("reads a file saved with %s", async (_, content) => {
  expect(await read(content)).toMatchObject(TABLE);
});

it.each([
  ["t.json", JSON.stringify(TABLE.rows)],
  ["t.json", JSON.stringify({ count: 2, data: TABLE.rows })],
  ["t.json", JSON.stringify([TABLE.columns, ...TABLE.rows.map(Object.values)])],
  [
    "t.json",
    JSON.stringify(
      Object.fromEntries(TABLE.columns.map((name) => [name, TABLE.rows.map((row) => row[name])])),
    ),
  ],
  ["t.jsonl", `\uFEFF${TABLE.rows.map((row) => JSON.stringify(row)).join("\r\n\r\n")}\r\n`],
])("reads %s %s", async (path, content) => {
  expect(await read(content, path)).toMatchObject(TABLE);
});

it("reads a workbook, and names its other sheets", async () => {
  const rows = TABLE.rows.map((row) => [
    row.name,
    row.code,
    row.amount,
    { value: new Date(row.day), format: "dd/mm/yyyy" },
  ]);
  const bytes = await writeXlsx([
    { sheet: "Sales", data: [["Report"], [], TABLE.columns, ...rows] },
    { sheet: "More", data: [["n"], [1]] },
  ]).toBuffer();
  expect(await read(bytes, "t.xlsx")).toMatchObject({
    ...TABLE,
    notes: [expect.stringContaining('"More"'), expect.stringContaining("Report")],
  });
  expect((await read(bytes, "t.xlsx", { sheet: "More" })).rows).toEqual([{ n: 1 }]);
  await expect(read(bytes, "t.xlsx", { sheet: "No" })).rejects.toThrow('The sheets are "Sales", "More"');
});

it.each([
  ["a;b\nx;1.234\ny;2.500", [["1.234", "2.500"], expect.stringContaining("decimals or for thousands")]],
  ['a,b\nx,"1,234"', [["1,234"], expect.stringContaining("decimals or for thousands")]],
  ["a;b\n0,5;1.234", [[1234]]],
  ['a,b\nx,"1,200"\ny,45', [[1200, 45]]],
  ["a,b\nx,1.234", [[1.234]]],
  ["a,b\nx,01/02/2024", [["01/02/2024"], expect.stringContaining("day or the month")]],
  ["a,b\nx,NA\ny,\nz,3", [[null, null, 3]]],
  ["a,b\nx,NA\ny,NO", [["NA", "NO"]]],
  ["a,b\nx,12345678901234567890\ny,1", [["12345678901234567890", "1"]]],
  ["a,b\nx,+4712345678", [["+4712345678"]]],
  ["a,b\nx,TRUE\ny,false", [[true, false]]],
  ["a,b\nx,1\ny,2\nz,about 3", [["1", "2", "about 3"], expect.stringContaining('"about 3" is not a number')]],
  ["price\n1,5\n20,25\n3", [[1.5, 20.25, 3]]],
  ["a,b\n1,2,3", [[3], expect.stringContaining("more cells than the header")]],
  [
    Buffer.from("613b620a783bcfeef1e5ebeeea20edeee2fbe90a793bcceef1eae2e020e3eef0eee4", "hex"),
    [["Поселок новый", "Москва город"], expect.stringContaining("windows-1251")],
  ],
])("types %j by column", async (content, expected) => {
  expect(await column(content)).toEqual(expected);
});

it("takes the option that a note asks for", async () => {
  expect(await column("a;b\nx;1.234", { decimal: "," })).toEqual([[1234]]);
  expect(await column("a,b\nx,01/02/2024", { dateOrder: "dmy" })).toEqual([["2024-02-01"]]);
  expect(await column("1,2\n3,4", { header: false })).toEqual([[2, 4]]);
});

it("keeps every column, whatever its name, and every digit of an id in JSON", async () => {
  expect(JSON.stringify((await read("a,a,,__proto__\n1,2,3,4")).rows)).toBe(
    '[{"a":1,"a_2":2,"column_3":3,"__proto__":4}]',
  );
  expect((await read('[{"id":12345678901234567890,"n":NaN},{"s":"NaN"}]', "t.json")).rows).toEqual([
    { id: "12345678901234567890", n: null, s: null },
    { id: null, n: null, s: "NaN" },
  ]);
});

it.each([
  ["t.csv", "n\n1.5\n0.12345678901234567891", "0.12345678901234567891", 0.12345678901234568],
  ["t.csv", "a;n\nx;1,5\ny;-1.234,567890123456789 €", "-1.234,567890123456789 €", -1234.567890123457],
  ["t.csv", 'n\n1\n"9,007,199,254,740,993"', "9,007,199,254,740,993", 2 ** 53],
  ["t.csv", "n\n1\n9007199254740993.5", "9007199254740993.5", 2 ** 53 + 2],
  ["t.json", '[{"n":1},{"n":1.00000000000000001}]', "1.00000000000000001", 1],
  ["t.json", '[["n"],[-0.00123456789012345678e5]]', "-0.00123456789012345678e5", -123.45678901234568],
  ["t.jsonl", '{"n":1}\n{"n":9007199254740993.5}', "9007199254740993.5", 2 ** 53 + 2],
])("says that a number was rounded in %s: %j", async (path, content, written, value) => {
  const { rows, notes } = await read(content, path);
  expect(rows.at(-1).n).toBe(value);
  expect(notes).toContainEqual(expect.stringContaining(`${written} was rounded to ${value}.`));
});

it("has no note on zeros that pad a number, or on digits in text", async () => {
  expect(await column("n\n1.50000000000000000000\n0.00000000000000000025")).toEqual([[1.5, 2.5e-19]]);
  expect(await read('[{"n":1.50000000000000000000,"s":"0.12345678901234567891"}]', "t.json")).toEqual({
    columns: ["n", "s"],
    rows: [{ n: 1.5, s: "0.12345678901234567891" }],
  });
});

it("reads any fraction that JavaScript wrote as it was, with no note", async () => {
  await fc.assert(
    fc.asyncProperty(fc.double({ min: 1e-9, max: 1e14, noNaN: true }), async (n) => {
      const table = { columns: ["n"], rows: [{ n: 0.5 }, { n }] };
      expect(await readTable(Buffer.from(`n\n0.5\n${n}`), { path: "t.csv" })).toEqual(table);
      expect(await readTable(Buffer.from(JSON.stringify(table.rows)), { path: "t.json" })).toEqual(table);
    }),
    { seed: 9, numRuns: 200 },
  );
});

it("gives every row of JSON all keys, whatever their order", async () => {
  expect((await read('[{"a":1,"b":2},{"b":3,"a":4},{"a":5},{"a":6,"c":7}]', "t.json")).rows).toEqual([
    { a: 1, b: 2, c: null },
    { a: 4, b: 3, c: null },
    { a: 5, b: null, c: null },
    { a: 6, b: null, c: 7 },
  ]);
});

it.each([
  ["t.csv", 'a,b\n1,2\n3,"4\n5,6', "Line 3 has a quote"],
  ["t.jsonl", '{"a":1}\n{"a":', "Line 2 is not valid JSON"],
  ["t.xls", Buffer.from("d0cf11e0a1b1", "hex"), "not an xlsx, xls"],
  ["t.xlsx", Buffer.from("504b0304aa", "hex"), "damaged or cut short"],
  ["t.csv", "<html><body>Log in", "HTML"],
])("names the cause when %s cannot be read", async (path, content, words) => {
  await expect(read(content, path)).rejects.toThrow(words);
});

it("reads back any table, in any separator and style of number", async () => {
  const text = fc.stringMatching(/^x[a-zé",;\n |]{0,8}y$/);
  const row = fc.record({
    name: text,
    amount: fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
    note: text,
  });
  const root = folder();
  const { writeFileSync } = await import("node:fs");
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 8 }),
      fc.constantFrom(",", ";", "\t", "|"),
      fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN"),
      async (rows, delimiter, locale) => {
        const written = rows.map((each) => ({
          ...each,
          amount: each.amount.toLocaleString(locale, { minimumFractionDigits: 2 }),
        }));
        writeFileSync(`${root}/t.csv`, papa.unparse(written, { delimiter }));
        expect((await new ReadTableTool({ root }).execute({ path: "t.csv" })).rows).toEqual(rows);
      },
    ),
    { seed: 9, numRuns: 400 },
  );
});
