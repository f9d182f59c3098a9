import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, start } from "./support";

it("analyses the public data file under npm start, and says that the model is scripted", async () => {
  const rain = readFileSync(join(ROOT, "node_modules/vega-datasets/data/seattle-weather.csv"), "utf8")
    .split("\n")
    .filter((line) => line.startsWith("2015-12"))
    .reduce((sum, line) => sum + Number(line.split(",")[1]), 0);
  const { code, stdout, stderr } = await start("npm", ["start"]).done;
  expect(code).toBe(0);
  expect(stdout).toContain(`2015-12, with ${rain.toFixed(1)} mm`);
  expect(readFileSync(/The chart: (.*)/.exec(stdout)[1], "latin1")).toMatch(/^\x89PNG/);
  expect(stdout + stderr).toMatch(/SCRIPTED.*--model/s);
});
