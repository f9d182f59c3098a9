import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { scratch } from "@smolact/base/fixtures";
import fc from "fast-check";
import { expect, it } from "vitest";
import { add, since, storeContract } from "../fixtures/store-contract";
import { FileStore } from "./file-store";

let folder: string;
const make = () => {
  folder = join(scratch(), "runs");
  return new FileStore(folder);
};
storeContract(make, (_, id) => utimesSync(join(folder, `${id}.lock/1`), 1, 1));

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

it("keeps a cache private, none for a run that is gone, and none at all if told so", async () => {
  const store = make();
  await add(store, [{}]);
  for (const id of ["a", "gone"]) await store.writeCache(id, new Uint8Array(1));
  expect(readdirSync(folder)).toEqual(["a.cache", "a.jsonl"]);
  expect(statSync(join(folder, "a.cache")).mode & 0o777).toBe(0o600);
  const plain = new FileStore(folder, { cache: false });
  expect(["readCache" in plain, "writeCache" in plain]).toEqual([false, false]);
  await plain.delete("a");
  expect(readdirSync(folder)).toEqual([]);
});

it("notices a journal that was edited in place, and numbers a damaged line from the top", async () => {
  const store = make();
  const [path, padding] = [join(folder, "a.jsonl"), { text: "x".repeat(10_000) }];
  const old = await add(store, [padding, { total: 50 }, padding]);
  writeFileSync(path, readFileSync(path, "utf8").replace("50", "99"));
  utimesSync(path, 1, 1);
  const edited = await since(store, old);
  expect(edited).toMatchObject({ entries: [padding, { total: 99 }, padding], partial: false });
  appendFileSync(path, "{oops\n");
  await expect(store.hold("a", { after: edited.end })).rejects.toThrow("line 4");
});

it("keeps the earlier entries when it tidies a torn line after a position", async () => {
  const store = make();
  const after = await add(store, [{ a: 1 }]);
  appendFileSync(join(folder, "a.jsonl"), '{"b":2}\n{"to');
  const held = await store.hold("a", { after });
  expect(held).toMatchObject({ entries: [{ b: 2 }], partial: true });
  await held.append([{ c: 3 }]).finally(held.release);
  expect(await store.read("a")).toEqual([{ a: 1 }, { b: 2 }, { c: 3 }]);
  expect(await since(store, held.position())).toMatchObject({ entries: [], partial: true });
});

it("adds nothing to a journal that was removed while it was held", async () => {
  const store = make();
  await add(store, [{ a: 1 }]);
  const held = await store.hold("a");
  rmSync(join(folder, "a.jsonl"));
  await expect(held.append([{ b: 2 }]).finally(held.release)).rejects.toMatchObject({ kind: "lost" });
  expect(readdirSync(folder)).toEqual([]);
});

it("lists stray things beside the runs, and calls them unreadable", async () => {
  const store = make();
  await add(store, [{}]);
  const long = "y".repeat(200);
  mkdirSync(join(folder, "x.jsonl"));
  for (const name of [long, "a - Copy", "._a"]) writeFileSync(join(folder, `${name}.jsonl`), "{}\n");
  expect(await store.list()).toEqual(["a", "x", long]);
  for (const id of ["x", long, "a - Copy"])
    await expect(store.read(id)).rejects.toMatchObject({ kind: "unreadable" });
});

it("keeps no cache behind the back of a subclass that has its own hold", () => {
  class Encrypting extends FileStore {
    hold(id) {
      return super.hold(id);
    }
  }
  expect(new Encrypting("unused").writeCache).toBeUndefined();
  expect(new Encrypting("unused", { cache: true }).writeCache).toBeTypeOf("function");
});

it("gives the lock, or says that it is held, while others take and free it", async () => {
  const store = new FileStore(scratch());
  const outcomes = new Set();
  const contend = async () => {
    for (let turn = 0; turn < 400; turn++) {
      const outcome = store.hold("a").then((held) => held.release());
      outcomes.add(await outcome.catch((error) => error.kind ?? error.message));
    }
  };
  await Promise.all([contend(), contend(), contend()]);
  expect(outcomes).toEqual(new Set([undefined, "held"]));
});
