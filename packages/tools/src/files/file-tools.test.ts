import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { PreparedTool } from "@smolact/core";
import { expect, it } from "vitest";
import { ReadFileTool } from "../documents/read-file-tool";
import { folder, use } from "../fixtures/setup";
import { ReadTableTool } from "../tables/read-table-tool";
import { ListFilesTool, WriteFileTool } from "./file-tools";

function setUp() {
  const outer = folder({
    secret: "secret",
    "root/a.txt": Buffer.from("\uFEFFé\r\n", "utf16le"),
    "root/big": "x".repeat(99),
  });
  const root = join(outer, "root");
  symlinkSync(outer, join(root, "out"));
  symlinkSync(join(outer, "new"), join(root, "dangling"));
  const [read, write, list, table] = [ReadFileTool, WriteFileTool, ListFilesTool, ReadTableTool].map(
    (Kind) => new Kind({ root, maxBytes: 50 }),
  );
  return { outer, root, read, write, list, table };
}

it("reads, writes and lists, following no link", async () => {
  const { root, read, write, list } = setUp();
  expect(await use(read, "a.txt")).toEqual({ content: "é\n" });
  chmodSync(join(root, "a.txt"), 0o600);
  await use(write, { path: "a.txt", content: "new" });
  expect(statSync(join(root, "a.txt")).mode & 0o777).toBe(0o600);
  expect(await use(write, { path: "x/y.bin", content: new Uint8Array([1]) })).toEqual({
    path: "x/y.bin",
    bytes: 1,
  });
  expect((await use(list, { recursive: true })).entries.map(({ path, type }) => `${path} ${type}`)).toEqual([
    "a.txt file",
    "big file",
    "dangling link",
    "out link",
    "x folder",
    "x/y.bin file",
  ]);
});

it("never shows half of a file that is being replaced", async () => {
  const root = folder({ f: "a".repeat(1e6) });
  const writes = Promise.all(
    ["b", "c", "d"].map((letter) =>
      new WriteFileTool({ root }).execute({ path: "f", content: letter.repeat(1e6) }),
    ),
  );
  for (let n = 0; n < 20; n++)
    expect((await new ReadFileTool({ root }).execute({ path: "f" })).content).toHaveLength(1e6);
  await writes;
  expect(readdirSync(root)).toEqual(["f"]);
});

it.each(["../secret", "out/secret", "out/new", "dangling", "x/../../secret", "a\0"])(
  "lets %j leave no root",
  async (path) => {
    const { outer, read, write, list, table } = setUp();
    for (const [tool, input] of [[read], [list], [table], [write, { content: "" }]]) {
      await expect(use(tool, { path, ...input })).rejects.toThrow(
        /outside the folder|no such file|not a valid path/,
      );
    }
    expect([readdirSync(outer), readFileSync(join(outer, "secret"), "utf8")]).toEqual([
      ["root", "secret"],
      "secret",
    ]);
  },
);

it("declares that write_file takes text or bytes, and not any object", async () => {
  const { declaration } = await PreparedTool.of(setUp().write);
  expect(declaration).toContain("content: string | Uint8Array /*");
});

it("holds to its size limit", async () => {
  const { read, write } = setUp();
  await expect(use(read, "big")).rejects.toThrow("The limit is 50");
  await expect(use(write, { path: "b", content: "x".repeat(51) })).rejects.toThrow("The limit is 50");
});
