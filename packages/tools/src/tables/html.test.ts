import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { folder, use } from "../fixtures/setup";
import { ReadTableTool } from "./read-table-tool";

const read = (content, input = {}) =>
  use(new ReadTableTool({ root: folder({ "report.xls": content }) }), { path: "report.xls", ...input });

it("reads the largest table of a page, names the others, and takes one as a sheet", async () => {
  const page = readFileSync(new URL("../fixtures/pages/libreoffice-calc.html", import.meta.url));
  const { rows, notes } = await read(page);
  expect(rows[1]).toMatchObject({ Year: 2020, Boat: "Tern", "North Sold": 5 });
  expect(rows[0]["North Left"]).toBe("12; 345");
  expect(notes[0]).toContain('of "Harbour report", "Sheet 2: Crew"');
  for (const sheet of ["Sheet 2: Crew", "Table 2"])
    expect((await read(page, { sheet })).rows).toEqual([{ Name: "Ana", Age: 31 }]);
  await expect(read(page, { sheet: "Boats" })).rejects.toThrow('no table "Boats". The tables are "Harbour');
});

it("reads numbers without their sort keys and footnote marks, and says so", async () => {
  const { rows, notes } = await read(
    '<div><table><tr><th>Area<sup>[1]</sup><tr><td><span class="sortkey">7001</span>1,723.5<sup><a href="#n">2</a></sup></table>',
  );
  expect(rows).toEqual([{ Area: 1723.5 }]);
  expect(notes.join()).toMatch(/sort keys.*Footnote marks/);
});

it.each([
  Buffer.from('<meta charset="windows-1250"><table><tr><td>Name<tr><td>Dvo\xf8\xe1k</table>', "latin1"),
  Buffer.from('<meta charset="windows-1250"><table><tr><td>Name<tr><td>Dvořák</table>'),
  Buffer.from("\ufeff<!-- saved -->\r\n<TABLE><TR><TD>Name<TR><TD>Dvořák</TABLE>", "utf16le"),
])("reads a page in its encoding %#", async (bytes) => {
  expect((await read(bytes)).rows).toEqual([{ Name: "Dvořák" }]);
});

it("keeps the first row of a table that names its rows", async () => {
  const { rows } = await read("<table><tr><th>Mass<td>2<tr><th>Power<td>3</table>");
  expect(rows.map(Object.values)).toEqual([
    ["Mass", 2],
    ["Power", 3],
  ]);
});

it("says when a page has no table", async () => {
  await expect(read("<html><p>Please sign in")).rejects.toThrow("HTML with no table");
});
