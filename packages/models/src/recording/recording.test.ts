import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CodeAgent, ScriptedModel } from "@smolact/core";
import { add, js } from "@smolact/core/fixtures";
import { afterAll, expect, it } from "vitest";
import { recordModel, replayModel } from "./recording";

const folder = mkdtempSync(join(tmpdir(), "smolact-"));
afterAll(() => rmSync(folder, { recursive: true }));
const released = fileURLToPath(new URL("../fixtures/recording-v1.jsonl", import.meta.url));
const solve = async (model, tasks, options = {}) =>
  Promise.all(
    tasks.map(async (task) => (await new CodeAgent({ model, tools: [add], ...options }).run(task)).output),
  );

it("replays what it recorded, in any order of runs", async () => {
  const path = join(folder, "new/a.jsonl");
  const real = new ScriptedModel(({ messages }) =>
    js(
      messages.length === 2
        ? `const n = await add({ a: ${messages[1].content}, b: 1 }); n`
        : "final_answer(n)",
    ),
  );
  expect(await solve(recordModel(real, path), ["1", "2"])).toEqual([2, 3]);
  expect(await solve(replayModel(path, { strict: true }), ["2", "1"])).toEqual([3, 2]);
  await expect(solve(replayModel(path, { strict: true }), ["1"], { instructions: "New." })).rejects.toThrow(
    "Record it again",
  );
  await expect(solve(replayModel(path), ["3"])).rejects.toThrow("Record it again");
});

it("replays a version 1 recording under other prompts, also as Windows saves it", async () => {
  const path = join(folder, "windows.jsonl");
  writeFileSync(path, `\uFEFF${readFileSync(released, "utf8").replaceAll("\n", "\r\n")}\r\n`, "utf16le");
  for (const file of [released, path])
    expect(await solve(replayModel(file), ["2"], { instructions: "New." })).toEqual([3]);
});

it.each([
  ["{}\n{", "line 2"],
  ["{}", "not a recording"],
  ['{"format":"smolact-recording","version":9}', "Upgrade"],
])("refuses the file %j", (text, words) => {
  writeFileSync(join(folder, "bad"), text);
  expect(() => replayModel(join(folder, "bad"))).toThrow(words);
});
