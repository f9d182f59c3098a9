import { appendFileSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { FileStore } from "../dist/index.js";
import { add } from "../packages/stores/src/fixtures/store-contract";
import { scratch, succeed } from "./support";

/** What comes of an expression in a process whose files cannot grow past so many blocks. */
async function withRoomFor(blocks, folder, expression) {
  const program = `import { FileStore } from "./dist/index.js";
    const store = new FileStore(process.argv[1]);
    const add = (id, entries) => store.hold(id).then((held) => held.append(entries).finally(held.release));
    console.log(await ${expression}.then(() => "done", (error) => error.kind ?? error.code));`;
  const node = ["node", "--input-type=module", "-e", program, folder];
  return (await succeed("sh", ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", ...node])).trim();
}

it("leaves no lock on a full disk, and deletes there what is not held", async () => {
  const folder = scratch();
  const store = new FileStore(folder);
  await add(store, [{}]);
  expect(await withRoomFor(0, folder, 'store.hold("a")')).toBe("EFBIG");
  expect(readdirSync(folder)).toEqual(["a.jsonl"]);
  const held = await store.hold("a");
  expect(await withRoomFor(0, folder, 'store.delete("a")').finally(held.release)).toBe("held");
  expect([await withRoomFor(0, folder, 'store.delete("a")'), readdirSync(folder)]).toEqual(["done", []]);
});

it("keeps nothing of an append or a cache that did not fit", async () => {
  const folder = scratch();
  const store = new FileStore(folder);
  await add(store, [{ a: 1 }]);
  const entries = '[{ b: 2 }, { c: "x".repeat(9000) }]';
  for (const work of [
    `add("a", ${entries})`,
    `add("b", ${entries})`,
    'store.writeCache("a", Buffer.alloc(9000))',
  ])
    expect(await withRoomFor(2, folder, work)).toBe("EFBIG");
  expect([await store.read("a"), readdirSync(folder)]).toEqual([[{ a: 1 }], ["a.jsonl"]]);
});

it("takes over, tidies and reads a journal that is longer than a string can be", async () => {
  const folder = scratch();
  const store = new FileStore(folder);
  const text = "x".repeat(50e6);
  await add(
    store,
    Array.from({ length: 11 }, (_, n) => ({ n, text })),
  );
  appendFileSync(join(folder, "a.jsonl"), '{"torn');
  mkdirSync(join(folder, "a.lock"));
  writeFileSync(join(folder, "a.lock/1"), "");
  utimesSync(join(folder, "a.lock/1"), 1, 1);
  await add(store, [{ n: 11, text }]);
  expect((await store.read("a")).map((entry) => entry.text === text && entry.n)).toEqual([
    ...Array(12).keys(),
  ]);
});
