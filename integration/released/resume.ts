import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { listRuns } from "../../dist/index.js";
import { ROOT, scratch } from "../support";
import { approveAll, scenarios } from "./scenarios.mjs";
import { FOLDER_MARK, worldOf } from "./world.mjs";

export const RELEASED = join(ROOT, "integration/released");

/** Each release has a folder, named after its version. */
export const versions = readdirSync(RELEASED).filter((name) => /^\d/.test(name));

/** The scenarios that a release has stored. */
export const journalsOf = (version) =>
  readdirSync(join(RELEASED, version, "journals")).map((file) => basename(file, ".jsonl"));

/** Finishes a copy of a stored journal with the present build, and checks all that its scenario expects. */
export async function expectToResume(version, id, options = {}) {
  const { stored = ["paused"], finish = approveAll, hears = [], forgets = [], ...scenario } = scenarios[id];
  const folder = scratch();
  const journal = readFileSync(join(RELEASED, version, "journals", `${id}.jsonl`), "utf8");
  mkdirSync(join(folder, "runs"));
  writeFileSync(join(folder, "runs", `${id}.jsonl`), journal.replaceAll(FOLDER_MARK, folder));
  const world = await worldOf(ROOT, { folder, ...options });

  const runs = await listRuns(world.shared.store);
  expect(runs.map(({ state }) => state)).toEqual(stored);
  const { pending, steps } = runs.at(-1);
  const result = await finish({ ...world, id, pending, agent: scenario.agent(world) });

  const output = typeof scenario.answer === "function" ? scenario.answer(pending) : scenario.answer;
  expect([result.state, result.output]).toEqual(["success", output]);
  expect(world.effects).toEqual(scenario.effects);
  for (const { requests, replies } of world.scripts) expect(requests).toHaveLength(replies.length);

  const messages = world.scripts.flatMap(({ requests }) => requests.flatMap((request) => request.messages));
  const heard = JSON.stringify(messages.filter(({ role }) => role !== "system"));
  for (const text of hears) expect(heard).toContain(JSON.stringify(text).slice(1, -1));
  for (const text of forgets) expect(heard).not.toContain(text);

  const after = await listRuns(world.shared.store);
  expect(after.filter(({ state }) => state !== "success")).toEqual([]);
  expect(after[runs.length - 1].steps.slice(0, steps.length)).toEqual(steps);
}
