import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { js } from "../packages/core/src/fixtures/replies";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { ROOT, scratch, start } from "./support";

const LONG = { timeout: 60_000 };
const SALES = "region,amount\nNorth,3\nSouth,5\n";
const TOTAL = `(await query("select sum(amount) as n from 'sales.csv'")).rows[0].n`;

/** A folder with sales.csv, and the command line with a scripted server for its model. */
async function setUp(blocks, home = ROOT) {
  const cwd = scratch();
  const { url, requests } = await provider(
    chat,
    blocks.map((code) => ({ text: js(code) })),
  );
  writeFileSync(join(cwd, "sales.csv"), SALES);
  writeFileSync(join(cwd, ".env"), "SMOLACT_API_KEY=dummy");
  const model = ["--model", "m", "--base-url", `${url}/v1`];
  const launch = (...args) =>
    start("node", [join(home, "dist/cli.js"), ...args, ...model], { cwd, input: "" });
  const say = (input, ...args) =>
    start("node", [join(home, "dist/cli.js"), "chat", ...args, ...model], { cwd, input }).done;
  return { cwd, requests, launch, say };
}

it("queries a table inside an attached zip, and goes on past a file of an unknown kind", async () => {
  const { cwd, launch } = await setUp([
    `const { rows } = await query("select fee from 'export/inner.zip/2024/Zürich.csv' union all select n from 'export/a (2).csv' order by 1");
    final_answer([rows.map(({ fee }) => fee), export_file["up.txt"], blob_dat.length].join(" "))`,
  ]);
  const zip = readFileSync(join(ROOT, "packages/tools/src/fixtures/documents/python.zip"));
  writeFileSync(join(cwd, "export"), zip);
  writeFileSync(join(cwd, "blob.dat"), Buffer.alloc(9));
  const { done } = launch("Sum", "--file", "export", "--file", "blob.dat");
  expect(await done).toMatchObject({ code: 0, stdout: "2,12 up 9\n" });
});

it("gives the data tools for --file, over that file alone", async () => {
  const { cwd, launch } = await setUp([
    `await chart({ spec: { data: { values: sales_csv }, mark: "point" }, path: "a.svg" });
    const other = await read_table("other.csv").catch(() => "refused");
    final_answer(${TOTAL} + " " + other)`,
  ]);
  writeFileSync(join(cwd, "other.csv"), SALES);
  expect(await launch("Sum", "--file", "sales.csv").done).toMatchObject({ code: 0, stdout: "8 refused\n" });
  expect(readFileSync(join(cwd, "smolact-out/a.svg"), "utf8")).toMatch(/^<svg/);
});

it.each([
  ["with", ["--file", "sales.csv"], `total + ${TOTAL}`],
  ["without", [], "total * 2"],
])("resumes a run that queried a file, %s --file", async (_, again, answer) => {
  const { cwd, launch } = await setUp([
    `const total = ${TOTAL}; await user_input("Go?")`,
    `final_answer(${answer})`,
  ]);
  const flags = ["--store", "runs", "--tools", "user_input"];
  const { stderr } = await launch("Sum", "--id", "r", "--file", "sales.csv", ...flags).done;
  expect(stderr).toMatch(/smolact resume r .*--file sales.csv/);
  const [, call] = /(\S+) waits for a decision/.exec(stderr);
  const resumed = await launch("resume", "r", "--answer", `${call}=yes`, ...again, ...flags).done;
  expect(resumed).toMatchObject({ code: 0, stdout: "16\n" });
  expect(existsSync(join(cwd, "smolact-out"))).toBe(false);
});

it("gives only the variable where the peers are not installed", async () => {
  const home = scratch();
  for (const path of ["dist", "package.json"])
    cpSync(join(ROOT, path), join(home, path), { recursive: true });
  mkdirSync(join(home, "node_modules"));
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((each) => !/^vega|^\./.test(each)))
    symlinkSync(join(ROOT, "node_modules", name), join(home, "node_modules", name));
  vi.stubEnv("NODE_PATH", "");
  onTestFinished(vi.unstubAllEnvs);
  const { launch, requests } = await setUp(["final_answer(sales_csv.length)"], home);
  expect(await launch("Count", "--file", "sales.csv").done).toMatchObject({ code: 0, stdout: "2\n" });
  expect(JSON.stringify(requests[0].body)).not.toContain("write_table");
});

it("gives the data tools for a file that is attached on the page", async () => {
  const { launch, requests } = await setUp([
    `await write_table({ path: "copy.csv", rows: (await query("from 'HASH/sales.csv'")).rows })`.replace(
      "HASH",
      createHash("sha256").update(SALES).digest("hex").slice(0, 12),
    ),
    "final_answer('saved')",
  ]);
  const { child, output, done } = launch("ui");
  onTestFinished(() => child.kill("SIGTERM") && done);
  const url = new URL(await vi.waitUntil(() => output.stdout, LONG));
  const cookies = (await fetch(url, { redirect: "manual" })).headers.getSetCookie();
  const headers = { origin: url.origin, cookie: cookies.map((each) => each.split(";")[0]).join("; ") };
  const address = `${url.origin}/chats/one`;
  const body = new FormData();
  body.set("task", "Copy it");
  body.set("file", new File([SALES], "sales.csv"));
  expect((await fetch(`${address}/send`, { method: "POST", headers, body })).status).toBe(204);
  await vi.waitUntil(() => requests.length === 2, LONG);
  expect(JSON.stringify(requests[0].body)).toMatch(/query can read '\w+\/sales.csv'/);
  expect(await (await fetch(`${address}/artifacts/0`, { headers })).text()).toMatch(/North,3\s+South,5/);
});

it("keeps a stored chat's variable that has a data tool's name when a table is attached", async () => {
  const { say } = await setUp([
    `const chart = "mine"; final_answer("kept")`,
    "final_answer(chart + sales_csv.length)",
  ]);
  const flags = ["--store", "runs", "--id", "c"];
  await say("Keep it\n", ...flags);
  expect((await say("Show it\n", "--file", "sales.csv", ...flags)).stdout).toBe("mine2\n");
});

it("gives one visitor's upload and its tools to no other visitor, and removes the copy", async () => {
  const temporary = scratch();
  const path = `${createHash("sha256").update(SALES).digest("hex").slice(0, 12)}/sales.csv`;
  const { cwd, launch, requests } = await setUp([
    `const query = "mine"; final_answer("kept")`,
    `final_answer("rows: " + (await query("from '${path}'")).rows.length)`,
    `console.log("it is " + query)`,
    "final_answer('done')",
    `await query("from '${path}'")`,
    "final_answer('done')",
  ]);
  vi.stubEnv("TMPDIR", temporary);
  onTestFinished(vi.unstubAllEnvs);
  const { child, output, done } = launch("ui");
  onTestFinished(() => child.kill("SIGTERM") && done);
  const url = new URL(await vi.waitUntil(() => output.stdout, LONG));
  async function visitor() {
    const cookies = (await fetch(url, { redirect: "manual" })).headers.getSetCookie();
    const headers = { origin: url.origin, cookie: cookies.map((each) => each.split(";")[0]).join("; ") };
    return async (untilRequests, file) => {
      const body = new FormData();
      body.set("task", "Go");
      if (file) body.set("file", file);
      const send = () => fetch(`${url.origin}/chats/one/send`, { method: "POST", headers, body });
      await vi.waitUntil(async () => (await send()).status === 204, LONG);
      await vi.waitUntil(() => requests.length === untilRequests, LONG);
      return JSON.stringify(requests.at(-1).body);
    };
  }
  const [first, second, third] = [await visitor(), await visitor(), await visitor()];
  await first(1);
  await second(2, new File([SALES], "sales.csv"));
  const seen = await first(4);
  expect(seen).toContain("it is mine");
  expect(seen).not.toContain("write_table");
  expect(await third(6, new File(["a\n1\n"], "own.csv"))).toContain("no such file");
  const copies = () => readdirSync(temporary).filter((name) => name.startsWith("smolact-"));
  expect(copies()).toHaveLength(2);
  expect(existsSync(join(cwd, "smolact-out"))).toBe(false);
  child.kill("SIGTERM");
  await done;
  expect(copies()).toEqual([]);
});
