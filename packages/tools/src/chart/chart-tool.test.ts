import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CodeAgent, ScriptedModel } from "@smolact/core";
import { describe, expect, it, vi } from "vitest";
import { folder, serve, use } from "../fixtures/setup";
import { ChartTool } from "./chart-tool";
import { checkSpec } from "./check-spec";
import { plainSpec } from "./plain-spec";

const values = [
  { region: "North", amount: 3 },
  { region: "South", amount: 5 },
];
const x = { field: "region", type: "nominal" };
const y = { field: "amount", type: "quantitative" };
const bars = (more = {}) => ({ data: { values }, mark: "bar", encoding: { x, y }, ...more });
const yOf = (field) => ({ encoding: { y: { ...y, field } } });

async function svgOf(spec) {
  const out = folder();
  const chart = await use(new ChartTool({ out }), { spec, path: "a.svg" });
  return { chart, svg: readFileSync(join(out, "a.svg"), "utf8") };
}

describe("drawing", () => {
  it("saves the PNG that it returns", async () => {
    const out = folder();
    const chart = await use(new ChartTool({ out }), { spec: bars(), path: "sub/a.png" });
    expect(chart).toEqual({
      type: "image",
      mimeType: "image/png",
      path: "sub/a.png",
      data: expect.any(String),
    });
    expect(readFileSync(join(out, "sub/a.png"), "base64")).toBe(chart.data);
  });

  it("letters the PNG with its own font, and names the characters that the font lacks", async () => {
    const draw = (title) => use(new ChartTool(), { spec: bars({ title }) });
    const [one, other] = await Promise.all([draw("Köln 1 東"), draw("Köln 2 東")]);
    expect(one.data).not.toBe(other.data);
    expect(one.note).toMatch(/lacks 東, so/);
  });

  it("draws a column with a dot in its name, and days as they are written in any time zone", async () => {
    vi.stubEnv("TZ", "America/Los_Angeles");
    const rows = ["2024-03-01", new Date("2024-03-05"), "2024-03-09T00:30:00+09:00"].map((day) => ({
      day,
      "U.S. sales": 7,
    }));
    const day = { field: "day", type: "ordinal", timeUnit: "yearmonthdate" };
    const { svg } = await svgOf({
      data: { values: rows },
      mark: "bar",
      encoding: { x: day, y: { ...y, field: "U.S. sales" } },
    });
    expect(svg.match(/(?<=>)\w+ \d\d(?=, 2024<)/g)).toEqual(["Mar 01", "Mar 05", "Mar 09"]);
    expect(svg).toContain(">U.S. sales<");
  });

  it("is shown to the model with its note, is the answer, and is an artifact", async () => {
    const spec = JSON.stringify(bars({ title: "東" }));
    const code = [`const drawn = await chart({ spec: ${spec}, path: "a.svg" })`, "final_answer(drawn)"];
    const model = new ScriptedModel(code.map((each) => `\`\`\`js\n${each}\n\`\`\``));
    const { output, steps } = await new CodeAgent({ model, tools: [new ChartTool({ out: folder() })] }).run(
      "Draw",
    );
    expect(output).toMatchObject({ type: "image", mimeType: "image/png" });
    expect(steps.find(({ type }) => type === "action")).toMatchObject({
      media: [{ data: output.data }],
      artifacts: [{ path: "a.svg" }],
      observation: expect.stringContaining("lacks 東"),
    });
  });

  it("refuses to draw nothing", () =>
    expect(svgOf(bars({ transform: [{ filter: "datum.amount > 9" }] }))).rejects.toThrow("would be empty"));

  it("saves nothing outside its folder", async () => {
    const root = folder();
    const tool = new ChartTool({ out: join(root, "out") });
    await expect(use(tool, { spec: bars(), path: "../a.png" })).rejects.toThrow("outside the folder");
    await expect(use(tool, { spec: bars(), path: "a.jpg" })).rejects.toThrow(".png or .svg");
    expect(existsSync(join(root, "a.png"))).toBe(false);
  });
});

describe("an untrusted spec", () => {
  it("loads and links to nothing", async () => {
    const { url, requests } = await serve(() => [200, values]);
    const file = join(folder(), "rows.json");
    writeFileSync(file, JSON.stringify(values));
    const lookup = { lookup: "region", from: { data: { url }, key: "region", fields: ["amount"] } };
    for (const more of [
      { data: { url } },
      { data: { url: file } },
      { transform: [lookup] },
      { mark: { type: "bar", href: url } },
      { mark: { type: "bar", fill: `url(${url})` } },
    ])
      await expect(svgOf(bars(more))).rejects.toThrow("cannot load");
    await expect(svgOf(bars({ mark: { type: "image", url } }))).rejects.toThrow("must be one of");
    expect(requests).toEqual([]);
  });

  it("is refused when it is too large", async () => {
    await expect(svgOf(bars({ width: 50_000 }))).rejects.toThrow("The limit is 4000 a side");
    await expect(svgOf(bars({ data: { values: Array(100_001).fill({}) } }))).rejects.toThrow("100001 rows");
    const circular = bars();
    circular.layer = [circular];
    expect(() => plainSpec(circular)).toThrow("nested 40 deep");
  });

  it("is ended when its time is up", async () => {
    const spec = { data: { sequence: { start: 0, stop: 1e9 } }, mark: "tick", ...yOf("data") };
    await expect(use(new ChartTool({ timeoutMs: 500 }), { spec })).rejects.toThrow("limit of 500 ms");
  });
});

describe("fields", () => {
  const check = (spec) => checkSpec(plainSpec(spec));
  const total = { aggregate: [{ op: "sum", field: "amount", as: "total" }], groupby: ["region"] };

  it.each([
    ["a channel", bars(yOf("nope"))],
    ["a tooltip", bars({ encoding: { tooltip: [x, { field: "nope" }] } })],
    ["a sort", bars({ encoding: { x: { ...x, sort: { field: "nope" } } } })],
    ["a layer", { data: { values }, layer: [bars(), { mark: "line", ...yOf("nope") }] }],
    ["what layers share", { ...yOf("nope"), layer: [{ data: { values }, mark: "line" }] }],
    ["a facet", { data: { values }, facet: { row: { field: "nope" } }, spec: bars() }],
    ["a repeat", { repeat: ["amount", "nope"], spec: bars(yOf({ repeat: "repeat" })) }],
    ["a panel", { hconcat: [bars(), bars(yOf("nope"))] }],
    ["an expression", bars({ transform: [{ calculate: "datum['nope'] * 2", as: "b" }] })],
    ["a predicate", bars({ transform: [{ filter: { not: { field: "nope", gt: 1 } } }] })],
    ["a fold", bars({ transform: [{ fold: ["amount", "nope"] }] })],
  ])("lists the fields when %s names another", (_, spec) => {
    expect(() => check(spec)).toThrow('no field "nope". Its fields: "region", "amount".');
  });

  it.each([
    [total, '"region", "total"'],
    [{ pivot: "region", value: "amount" }, '"North", "South"'],
    [{ fold: ["amount"] }, '"region", "amount", "key", "value"'],
    [{ density: "amount" }, '"value", "density"'],
    [{ bin: true, field: "amount", as: "b" }, '"region", "amount", "b", "b_end"'],
    [{ window: [{ op: "rank", as: "rank" }] }, '"region", "amount", "rank"'],
  ])("knows the fields after %j", (step, fields) => {
    expect(() => check(bars({ transform: [step], ...yOf("nope") }))).toThrow(`Its fields: ${fields}.`);
  });

  it("follows a path into a row", () => {
    const data = { values: [{ a: { b: 1 } }] };
    expect(check(bars({ data, ...yOf("a.b") }))).toEqual([]);
    expect(() => check(bars({ data, ...yOf("a.c") }))).toThrow('no field "a.c"');
  });

  it("tells of values that are not of the field's type", () => {
    expect(check(bars(yOf("region")))).toEqual([
      '2 of the values of "region" are not numbers, such as "North".',
    ]);
    const years = {
      data: { values: [{ year: 2020 }] },
      encoding: { x: { field: "year", type: "temporal" } },
    };
    expect(() => check(bars(years))).toThrow("years as numbers");
  });

  it.each(["Asia/Tokyo", "America/Los_Angeles"])("keeps the day of a Date in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    const rows = [
      { local: new Date(2024, 2, 1), utc: new Date("2024-03-01"), late: new Date(2024, 2, 1, 23) },
    ];
    expect(plainSpec({ rows }).rows).toEqual([
      { local: "2024-03-01", utc: "2024-03-01", late: "2024-03-01T23:00:00.000" },
    ]);
  });
});
