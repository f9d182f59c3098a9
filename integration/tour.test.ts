// Runs the programs of the tour as they stand on the page, against a mock server with scripted replies.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { ollama } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { startPostgres } from "./postgres-servers";
import { ROOT, scratch, succeed, TSX } from "./support";

const SECTIONS = readFileSync(join(ROOT, "docs/tour.md"), "utf8").split("\n## ");
const js = (code) => ({ text: `\`\`\`js\n${code}\n\`\`\`` });

function blockOf(title, language) {
  const section = SECTIONS.find((each) => each.startsWith(title));
  return new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "ms").exec(section)[1];
}

async function run(program, replies) {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/smolact"));
  symlinkSync(join(ROOT, "node_modules/zod"), join(cwd, "node_modules/zod"));
  mkdirSync(join(cwd, "data"));
  writeFileSync(join(cwd, "data/sales.csv"), "region,amount\nNorth,1200\nSouth,800\nNorth,300\n");
  writeFileSync(join(cwd, "app.mts"), program);
  const { url } = await provider(ollama, replies);
  return succeed(TSX, ["app.mts"], { cwd, env: { OLLAMA_API_BASE: url } });
}

const FIBONACCI = js(`let [a, b] = [0n, 1n];
for (let i = 0; i < 100; i++) [a, b] = [b, a + b];
final_answer(String(a));`);
const CHART =
  js(`const { rows } = await query("select region, sum(amount) as total from 'sales.csv' group by 1");
const encoding = { x: { field: "region", type: "nominal" }, y: { field: "total", type: "quantitative" } };
final_answer(await chart({ spec: { data: { values: rows }, mark: "bar", encoding }, path: "totals.png" }));`);

it("prints the steps of a first run as the tour shows", async () => {
  const withoutRulesAndTimes = (text) => text.replace(/─+|^\[.*\]$/gm, "");
  const printed = await run(blockOf("A first run", "ts"), [FIBONACCI]);
  expect(withoutRulesAndTimes(printed)).toContain(withoutRulesAndTimes(blockOf("A first run", "text")));
});

it.each([
  ["Tools and a typed answer", [js(blockOf("Tools and a typed answer", "js"))]],
  ["Data and a chart", [CHART]],
  ["A chat", [{ text: "Hello! What would you like to know about them?" }, js("final_answer(3 * 12)")]],
  ["Approval", [js('final_answer(await refund({ order: "17", euros: 250 }))')]],
  [
    "Managers and workers",
    [
      js('final_answer(await clerk("How much tea is left?"))'),
      { calls: [{ name: "get_stock", input: { item: "tea" } }] },
      { text: "We have 2 units of tea." },
    ],
  ],
])("prints what the tour shows under %s", async (title, replies) => {
  expect(await run(blockOf(title, "ts"), replies)).toBe(blockOf(title, "text"));
});

it("answers a request as the tour's deployed route does", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  const program = `${blockOf("Deployment", "ts").replace(/postgres:[^"]+/, postgres.url)}
    const response = await POST(new Request("http://127.0.0.1/", { method: "POST", body: "task" }));
    console.log(await response.text());
    process.exit();`;
  expect(await run(program, [FIBONACCI])).toBe(blockOf("Deployment", "text"));
});
