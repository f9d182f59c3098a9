import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, it } from "vitest";
import { SqlTool } from "../dist/tools.js";
import { startPostgres } from "./postgres-servers";
import { answerOf } from "./support";

const DATA = `CREATE TABLE shops (id integer PRIMARY KEY, name text); CREATE TABLE sales (shop integer REFERENCES shops, amount numeric, serial bigint, day date);
  INSERT INTO shops VALUES (1, 'Köln'), (2, 'Oslo'); INSERT INTO sales VALUES (1, 2.5, 9007199254740993, '2024-03-01'), (1, 4, 1, '2024-03-02');`;
const ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)";
const folder = mkdtempSync(join(tmpdir(), "smolact-"));
const sources = { sqlite: { sqlite: join(folder, "shop.db") }, postgres: {} };

beforeAll(async () => {
  new Database(sources.sqlite.sqlite).exec(DATA).close();
  const server = await startPostgres();
  sources.postgres.postgres = server.url;
  await server.query(DATA);
  return async () => {
    await server.stop();
    rmSync(folder, { recursive: true });
  };
});

describe.each([
  ["sqlite", "?"],
  ["postgres", "$1"],
])("%s", (kind, mark) => {
  const open = (options) => SqlTool.open({ ...sources[kind], ...options });
  const count = async () =>
    (await (await open()).execute({ query: "SELECT count(*) AS n FROM shops" })).rows[0].n;

  it("has the schema in its description, and answers a join with exact values", async () => {
    const sql = await open();
    expect(sql.description).toMatch(/sales \(shop integer.*REFERENCES shops/);
    const query = `SELECT name, name, sum(amount) AS total, max(serial) AS serial, min(day) AS day FROM sales JOIN shops ON id = shop WHERE name = ${mark} GROUP BY name;`;
    expect((await answerOf([sql], `await sql(${JSON.stringify({ query, params: ["Köln"] })})`)).rows).toEqual(
      [{ name: "Köln", name_2: "Köln", total: 6.5, serial: "9007199254740993", day: "2024-03-01" }],
    );
    await expect(sql.execute({ query: "SELECT nmae FROM shops" })).rejects.toThrow("nmae");
  });

  it.each([
    "DELETE FROM shops WHERE id = 2",
    "/* */ DELETE FROM shops WHERE id = 2 RETURNING id",
    "WITH gone AS (DELETE FROM shops WHERE id = 2 RETURNING id) SELECT * FROM gone",
    "SELECT 1; COMMIT; DELETE FROM shops WHERE id = 2",
    `VACUUM INTO '${folder}/copy'`,
    `ATTACH '${folder}/copy' AS other`,
    `COPY shops TO '${folder}/copy'`,
    "SELECT set_config('transaction_read_only', 'off', true)",
  ])("refuses %s", async (query) => {
    await expect((await open()).execute({ query })).rejects.toThrow();
    expect([await count(), existsSync(`${folder}/copy`)]).toEqual([2, false]);
  });

  it("caps rows and time", async () => {
    const sql = await open({ maxRows: 2, timeoutMs: 1500 });
    expect(await sql.execute({ query: `${ENDLESS} SELECT i FROM n` })).toEqual({
      columns: ["i"],
      rows: [{ i: 1 }, { i: 2 }],
      truncated: true,
    });
    expect(
      await answerOf([sql], `await sql("${ENDLESS} SELECT count(*) FROM n").catch((error) => error.message)`),
    ).toMatch(/limit of 1500 ms|timeout/);
  });

  it("writes when it may", async () => {
    const sql = await open({ readOnly: false });
    expect(
      await sql.execute({ query: `INSERT INTO shops VALUES (${mark}, 'Lima')`, params: [3] }),
    ).toMatchObject({ changes: 1 });
    expect(await count()).toBe(3);
  });
});

it("says when the database is not there", async () => {
  await expect(SqlTool.open({ sqlite: join(folder, "none.db") })).rejects.toThrow(
    "Could not open the database",
  );
});
