import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { ROOT } from "./support";

const PROGRAM = `(() => {
  const times = [];
  const two = (n) => String(n).padStart(2, "0");
  for (const [year, month, day] of DAYS) {
    for (let half = -24; half < 72; half++) {
      const date = new Date(year, month, day, 0, half * 30);
      const set = (name, ...args) => new Date(year, month, day, 12)[name](...args);
      times.push(+date, date.getHours(), date.getSeconds(), date.getDay(), set("setMinutes", half * 30 - 720));
      times.push(new Date(year, month, day - 7, 0, half * 30).setDate(day), new Date(date).setYear(24));
      if (half < 0 || half > 47) continue;
      const clock = two(half >> 1) + (half % 2 ? ":30" : ":00");
      const iso = year + "-" + two(month + 1) + "-" + two(day);
      times.push(+new Date(iso + "T" + clock), Date.parse(month + 1 + "/" + day + "/" + year + " " + clock));
      times.push(+new Date([iso + " " + clock]), Date.parse(iso + "T" + clock + "+02:00"), Date.parse(iso));
    }
  }
  class Day extends Date {}
  const odd = [new Date(NaN).setHours(1), new Date(NaN).setFullYear(2024), +new Date(null), +new Date(undefined)];
  return [...times, ...odd, new Day(2024, 1) instanceof Day, new Date(0).constructor === Date, typeof Date()];
})()`;

// A thread keeps the zone that it started with, so each zone gets a process.
const BOTH = `import { LocalExecutor } from "./dist/index.js";
const code = process.argv[1];
const { value, error } = await (await new LocalExecutor().open()).run(code);
console.log(JSON.stringify({ error, sandbox: value, node: (0, eval)(code) }));`;

it.each([
  ["America/Los_Angeles", "[[2024, 2, 10], [2024, 10, 3], [1883, 10, 18]]"],
  ["Europe/Berlin", "[[2024, 2, 31], [2024, 9, 27]]"],
  ["Australia/Lord_Howe", "[[2024, 3, 7], [2024, 9, 6]]"],
  ["America/Sao_Paulo", "[[2018, 10, 4], [2018, 1, 17]]"],
  ["Pacific/Apia", "[[2011, 11, 30]]"],
  ["Asia/Shanghai", "[[1899, 11, 30]]"],
])("has Node's local times around the changes of the clocks in %s", async (zone, days) => {
  const args = ["--input-type=module", "-e", BOTH, PROGRAM.replace("DAYS", days)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT, env: { TZ: zone } });
  const { error, sandbox, node } = JSON.parse(stdout);
  expect(error).toBeUndefined();
  expect(sandbox).toEqual(node);
});
