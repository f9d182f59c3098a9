import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { open } from "../fixtures/open";
import { LocalExecutor } from "./local-executor";

async function setUp(options = {}) {
  const root = mkdtempSync(join(tmpdir(), "smolact-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of ["data", "out", "out/keep"]) mkdirSync(join(root, folder));
  writeFileSync(join(root, "secret"), "secret");
  writeFileSync(join(root, "data/a.txt"), "é");
  symlinkSync("a.txt", join(root, "data/inside"));
  symlinkSync(join(root, "secret"), join(root, "out/file"));
  symlinkSync(root, join(root, "out/folder"));
  symlinkSync(join(root, "new"), join(root, "out/dangling"));
  const mounts = {
    "/data": join(root, "data"),
    "/keep": join(root, "out/keep"),
    "/out": { path: join(root, "out"), writable: true },
  };
  const sandbox = await open(new LocalExecutor({ mounts, ...options }));
  await sandbox.run("const fs = require('node:fs')");
  return { root, sandbox };
}

it("reads, writes and lists through fs, fs/promises and path", async () => {
  const { root, sandbox } = await setUp();
  const { value, error } = await sandbox.run(`
    import { readFile, appendFile, mkdir } from "node:fs/promises";
    import path from "path";
    await mkdir("/out/x/y", { recursive: true });
    fs.copyFileSync("/data/inside", "/out/x/y/b");
    await appendFile(path.join("/out", "x", "y/b"), Buffer.from("!"));
    fs.renameSync("/out/x/y/b", "/out/x/c");
    fs.rmSync("/out/x/y", { recursive: true });
    fs.unlinkSync("/out/file");
    [await readFile("/data/a.txt"), fs.readdirSync("/"), fs.readdirSync("/out/x", { recursive: true }),
     fs.statSync("/out/x/c").size, fs.existsSync("/data/no"), path.resolve("a"),
     await new Promise((done) => fs.readFile("/data/no", (error) => done(error.code)))]`);
  expect(error).toBeUndefined();
  expect(value).toEqual([Buffer.from("é"), ["data", "keep", "out"], ["c"], 3, false, "/a", "ENOENT"]);
  expect(readFileSync(join(root, "out/x/c"), "utf8")).toBe("é!");
  expect(existsSync(join(root, "secret"))).toBe(true);
});

it.each([
  ["readFileSync('/data/../secret')", "EACCES"],
  ["readFileSync('/database/a.txt')", "EACCES"],
  ["readFileSync('/out/file')", "EACCES"],
  ["readFileSync('/out/folder/secret')", "EACCES"],
  ["readdirSync('/out/folder')", "EACCES"],
  ["readFileSync('/data/a.txt\\0')", "ERR_INVALID_ARG_VALUE"],
  ["writeFileSync('/out/file', '')", "EACCES"],
  ["writeFileSync('/out/folder/new', '')", "EACCES"],
  ["writeFileSync('/out/dangling', '')", "ENOENT"],
  ["mkdirSync('/out/folder/new/deep', { recursive: true })", "EACCES"],
  ["rmSync('/out/folder/secret')", "EACCES"],
  ["rmSync('/out', { recursive: true })", "EBUSY"],
  ["renameSync('/data/a.txt', '/out/a')", "EROFS"],
  ["writeFileSync('/data/a.txt', '')", "EROFS"],
  ["writeFileSync('/out/keep/a', '')", "EROFS"],
])("refuses %s, and names no path of the host", async (call, code) => {
  const { root, sandbox } = await setUp();
  const { error } = await sandbox.run(`fs.${call}`);
  expect(error.message).toContain(`${code}: `);
  expect(error.message).not.toContain(root);
  expect(readFileSync(join(root, "secret"), "utf8")).toBe("secret");
  expect(existsSync(join(root, "new"))).toBe(false);
});

it("holds writes to the quota across steps", async () => {
  const { root, sandbox } = await setUp({ maxWriteBytes: 10_000 });
  const write = "fs.appendFileSync('/out/log', 'x'.repeat(4000))";
  expect((await sandbox.run(write)).error).toBeUndefined();
  expect((await sandbox.run(write)).error.message).toContain("write quota of 10000 bytes");
  expect(readFileSync(join(root, "out/log"))).toHaveLength(4000);
});

it("has no files without a mount, even if fs may be imported", async () => {
  const sandbox = await open(new LocalExecutor({ authorizedImports: ["fs"] }));
  expect((await sandbox.run("require('fs').readdirSync('.')")).error.message).toContain("mounted: none");
});

it("refuses to mount a folder that is not there", () => {
  expect(() => new LocalExecutor({ mounts: { "/data": "no-such-folder" } })).toThrow("no such folder");
});
