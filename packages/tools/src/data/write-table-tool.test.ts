import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { CodeAgent, ScriptedModel } from "@smolact/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { WriteFileTool } from "../files/file-tools";
import { folder, use } from "../fixtures/setup";
import { ReadTableTool } from "../tables/read-table-tool";
import { requirePeers } from "./peers";
import { WriteTableTool } from "./write-table-tool";

const ROWS = [
  { name: 'Zoë, "Z"\nB', amount: -1.5, day: "2024-02-29", at: "2024-02-29T23:59:59", ok: true, code: "007" },
  { name: "a;b", amount: null, day: null, at: null, ok: false, code: "010" },
];

it.each(["csv", "tsv", "json", "jsonl", "xlsx"])("writes %s that reads back the same", async (format) => {
  const out = join(folder(), "new");
  const path = `a.${format}`;
  await use(new WriteTableTool({ out }), { path, rows: ROWS });
  expect((await use(new ReadTableTool({ root: out }), path)).rows).toEqual(ROWS);
});

it("keeps text that starts like a formula from being one in CSV, and says so", async () => {
  const out = folder();
  const rows = ["=1+1", "@a", "+a", "-a\nb", " =a", "-5", -5].map((cell) => ({ "=h": cell }));
  const { notes } = await use(new WriteTableTool({ out }), { path: "a.csv", rows });
  expect(readFileSync(join(out, "a.csv"), "utf8")).toBe("'=h\n'=1+1\n'@a\n'+a\n\"'-a\nb\"\n' =a\n-5\n-5\n");
  expect(notes).toEqual([expect.stringContaining("formula")]);
});

it("keeps the line of an empty cell in a CSV of one column", async () => {
  const out = folder();
  await use(new WriteTableTool({ out }), { path: "a.csv", rows: [{ a: null }, { a: 1 }] });
  expect(readFileSync(join(out, "a.csv"), "utf8")).toBe('a\n""\n1\n');
});

it.each([
  [{ path: "a.xls", rows: ROWS }, "must end in"],
  [{ path: "a.csv" }, "either rows or sheets"],
  [{ path: "a.csv", sheets: { a: ROWS } }, "Only an .xlsx"],
  [{ path: "a.csv", rows: [[1]] }, "Row 1 of rows is not an object"],
  [{ path: "../a.csv", rows: ROWS }, "outside the folder"],
  [{ path: "a.xlsx", sheets: { "a/b": ROWS } }, "cannot name a sheet"],
  [{ path: "a.xlsx", sheets: { a: ROWS, A: ROWS } }, "must differ"],
  [{ path: "a.xlsx", rows: [{ a: "x".repeat(40_000) }] }, "longer than"],
])("refuses bad input and writes nothing (%#)", async (input, error) => {
  const out = folder();
  await expect(use(new WriteTableTool({ out }), input)).rejects.toThrow(error);
  expect(readdirSync(out)).toEqual([]);
});

it("lets write_file save bytes under an .xlsx name, but not text", async () => {
  const tool = new WriteFileTool({ root: folder() });
  await expect(use(tool, { path: "a.XLSX", content: "a,b" })).rejects.toThrow("Use write_table");
  expect(await use(tool, { path: "a.xlsx", content: new Uint8Array(2) })).toEqual({
    path: "a.xlsx",
    bytes: 2,
  });
});

it("lists written files as the step's artifacts", async () => {
  const out = realpathSync(folder());
  const code = `await write_table({ path: "a.csv", rows: [{ a: 1 }] });
    await write_file({ path: "b/c.txt", content: "c" });
    final_answer(1);`;
  const model = new ScriptedModel([`\`\`\`js\n${code}\n\`\`\``]);
  const tools = [new WriteTableTool({ out }), new WriteFileTool({ root: out })];
  const { steps } = await new CodeAgent({ model, tools }).run("Write.");
  const artifactAt = (path) => {
    const { size, mtimeMs } = statSync(join(out, path));
    return { path, hostPath: join(out, path), size, modifiedAt: mtimeMs };
  };
  expect(steps.at(-1).artifacts).toEqual(["a.csv", "b/c.txt"].map(artifactAt));
});

it("names all missing peers in one command", () => {
  expect(() => requirePeers("dataTools", ["absent-a", "papaparse", "@absent/b"])).toThrow(
    "Run: npm install absent-a @absent/b",
  );
});

it("makes its folder only when it saves a file", async () => {
  const out = join(folder(), "new");
  const tool = new WriteTableTool({ out });
  expect(existsSync(out)).toBe(false);
  await use(tool, { path: "a.csv", rows: ROWS });
  expect(readdirSync(out)).toEqual(["a.csv"]);
});

it.each(["Asia/Tokyo", "America/Lima"])("keeps the day of local and of UTC midnights in %s", async (zone) => {
  vi.stubEnv("TZ", zone);
  onTestFinished(vi.unstubAllEnvs);
  const out = folder();
  const rows = [{ local: new Date(2024, 2, 1), utc: new Date("2024-03-01") }];
  await use(new WriteTableTool({ out }), { path: "a.csv", rows });
  expect(readFileSync(join(out, "a.csv"), "utf8")).toBe(
    "local,utc\n2024-03-01T00:00:00,2024-03-01T00:00:00\n",
  );
});
