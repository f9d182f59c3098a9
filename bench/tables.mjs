// read_table on 100,000 rows and on a million, each in a process of its own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ReadTableTool } from "../dist/tools.js";
import { mebibytes, table, time } from "./measure.mjs";

if (process.argv[2]) {
  const before = mebibytes(process.memoryUsage.rss());
  const read = async () =>
    assert.equal(
      (await new ReadTableTool({ root: process.argv[2] }).execute({ path: "t.csv" })).rows[3].amount,
      3.25,
    );
  console.log(JSON.stringify([await time(read), process.resourceUsage().maxRSS / 1024 - before]));
} else {
  const root = mkdtempSync(join(tmpdir(), "smolact-"));
  const [small, large] = [1e5, 1e6].map((count) => {
    const rows = Array.from(
      { length: count },
      (_, n) => `${n};Customer ${n % 5000};${n % 900},25;2024-03-15;0${n % 99}`,
    );
    writeFileSync(join(root, "t.csv"), `id;name;amount;day;code\n${rows.join("\n")}`);
    return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), root]));
  });
  rmSync(root, { recursive: true });
  table(
    "read_table",
    ["rows", "ms", "peak MiB added"],
    [
      ["100,000", ...small],
      ["1,000,000", ...large],
      ["ratio", large[0] / small[0], large[1] / small[1]],
    ],
  );
}
