import { execFileSync } from "node:child_process";
import { readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { CodeAgent } from "../packages/core/src";
import { ScriptedModel } from "../packages/core/src/testing/scripted-model";
import { QueryTool, ReadTableTool, WriteTableTool } from "../packages/tools/src";
import { Root } from "../packages/tools/src/files/root";
import { folder, serve, use } from "../packages/tools/src/fixtures/setup";
import { ROOT } from "./support";

const SALES = "region,amount\nNorth,10\nSouth,2.5\nNorth,5\n";

function setUp(files = {}, options = {}) {
  const root = folder({ "sales.csv": SALES, ...files });
  const tool = new QueryTool({ root, ...options });
  onTestFinished(() => tool.close());
  const rows = async (sql, tables = undefined) => (await use(tool, { sql, ...(tables && { tables }) })).rows;
  return { root, tool, rows };
}

it.each(["polars.parquet", "pandas.ods"])("gives the same rows of %s as read_table", async (path) => {
  const root = join(ROOT, "packages/tools/src/fixtures/workbooks");
  const { rows } = await use(new ReadTableTool({ root }), { path });
  expect(rows).toHaveLength(2);
  expect(await setUp({}, { root }).rows(`from '${path}'`)).toEqual(rows);
});

it("joins a file, a sheet and rows from code", async () => {
  const { root, rows } = setUp();
  const sheets = { Other: [{ a: 1 }], Costs: [{ region: "North", cost: 4 }] };
  await use(new WriteTableTool({ out: root }), { path: "costs.xlsx", sheets });
  const sql = `with sums as (select region, sum(amount) as total, count(*) as n from 'sales.csv' group by 1)
    select * from sums join costs using (region) join mine using (region); -- done`;
  const tables = {
    costs: { path: "costs.xlsx", sheet: "Costs" },
    mine: [{ region: "North", at: new Date(500) }],
  };
  expect(await rows(sql, tables)).toEqual([
    { region: "North", total: 15, n: 2, cost: 4, at: "1970-01-01T00:00:00.5" },
  ]);
  expect(await rows("summarize from 'sales.csv'")).toMatchObject([
    { column_name: "region" },
    { max: "10.0" },
  ]);
  expect(await rows("describe 'sales.csv'")).toMatchObject([
    { column_type: "VARCHAR" },
    { column_type: "DOUBLE" },
  ]);
  expect(await rows("pivot 'sales.csv' on region in ('North') using sum(amount)")).toEqual([{ North: 15 }]);
});

it("lets WITH narrow a passed table under its own name", async () => {
  const sql = "with mine as (from mine where n > 1) from mine";
  expect(await setUp().rows(sql, { mine: [{ n: 1 }, { n: 2 }] })).toEqual([{ n: 2 }]);
});

it("gives the values that read_table gives", async () => {
  const files = {
    "de.csv": Buffer.from(
      "Bericht\n\nOrt;PLZ;Betrag;Tag;Zeit;ok;leer\nKöln;01067;1.234,50;31.01.2024;31.01.2024 08:05;true;\nNA;50667;n/a;01.02.2024;;false;\n",
      "latin1",
    ),
    "odd.json": `[{"id":9007199254740993,"big":9007199254740991,"mixed":1776,"deep":{"a":[1]},"day":"2023-02-30","at":"2024-01-01 10:00"},
      {"id":2,"mixed":"Up","deep":"x","nul":"a\\u0000b"},{"mixed":true}]`,
  };
  const { root, rows } = setUp(files);
  for (const path of Object.keys(files))
    expect(await rows(`from '${path}'`)).toEqual((await use(new ReadTableTool({ root }), path)).rows);
  expect(await rows("select month(Tag) as m from 'de.csv'")).toEqual([{ m: 1 }, { m: 2 }]);
  expect(await rows("select id from 'odd.json' where mixed = 'Up'")).toEqual([{ id: 2 }]);
});

it("gives plain data for every type", async () => {
  const sql = `select 1.50 as d, 9007199254740993 as big, [{n: 1::bigint}] as list, map {'a': 2::hugeint} as m,
    timestamptz '2024-01-01 12:00:00+02' as tz, interval 2 day as span, 1 as a, 2 as a`;
  const [row] = await setUp().rows(sql);
  expect(Object.values(row)).toEqual([
    1.5,
    "9007199254740993",
    [{ n: 1 }],
    [{ key: "a", value: 2 }],
    "2024-01-01T10:00:00Z",
    "2 days",
    1,
    2,
  ]);
});

it("caps a result in its order, with a note", async () => {
  const { tool } = setUp({}, { maxRows: 3 });
  expect(await use(tool, "from range(500000) order by 1 desc")).toMatchObject({
    rows: [{ range: 499999 }, { range: 499998 }, { range: 499997 }],
    truncated: true,
    notes: [expect.stringContaining("cut after 3 rows")],
  });
  expect(await use(tool, "from 'sales.csv'")).toMatchObject({ truncated: false });
});

it("tells the model a file's notes once, and holds back a sum that may count a total", async () => {
  const { root, tool } = setUp({ "t.csv": `Report\n${SALES}Total,17.5\n`, "u.csv": `Draft\n${SALES}` });
  const sum = (where) =>
    `final_answer((await query("select sum(amount) n from 't.csv' ${where}")).rows[0].n)`;
  const blocks = ['const { rows } = await read_table("u.csv")', sum(""), sum("where region != 'Total'")];
  const model = new ScriptedModel(blocks.map((code) => `~~~js\n${code}\n~~~`));
  const tools = [tool, new ReadTableTool({ root })];
  const { output, steps } = await new CodeAgent({ model, tools }).run("Sum.");
  expect(output).toBe(17.5);
  expect(steps[0].observation).toMatch(/u\.csv: .*Draft/);
  expect(steps[1].observation).toMatch(/Report.*seems to be a total/s);
  expect(steps[2].observation).not.toMatch(/Report|a total/);
});

it("names the right columns and tables after a wrong one", async () => {
  const { rows } = setUp();
  await expect(rows("select price from 'sales.csv'")).rejects.toThrow(
    'The columns of sales.csv are "region", "amount".',
  );
  await expect(rows("from 'sale.csv'")).rejects.toThrow("The tables are: 'sales.csv'.");
  await expect(rows("from sales.csv")).rejects.toThrow("goes in quotes");
  await expect(rows("selec 1")).rejects.toThrow("The SQL is not valid");
});

it("reads a file once while it is unchanged", async () => {
  const { root, rows } = setUp();
  const read = vi.spyOn(Root.prototype, "read");
  onTestFinished(() => read.mockRestore());
  const sum = () => rows("select sum(amount) as n from 'sales.csv'");
  expect(await Promise.all([sum(), sum()])).toEqual([[{ n: 17.5 }], [{ n: 17.5 }]]);
  expect(read).toHaveBeenCalledTimes(1);
  writeFileSync(join(root, "sales.csv"), SALES.replace("10", "20"));
  expect(await sum()).toEqual([{ n: 27.5 }]);
  rmSync(join(root, "sales.csv"));
  await expect(sum()).rejects.toThrow("no such file");
});

it("shows one call's rows to no other", async () => {
  const { rows } = setUp();
  const both = await Promise.all([1, 2].map((n) => rows("from mine", { mine: [{ n }] })));
  expect(both).toEqual([[{ n: 1 }], [{ n: 2 }]]);
  await expect(rows("from mine")).rejects.toThrow("no such file");
});

it("changes nothing, and reaches no other file, server or extension", async () => {
  const { root, rows } = setUp();
  const secret = join(folder({ "secret.csv": "a\n1\n" }), "secret.csv");
  symlinkSync(secret, join(root, "link.csv"));
  const server = await serve(() => [200, "a\n1\n"]);
  const refusals = [
    ["delete from 'sales.csv'", "Only one SELECT"],
    ["select 1; create table t (a int)", "Only one SELECT"],
    [`copy (select 1) to '${root}/new.csv'`, "Only one SELECT"],
    ["load json", "Only one SELECT"],
    ["set memory_limit = '9GB'", "Only one SELECT"],
    ["from enable_logging()", "cannot be used"],
    ["describe from query('select 1')", "cannot be used"],
    [`select (from read_text('${secret}'))`, "cannot be used"],
    [`from '${secret}'`, "outside the folder"],
    ["from 'link.csv'", "outside the folder"],
    [`from '${server.url}/a.csv'`, "no such file"],
    // A name that WITH defines is left to DuckDB, which has to refuse it by itself.
    [`with "${secret}" as (from '${secret}') from "${secret}"`, /Permission Error|Circular/],
    [`from (with "${secret}" as (select 1) select 1), '${secret}'`, "Permission Error"],
  ];
  for (const [sql, error] of refusals) await expect(rows(sql), sql).rejects.toThrow(error);
  expect(server.requests).toEqual([]);
  expect(readdirSync(root)).toEqual(["link.csv", "sales.csv"]);
  expect(await rows("from 'sales.csv'")).toHaveLength(3);
});

it("stops a query at its time limit, and answers the next", async () => {
  const { rows } = setUp({}, { timeoutMs: 5000 });
  await expect(rows("select sum(hash(range)) from range(1000000000000)")).rejects.toThrow("limit of 5000 ms");
  expect(await rows("from 'sales.csv'")).toHaveLength(3);
});

it("stops a query at its memory limit, and answers the next", async () => {
  const { rows } = setUp({}, { maxMemoryMb: 300 });
  for (const sql of ["select len(list(range)) from range(100000000)", "select md5(repeat('x', 600000000))"])
    await expect(rows(sql)).rejects.toThrow("limit of 300 MB");
  expect(await rows("from 'sales.csv'")).toHaveLength(3);
});

it("lets an app end once it has its answers", () => {
  const program = `import { QueryTool } from "smolact/tools";
    const tool = new QueryTool({ root: "." });
    for (const n of [1, 2]) console.log((await tool.execute({ sql: "select " + n + " as n" })).rows[0].n);`;
  const options = { cwd: ROOT, encoding: "utf8", timeout: 60_000 };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toBe("1\n2\n");
});

it("writes a workbook in which openpyxl finds dates, numbers and no formula", async () => {
  const out = folder();
  const sheets = {
    "Q1 & <2>": [
      { day: "2024-03-31", at: "2024-03-31T02:30:15", n: 1.5, ok: true, text: "=1+1", code: "007" },
    ],
    Empty: { columns: ["a"], rows: [] },
  };
  await use(new WriteTableTool({ out }), { path: "a.xlsx", sheets });
  const program = `import openpyxl, sys
for sheet in openpyxl.load_workbook(sys.argv[1]):
    print(sheet.title, *[f"{cell.data_type}:{cell.value}" for cell in sheet[sheet.max_row]], sep="|")`;
  expect(
    String(
      execFileSync(join(ROOT, ".venv/bin/python"), [
        "-W",
        "error::UserWarning",
        "-c",
        program,
        join(out, "a.xlsx"),
      ]),
    ),
  ).toBe("Q1 & <2>|d:2024-03-31 00:00:00|d:2024-03-31 02:30:15|n:1.5|b:True|s:=1+1|s:007\nEmpty|s:a\n");
});

it("says how to compare times with offsets", async () => {
  const { tool } = setUp({ "at.csv": "t\n2024-03-15T08:00:00+02:00\n2024-03-15T07:00:00Z\n" });
  const { rows, notes } = await use(tool, { sql: "select min(t::timestamptz) as first from 'at.csv'" });
  expect(rows).toEqual([{ first: "2024-03-15T06:00:00Z" }]);
  expect(notes).toEqual([expect.stringContaining('"t"::timestamptz')]);
});

it("gives a decimal as text where a number would change its whole part", async () => {
  expect(await setUp().rows("select 12345678901234567.89 as large, 1.25 as small")).toEqual([
    { large: "12345678901234567.89", small: 1.25 },
  ]);
});
