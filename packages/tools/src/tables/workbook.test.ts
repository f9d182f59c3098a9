import { readFileSync } from "node:fs";
import * as xlsx from "@e965/xlsx";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import writeXlsx from "write-excel-file/node";
import { readSheets } from "../process/jobs/sheets/workbook";
import { writeSheets } from "../process/jobs/write-xlsx";
import { readTable } from "./read-table-tool";
import { readWorkbook } from "./workbook";

const fixture = (name) => readFileSync(new URL(`../fixtures/workbooks/${name}`, import.meta.url));
const read = (bytes, input = {}) => readTable(Buffer.from(bytes), { path: "t", ...input });
const says = (words) => expect.stringContaining(words);
const flat = ({ columns, rows, notes = [] }) => [columns, ...rows.map(Object.values), ...notes];
const parsed = async (bytes) => {
  const [{ grid, notes }] = await readSheets(bytes, true);
  return [...grid.filter((row) => row.length > 0), ...notes];
};

const PARTS = unzipSync(fixture("xlsxwriter-japanese.xlsx"));
const xlsxOf = (xml) =>
  zipSync({ ...PARTS, "xl/worksheets/sheet1.xml": strToU8(`<worksheet>${xml}</worksheet>`) });
const odsOf = (xml) =>
  zipSync({
    "content.xml": strToU8(`<office:body><table:table table:name="a">${xml}</table:table></office:body>`),
  });
function written(rows, merges = [], bookType = "xlsx") {
  const sheet = { ...xlsx.utils.aoa_to_sheet(rows), "!merges": merges.map(xlsx.utils.decode_range) };
  return xlsx.write(xlsx.utils.book_new(sheet, "a"), { type: "buffer", bookType, bookSST: true });
}

const UNSAVED = [[2, 3, null, null], [0, 5, null, null], says("no saved value are null: C2, D2, C3, D3")];
const SAVED = [[2, 3, 6, 1.5], [0, 5, 0, null], says("D3 (#DIV/0!)")];

it.each([
  ["openpyxl-1904.xlsx", "America/New_York", UNSAVED],
  ["xlsxwriter-1904.xlsx", "Pacific/Kiritimati", UNSAVED],
  ["xlwt.xls", "Asia/Kolkata", UNSAVED],
  ["libreoffice.xlsm", "Europe/Oslo", SAVED],
  ["libreoffice.xls", "America/Sao_Paulo", SAVED],
  ["libreoffice.ods", "Europe/Oslo", SAVED],
])("reads every sheet of %s as it is shown, in %s", async (name, zone, formulas) => {
  vi.stubEnv("TZ", zone);
  onTestFinished(() => vi.unstubAllEnvs());
  const sheets = await readWorkbook(fixture(name), {});
  expect(Object.fromEntries(sheets.map(({ sheet, table }) => [sheet, flat(table)]))).toEqual({
    Months: [
      ["item", "2024-01-01", "2024-02-01"],
      ["Zoë €", 1, 2],
    ],
    Times: [
      ["day", "at", "start", "worked", "lap"],
      ["2024-03-15", "2024-03-31T02:30:00", "09:30:00", "36:30:00", "00:01:23.25"],
    ],
    Codes: [
      ["zip", "ssn", "section", "price", "days"],
      ["02134", "012-34-5678", "1.9", 1.1, 3],
      ["90210", "123-45-6789", "1.10", 2.25, 0.5],
      says('"section" stays text'),
      says('pass textColumns: ["price"]'),
    ],
    Merged: [
      ["year", "region", "shop", "freight"],
      [2024, "North", "Quay", 10],
      [2024, "North", "Mill", null],
      [2025, "South", "Park", 5],
      says("repeated in each of their rows"),
      says("the others are null: D3:D4"),
      says("Orders"),
    ],
    Groups: [
      ["Item", "North Sold", "North Left", "South Sold", "South Left"],
      ["bolt", 1, 2, 3, 4],
      says("Rows 1 to 2"),
    ],
    Formulas: [["qty", "price", "total", "each"], ...formulas],
    Hidden: [
      ["item", "qty", "cost"],
      ["bolt", 3, 1],
      ["nut", 5, 2],
      ["pin", 7, 3],
      says("filters out are included: 3"),
      says("included: C"),
    ],
    Old: [["secret"], [1], says("hidden")],
  });
});

it("reads the first sheet that is shown, and names the hidden one", async () => {
  const { notes } = await read(fixture("libreoffice.ods"));
  expect(notes).toEqual([says('This is the sheet "Months", of "Old" (hidden), "Months"')]);
});

it("takes the options that the notes on text ask for", async () => {
  const input = { sheet: "Codes", decimal: ".", textColumns: ["price"] };
  const { rows, notes } = await read(fixture("xlwt.xls"), input);
  expect(rows[0]).toMatchObject({ section: 1.9, price: "1.10" });
  expect(notes).toEqual([says('textColumns: ["section"]')]);
});

it("reads the ods of pandas, and the date formats of a Japanese Excel", async () => {
  expect((await parsed(fixture("pandas.ods")))[2]).toEqual(["nut", 5, false, "1969-12-31"]);
  expect((await parsed(fixture("xlsxwriter-japanese.xlsx")))[1]).toEqual(["2024-03-15", "12:00:00"]);
});

it.each([
  ["yyyy-mm-dd", 1, "1900-01-01"],
  ["yyyy-mm-dd", 61, "1900-03-01"],
  ["yyyy-mm-dd", 3e6, 3e6],
  ["h:mm", 26 / 24, "26:00:00"],
  ["h:mm", 45366.5, "2024-03-15T12:00:00"],
  ["[mm]:ss", -1.5 / 24, "-01:30:00"],
  ["00000\\-0000", 21340001, "02134-0001"],
  ['"INV"0000', 7, "INV0007"],
  ["[Red]0.00", 7, 7],
  ['#,##0 "days"', 7, 7],
  ["0.00E+00", 7, 7],
])("reads a number in the format %s", async (z, v, expected) => {
  expect(await parsed(written([[{ t: "n", v, z }]]))).toEqual([[expected]]);
});

it.each([
  ["a formula with no v", '<c r="B1"><f>A1</f></c>', [[1], says("B1")]],
  ["a shared formula with no value", '<c r="B1" t="str"><f t="shared" si="0"/></c>', [[1], says("B1")]],
  ["a formula that gave empty text", '<c r="B1" t="str"><f>""</f><v></v></c>', [[1]]],
  ["a formula that gave text", '<c r="B1" t="str"><f>A2</f><v>é &#8364; &amp;lt;</v></c>', [[1, "é € &lt;"]]],
  ["inline text", '<c r="B1" t="inlineStr"><is><t>&#233; € &#128512;</t></is></c>', [[1, "é € 😀"]]],
  [
    "an ISO date with no format",
    '<c r="B1" t="d"><v>2024-03-15T08:00:00</v></c>',
    [[1, "2024-03-15T08:00:00"]],
  ],
  ["an ISO time", '<c r="B1" t="d"><v>09:30:00</v></c>', [[1, "09:30:00"]]],
  [
    "runs of text with a guide to pronunciation",
    '<x:c t="inlineStr"><x:is><r><t>東</t></r><r><t>京_x000D_\n都</t></r><rPh><t>トウ</t></rPh></x:is></x:c>',
    [[1, "東京\n都"]],
  ],
  ["a newer error", '<c r="B1" t="e"><v>#SPILL!</v></c>', [[1], says("B1")]],
])("reads %s in xlsx", async (_, cell, expected) => {
  const bytes = xlsxOf(`<sheetData><row r="1"><c r="A1"><v>1</v></c>${cell}</row></sheetData>`);
  expect(await parsed(bytes)).toEqual(expected);
});

it("reads repeated cells in ods, and not their comments", async () => {
  const bytes = odsOf(`<table:table-row table:number-rows-repeated="2">
    <table:table-cell office:value-type="float" office:value="3" table:number-columns-repeated="2"/>
    <table:table-cell><office:annotation><text:p>no</text:p></office:annotation>
      <text:p>a<text:s text:c="2"/><text:span>&amp;</text:span></text:p></table:table-cell></table:table-row>
    <table:table-row table:number-rows-repeated="1048574"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>`);
  expect(await parsed(bytes)).toEqual([
    [3, 3, "a  &"],
    [3, 3, "a  &"],
  ]);
});

describe("merged cells", () => {
  it.each([
    [
      "a heading over two columns of data",
      [
        ["id", "name"],
        ["x", "Ada", "King"],
        ["y", "Al", "Ng"],
      ],
      ["B1:C1"],
    ],
    ["a title", [["Sales"], ["a", "b", "c"], [1, 2, 3]], ["A1:B1"]],
    [
      "a number across columns",
      [
        ["a", "b", "c"],
        ["x", 5],
        ["y", 1, 2],
      ],
      ["B2:C2"],
    ],
    ["rows of double height", [["a", "b"], [], ["x", 5], [], ["y", 1]], ["A3:A4", "B3:B4"]],
  ])("leave %s as it is", async (_, rows, merges) => {
    expect(await parsed(written(rows, merges))).toEqual(await parsed(written(rows)));
  });

  it("join a header of three rows below a title", async () => {
    const rows = [
      ["Report"],
      ["Item", 2024],
      [null, "H1", null, "H2"],
      [null, "in", "out", "in", "out"],
      ["x", 1, 2, 3, 4],
    ];
    const [, header] = await parsed(written(rows, ["A1:E1", "A2:A4", "B2:E2", "B3:C3", "D3:E3"]));
    expect(header).toEqual(["Item", "2024 H1 in", "2024 H1 out", "2024 H2 in", "2024 H2 out"]);
  });

  it("are noted if they cover a number", async () => {
    const found = await parsed(
      written(
        [
          ["a", "b"],
          ["x", 5],
          ["y", 5],
        ],
        ["B2:B3"],
      ),
    );
    expect(found.at(-1)).toContain("a sum counts them: B2:B3");
  });
});

it("reads only the cells of a sheet whose size, merge and link claim all of it", async () => {
  const all = 'ref="A1:XFD1048576"';
  const bytes = xlsxOf(`<dimension ${all}/><sheetData><row r="1"><c r="A1"><v>1</v></c></row></sheetData>
    <mergeCells><mergeCell ${all}/></mergeCells><hyperlinks><hyperlink ${all} location="A1"/></hyperlinks>`);
  expect(flat(await read(bytes, { header: false }))).toEqual([["column_1"], [1]]);
});

const diagonal = Array.from({ length: 4000 }, (_, at) => {
  return `<row r="${at + 1}"><c r="${xlsx.utils.encode_cell({ r: at, c: at })}"><v>1</v></c></row>`;
});

it.each([
  ["a password", fixture("password.xlsx"), "protected by a password"],
  ["half of an xlsx", fixture("openpyxl-1904.xlsx").subarray(0, 5000), "not an xlsx"],
  ["half of an xls", fixture("xlwt.xls").subarray(0, 5000), "not an xlsx"],
  [
    "a sheet that is cut off",
    zipSync({ ...PARTS, "xl/worksheets/sheet1.xml": strToU8("<worksheet><sheetData><row>") }),
    "cut off",
  ],
  ["an ods that is cut off", zipSync({ "content.xml": strToU8("<office:body><table:table>") }), "cut off"],
  [
    "a row past the end",
    xlsxOf('<sheetData><row r="999999999"><c><v>1</v></c></row></sheetData>'),
    "outside its sheet",
  ],
  [
    "cells that span too many",
    xlsxOf(`<sheetData>${diagonal.join("")}</sheetData>`),
    "cells, which is the limit",
  ],
  [
    "a cell repeated over a whole sheet",
    odsOf(`<table:table-row table:number-rows-repeated="1048576">
      <table:table-cell office:value="1" table:number-columns-repeated="16384"/></table:table-row>`),
    "cells, which is the limit",
  ],
])("refuses %s", async (_, bytes, words) => {
  await expect(readSheets(bytes, true)).rejects.toThrow(words);
});

it("writes a default style, without which openpyxl warns", async () => {
  const parts = unzipSync(await writeSheets([{ name: "a", cells: [["n"], [1]] }]));
  expect(String(Buffer.from(parts["xl/styles.xml"]))).toMatch(
    /<cellStyleXfs.*<cellXfs.*<cellStyle name="Normal"/,
  );
});

it("reads back any cells, in each format", async () => {
  const same = (value) => ({ value, expected: value });
  const cell = fc.oneof(
    fc.stringMatching(/^x[a-zé€日&<>"' ;#\n]{0,8}y$/).map(same),
    fc
      .double({ min: -1e15, max: 1e15, noNaN: true })
      .filter((n) => Math.abs(n) > 1e-9)
      .map(same),
    fc.boolean().map(same),
    fc
      .integer({ min: 0, max: 9999 })
      .map((value) => ({ value, format: "00000", expected: `${value}`.padStart(5, "0") })),
    fc.integer({ min: -2e9, max: 2e9 }).map((seconds) => ({
      value: 25_569 + seconds / 86_400,
      format: 'yyyy"-"mm"-"dd" "hh:mm:ss',
      expected: new Date(seconds * 1000).toISOString().replace(/(T00:00:00)?\.000Z/, ""),
    })),
  );
  const grid = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      grid,
      fc.constantFrom("another writer", "xlsx", "xlsb", "biff8", "ods"),
      async (rows, type) => {
        const each = (convert) => rows.map((row) => row.map(convert));
        const bytes =
          type === "another writer"
            ? await writeXlsx(each(({ value, format }) => ({ value, format }))).toBuffer()
            : written(
                each(({ value, format, expected }) =>
                  format ? { t: "n", v: value, z: format, w: expected } : value,
                ),
                [],
                type,
              );
        expect(await parsed(bytes)).toEqual(each(({ expected }) => expected));
      },
    ),
    { seed: 19, numRuns: 200 },
  );
});
