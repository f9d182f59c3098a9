import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import fc from "fast-check";
import { expect, it } from "vitest";
import { storeContract } from "../fixtures/store-contract";
import { FileStore } from "./file-store";

let folder: string;
const make = () => {
  folder = join(scratch(), "runs");
  return new FileStore(folder);
};
storeContract(make, (_, id) => utimesSync(join(folder, `${id}.lock/1`), 1, 1));

async function add(store, entries) {
  const held = await store.hold("a");
  await held.append(entries).finally(() => held.release());
}

it("keeps its files private, and leaves only the journal", async () => {
  await add(make(), [{}]);
  expect([
    statSync(folder).mode & 0o777,
    statSync(join(folder, "a.jsonl")).mode & 0o777,
    readdirSync(folder),
  ]).toEqual([0o700, 0o600, ["a.jsonl"]]);
});

it("goes on after a line that was torn at any byte", async () => {
  const store = make();
  await add(store, [{ a: "é" }, { b: "😀é" }]);
  const whole = readFileSync(join(folder, "a.jsonl"));
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: whole.indexOf("\n") + 1, max: whole.length - 2 }), async (length) => {
      writeFileSync(join(folder, "a.jsonl"), whole.subarray(0, length));
      await add(store, [{ c: 1 }]);
      expect(await store.read("a")).toEqual([{ a: "é" }, { c: 1 }]);
    }),
    { seed: 11, numRuns: 30 },
  );
});

it("goes on with a journal that Windows saved, and refuses one that is damaged", async () => {
  const store = make();
  await add(store, [{}]);
  writeFileSync(join(folder, "a.jsonl"), '\uFEFF{"a":"é"}\r\n\r\n', "utf16le");
  await add(store, [{ b: 1 }]);
  expect(await store.read("a")).toEqual([{ a: "é" }, { b: 1 }]);
  writeFileSync(join(folder, "a.jsonl"), "{}\n{oops\n{}\n");
  await expect(store.hold("a")).rejects.toThrow("line 2");
  await store.delete("a");
});
