import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readTable } from "./read-table-tool";

const read = (json, input = {}) => readTable(Buffer.from(JSON.stringify(json)), { path: "t.json", ...input });
const file = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/text-tables/${name}.json`, import.meta.url)));

it.each([
  ["records", "item qty price"],
  ["columns", "item qty price"],
  ["index", "item qty price"],
  ["split", "item qty price"],
  ["table", "index item qty price"],
  ["values", "column_1 column_2 column_3"],
  ["named-columns", "index qty price"],
  ["named-index", "key qty price"],
  ["named-split", "index qty price"],
])("reads pandas' orient %s", async (name, names) => {
  const { columns, rows } = await read(file(`pandas-${name}`));
  expect(columns.join(" ")).toBe(names);
  expect(rows.map((row) => Object.values(row).slice(-3))).toEqual([
    ["hex bolt", 30, 1.5],
    ["nut", 5, 0.25],
    ["washer", 12, 10.75],
  ]);
});

const ROWS = [
  { name: "a", n: 1 },
  { name: "b", n: 2 },
];
const withIds = (more) => ROWS.map((row, id) => ({ ...more(id), ...row }));

it.each([
  ["nested items", { ok: true, data: { total: 9, items: ROWS } }, ROWS],
  ["no items", { data: { items: [] }, errors: [{ code: 1 }] }, []],
  [
    "GeoJSON",
    {
      type: "FeatureCollection",
      features: ROWS.map((properties) => ({ type: "Feature", properties, geometry: null })),
    },
    withIds((id) => ({ type: "Feature", properties: ROWS[id], geometry: null })),
  ],
  [
    "Elasticsearch",
    { took: 1, hits: { total: { value: 2 }, hits: ROWS.map((_source, _id) => ({ _id, _source })) } },
    withIds((_id) => ({ _id, _source: ROWS[_id] })),
  ],
  ["the World Bank", [{ page: 1, pages: 3 }, ROWS], ROWS],
  [
    "JSON:API",
    { data: ROWS.map((attributes, id) => ({ type: "t", id, attributes })), included: [{}, {}, {}] },
    withIds((id) => ({ type: "t", id, attributes: ROWS[id] })),
  ],
  [
    "GraphQL",
    { data: { shop: { edges: ROWS.map((node) => ({ node })) } } },
    withIds((id) => ({ node: ROWS[id] })),
  ],
  ["keys that are ids", { u0: ROWS[0], u1: ROWS[1] }, withIds((id) => ({ key: `u${id}` }))],
  ["nested columns", { zone: "UTC", hourly: { name: ["a", "b"], n: [1, 2] } }, ROWS],
  ["names beside lists", { dataset: { column_names: ["name", "n"], data: ROWS.map(Object.values) } }, ROWS],
  ["pandas' series", { name: "n", index: ["a"], data: [1] }, [{ index: "a", n: 1 }]],
  ["a list beside a longer one that is nested", { users: ROWS, more: { log: [{}, {}, {}] } }, ROWS],
  ["a list beside a larger lookup", { users: ROWS, fees: { 1: { a: 1 }, 2: { a: 2 }, 3: { a: 3 } } }, ROWS],
  ["a JSON-RPC reply", { id: 1, result: { users: ROWS } }, ROWS],
  ["a record with an id", { id: 7, buyer: { pets: ROWS } }, [{ id: 7, buyer: { pets: ROWS } }]],
  ["one record", { db: { host: "h" }, log: { level: 1 } }, [{ db: { host: "h" }, log: { level: 1 } }]],
])("finds the rows in %s", async (_, json, rows) => {
  expect((await read(json)).rows).toEqual(rows);
});

it("keeps a field whose name its wrapper has too", async () => {
  const { rows } = await read({ data: [{ type: "car", id: 1, attributes: { type: "van" } }] });
  expect(rows).toEqual([{ type: "car", id: 1, attributes: { type: "van" }, "attributes.type": "van" }]);
});

it("says what else the file has, and reads other rows when told to", async () => {
  const json = { total: 40, data: { items: ROWS, "v1.0": [{ x: 1 }] } };
  expect((await read(json)).notes).toEqual([
    expect.stringMatching(/total \(40\).*rowsAt, such as "data.v1.0"/),
  ]);
  expect((await read(json, { rowsAt: "data.v1.0" })).rows).toEqual([{ x: 1 }]);
  expect((await read(json, { rowsAt: "" })).rows).toEqual([json]);
  await expect(read(json, { rowsAt: "data.rows" })).rejects.toThrow("The keys there are: items, v1.0");
});

it("notes keys that may name rows or columns, and takes the option", async () => {
  const json = { a: { x: 1, y: 2 }, b: { x: 3, y: 4 } };
  expect((await read(json)).notes).toEqual([expect.stringContaining('orient: "columns"')]);
  expect((await read(json, { orient: "columns" })).rows[0]).toEqual({ index: "x", a: 1, b: 3 });
});

it("reads back any rows in any shape", async () => {
  const byColumn = (rows, collect) =>
    Object.fromEntries(Object.keys(rows[0]).map((name) => [name, collect(rows.map((row) => row[name]))]));
  const shapes = [
    (rows) => rows,
    (rows) => ({ ...rows }),
    (rows) => byColumn(rows, (cells) => cells),
    (rows) => byColumn(rows, (cells) => ({ ...cells })),
    (rows) => ({ columns: Object.keys(rows[0]), index: [...rows.keys()], data: rows.map(Object.values) }),
    (rows) => ({ result: { page: { items: rows } } }),
    (rows) => [{ page: 1 }, rows],
  ];
  const row = fc.record({
    name: fc.stringMatching(/^x.{0,8}y$/),
    n: fc.option(fc.integer()),
    ok: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1 }), fc.constantFrom(...shapes), async (rows, shape) => {
      expect((await read(shape(rows))).rows).toEqual(rows);
    }),
    { seed: 9, numRuns: 300 },
  );
});
