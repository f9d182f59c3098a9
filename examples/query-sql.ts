// Text to SQL with a join. The first query is wrong, and the error leads to the second. Needs better-sqlite3.
// Run: npm run example -- query-sql
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CodeAgent, LiteLLMModel } from "smolact";
import { ScriptedModel } from "smolact/testing";
import { SqlTool } from "smolact/tools";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
console.log(await sql("SELECT name, SUM(tips) AS total FROM receipts JOIN waiters ON waiters.id = waiter_id GROUP BY name ORDER BY total DESC"));
~~~`,
      `~~~js
const { rows } = await sql("SELECT name, SUM(tip) AS total FROM receipts JOIN waiters ON waiters.id = waiter_id GROUP BY name ORDER BY total DESC");
final_answer(rows[0]);
~~~`,
    ]);

const folder = mkdtempSync(join(tmpdir(), "diner-"));
const sqlite = join(folder, "diner.db");
writeFileSync(sqlite, "");
const setup = [
  "CREATE TABLE waiters (id INTEGER PRIMARY KEY, name TEXT)",
  "CREATE TABLE receipts (waiter_id INTEGER REFERENCES waiters, price REAL, tip REAL)",
  "INSERT INTO waiters VALUES (1, 'Waiter A'), (2, 'Waiter B')",
  "INSERT INTO receipts VALUES (1, 40, 5), (2, 20, 3), (2, 30, 4.5)",
];
const writer = await SqlTool.open({ sqlite, readOnly: false });
for (const query of setup) await writer.execute({ query });

// By default the tool can only read.
const sql = await SqlTool.open({ sqlite, name: "sql" });
const agent = new CodeAgent({ model, tools: [sql] });
const { output, steps } = await agent.run("Which waiter got the most in tips, and how much?");
for (const step of steps) {
  if (step.type === "action" && step.error) console.log("Corrected:", step.error.message);
}
console.log(output);
rmSync(folder, { recursive: true });
