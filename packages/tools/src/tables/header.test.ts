import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import writeXlsx from "write-excel-file/node";
import { folder, use } from "../fixtures/setup";
import { ReadTableTool, readTable } from "./read-table-tool";

const file = (name) => readFileSync(new URL(`../fixtures/text-tables/${name}`, import.meta.url));

async function read(content, input = {}) {
  const { columns, rows, notes = [] } = await readTable(Buffer.from(content), { path: "t.csv", ...input });
  return { grid: [columns, ...rows.map((row) => columns.map((name) => row[name]))], notes: notes.join("\n") };
}
const lines = async (content, input) => (await read(content, input)).grid.map((row) => row.join("|"));

const STOCK = ["hex bolt|30|1.5", "nut|5|0.25", "washer|12|10.75"];
const UNNAMED = "column_1|column_2|column_3";
const GROUPS = ["Item|North Sold|North Left|South Sold|South Left", "bolt|1|2|3|4", "nut|5|6|7|8"];

it.each([
  ["no-header-pandas.csv", [UNNAMED, ...STOCK], "header: true"],
  [
    "no-header-sqlite.txt",
    [UNNAMED, "2024-03-15|tea|2", "2024-03-15|tea|2", "2024-03-16|jam|4"],
    "header: true",
  ],
  ["row-names-pandas.csv", ["column_1|qty|price", ...STOCK], "rowNames: false"],
  ["row-names-pandas.txt", ["column_1|qty|price", ...STOCK], "rowNames: false"],
  ["two-rows-pandas.csv", GROUPS, "Rows 1 to 3 were joined"],
  ["two-rows-libreoffice.csv", GROUPS, "Rows 3 to 4 were joined"],
  ["units-libreoffice.csv", ["day|heat|wind", "Mon|12.5|3", "Tue|14|5"], "heat: °C, wind: m/s"],
  [
    "gaps-libreoffice.csv",
    ["item|column_2|column_3|column_4|price", "bolt|M4|steel|zinc|2", "nut|M5|brass|bare|3"],
    "Stock list",
  ],
  [
    "gaps-pandas.csv",
    ["item|column_2|price|column_4|column_5", `${STOCK[0]}|a|7`, `${STOCK[1]}|b|8`, `${STOCK[2]}|c|9`],
    /^$/,
  ],
  ["stacked-pandas.csv", ["item|qty|price", ...STOCK], 'headerRow: 6 ("shop staff")'],
  ["stacked-libreoffice.csv", ["stall|sold", "jam|4", "tea|6", "jam|4"], 'row 7 ("June")'],
])("finds the header and the rows of %s", async (name, expected, note) => {
  expect(await lines(file(name))).toEqual(expected);
  expect((await read(file(name))).notes).toMatch(note);
});

it.each([
  ["years", "land,2020,2021\nFiji,1.5,2.5\nPeru,3.5,4", "land|2020|2021"],
  ["dates", "item,2024-01-01,2024-02-01\nbolt,1,2\nnut,3,4", "item|2024-01-01|2024-02-01"],
  ["a scale", "dose,0.5,1.0,2.0\na,1.2,3.1,0.4\nb,2.2,1.1,0.3", "dose|0.5|1.0|2.0"],
  ["years before a remark", "item,2022,2023,remark\na,1999,2050,ok\nb,2500,1800,no", "item|2022|2023|remark"],
  ["rounds before a name", "team,1,2,3,coach\nA,4,5,6,Bob\nB,7,9,8,Ann", "team|1|2|3|coach"],
  ["pandas' numbers", "0,1\n4.5,2\n3.5,7", "0|1"],
  ["a title of two cells", "Report,,,Printed today\na,b,c,d\nx,1,2,3", "a|b|c|d"],
  ["details above it", "Account:,Giro,,\nday,text,sum,left\n2024-01-01,x,2,3", "day|text|sum|left"],
  [
    "a gap above only text",
    "name,,,city\nAnn,f,red,Rome\nBob,m,red,Oslo\nCy,m,blue,Rome",
    "name|column_2|column_3|city",
  ],
  [
    "years under groups",
    "Land,Men,,Women,\n,2020,2021,2020,2021\nFiji,1,2,3,4\nPeru,5,6,7,8",
    "Land|Men 2020|Men 2021|Women 2020|Women 2021",
  ],
  ["a separator after each row", "a,b\nx,1,\ny,2,", "a|b"],
  ["prices that lack quotes", "item,price\nbolt,1,50\nnut,2,30", "item|price|column_3"],
])("names the columns of a header with %s", async (_, content, names) => {
  expect((await lines(content))[0]).toBe(names);
});

it.each([
  ["Ann,Rome\nBob,Oslo\nCy,Rome", "header: false"],
  ["Ann,31\nBob,45", "header: false"],
  ["a,b\nyes,no\na,b\nno,no", "kept as data"],
  ["a,b,c\nx,low,high\ny,1,2\nz,3,4", "headerRow: 2"],
])("keeps the rows of %j, and notes the doubt", async (content, note) => {
  const { grid, notes } = await read(content);
  expect(grid).toHaveLength(content.split("\n").length);
  expect(notes).toContain(note);
});

it("keeps rows that are sparse or have words for numbers", async () => {
  expect(await lines("a,b,c\nx,,\ny,1,2\n\nz,n/a,n/a\nw,3,4")).toEqual([
    "a|b|c",
    "x||",
    "y|1|2",
    "z||",
    "w|3|4",
  ]);
  expect(await lines("a,b,c\nx,1,2\ny,3,1\n\nz,unknown,unknown\nw,5,3")).toHaveLength(5);
  expect(await lines("shop,sold\nQuay,(closed)\nMill,1\nPark,2")).toHaveLength(4);
  expect(await lines("2024-01-01,,,5\n2024-01-02,a,b,6\n2024-01-03,c,d,7")).toHaveLength(4);
});

it("skips a header that is repeated among numbers, and says so", async () => {
  expect(await read("a,b\nx,1\na,b\nx,1")).toMatchObject({
    grid: { length: 3, 2: ["x", 1] },
    notes: expect.stringContaining("header is repeated"),
  });
});

it("takes the option that a note names", async () => {
  expect(await lines(file("stacked-pandas.csv"), { headerRow: 6 })).toEqual([
    "shop|staff",
    "Quay|3",
    "Mill|4",
  ]);
  expect(await lines(file("stacked-libreoffice.csv"), { headerRow: 2 })).toEqual([
    "stall|sold",
    "jam|4",
    "tea|6",
  ]);
  expect((await lines(file("units-libreoffice.csv"), { headerRow: 1 }))[1]).toBe("|°C|m/s");
  expect((await lines(file("no-header-pandas.csv"), { header: true }))[0]).toBe(STOCK[0]);
  expect((await lines(file("row-names-pandas.csv"), { rowNames: false }))[0]).toBe("qty|price|column_3");
  expect(await lines("sep=;\n\nx;y\na;b\n1;2", { headerRow: 4 })).toEqual(["a|b", "1|2"]);
});

it("counts headerRow as a sheet numbers its rows", async () => {
  const bytes = await writeXlsx([["a", "b"], [1, 2], [], ["c", "d"], [3, 4]]).toBuffer();
  const tool = new ReadTableTool({ root: folder({ "t.xlsx": bytes }) });
  expect((await use(tool, { path: "t.xlsx" })).notes).toEqual([expect.stringContaining("headerRow: 4")]);
  expect((await use(tool, { path: "t.xlsx", headerRow: 4 })).rows).toEqual([{ c: 3, d: 4 }]);
});

it("refuses a headerRow that has no cells, or comes with header: false", async () => {
  await expect(read("a\n\n1", { headerRow: 2 })).rejects.toThrow("the last is 3");
  await expect(read("a\n1", { headerRow: 1, header: false })).rejects.toThrow("not both");
});
