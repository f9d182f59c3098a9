// A CodeAgent beside `ai` with its code mode. Each figure is the median of new processes, taken in turns.
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { CODE_MODE, install, pack } from "./install.mjs";
import { median, table } from "./measure.mjs";

const CASES = [
  { name: "step", title: "a step with a tool call", rounds: 3 },
  { name: "many", title: "200 runs of three such steps", rounds: 3 },
  { name: "first", title: "a new process to its first answer", rounds: 15 },
];

const apps = [
  { side: "smolact", cwd: install(pack()) },
  { side: "@ai-sdk/code-mode", cwd: install(...CODE_MODE) },
];
for (const { cwd } of apps) copyFileSync(new URL("code-mode-app.mjs", import.meta.url), join(cwd, "app.mjs"));

const rows = CASES.map(({ name, title, rounds }) => {
  /** @type {number[][]} */
  const times = apps.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { side, cwd }] of apps.entries())
      times[index].push(Number(execFileSync(process.execPath, ["app.mjs", side, name], { cwd })));
  }
  const [ours, theirs] = times.map(median);
  return [title, ours, theirs, ours / theirs];
});
table("Beside code mode, with scripted models", ["", "smolact (ms)", "code mode (ms)", "× code mode"], rows);
