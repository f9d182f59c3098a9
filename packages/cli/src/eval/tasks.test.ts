import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { readTasks } from "./tasks";

function tasksOf(csv) {
  const folder = mkdtempSync(join(tmpdir(), "smolact-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "tasks.csv"), csv);
  return readTasks(join(folder, "tasks.csv"), [], []);
}

it.each([
  ["03/15/2024", "04/20/2024"],
  ["1.50", "2"],
  ["50%", "7%"],
  ["1,2", "3"],
  ["None", "3"],
  ["NA", "4"],
  ["007", "12"],
  ["kg", "12"],
])("keeps %s and %s as typed, as answers and as questions", async (...typed) => {
  const tasks = await tasksOf(
    `Question,Final answer\n${typed.map((text) => `"${text}","${text}"`).join("\n")}`,
  );
  expect(tasks).toMatchObject(typed.map((text) => ({ question: text, answer: text })));
});

it.each(["xlsx", "xls", "ods"])("takes the answers of an %s file as its sheet shows them", async (kind) => {
  const tasks = await readTasks(fileURLToPath(new URL(`fixtures/tasks.${kind}`, import.meta.url)), [], []);
  expect(tasks.map(({ answer }) => answer)).toEqual([
    "03/15/2024",
    "1.50",
    "50%",
    "1,2",
    "None",
    "007",
    "12.5%",
  ]);
  expect(tasks[0].id).toBe("1");
});

it("gives a task the key that results files already have for it", async () => {
  expect(await tasksOf("id,question,answer,ordered\n1.0, Why? ,1.50,FALSE")).toMatchObject([
    { id: "1", key: "11de6b94ead588e1", ordered: false },
  ]);
});
