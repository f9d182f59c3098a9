import { expect, it } from "vitest";
import { inSandbox, onNode } from "../fixtures/compare-with-node";

/** Calls a method with each list of arguments, and answers with the results and the bytes that are left. */
const trial = (
  target,
  method,
  lists,
) => `const show = (x) => (x instanceof Uint8Array ? [Buffer.isBuffer(x), ...x] : x);
final_answer(${lists}.map((args) => {
  const b = Buffer.from("a,é,b€,a,bcdef");
  const whole = Buffer.concat([b], 16);
  try { return [String(args), show(${target}.${method}(...args)), show(b), show(whole)] }
  catch (error) { return [String(args), error.name] }
}))`;

const SEARCHES = `[[","], [",", 2], ["a,", -9], ["a,", -99], [",", 99], ["€"], [44], [300], [""], ["", 3], ["", 99], ["no"],
  ["2c62", "hex"], ["2c", 3, "hex"], [Buffer.from(",b")], [Uint8Array.of(44), null], [",", NaN], [{}], [], [",", "nope"]]`;

const CASES = [
  ["b", "indexOf", SEARCHES],
  ["b", "lastIndexOf", SEARCHES],
  ["b", "includes", SEARCHES],
  [
    "b",
    "fill",
    `[["ab"], ["é", 1, 6], ["ff", "hex"], ["ff", 2, "hex"], [257], [""], [Buffer.from("xy"), 3], [1, -1], [1, 0, 99], ["zz", "hex"], [true], []]`,
  ],
  [
    "b",
    "write",
    `[["xy"], ["xyz", 1, 2], ["€€", 0, 4], ["€", 16], ["ff", "hex"], ["ff", 1, "hex"], ["ab", 0, 3, "utf16le"], ["x", 99], ["x", -1], [5]]`,
  ],
  [
    "b",
    "toString",
    `[[], ["hex", -2], ["hex", 2, -1], ["latin1", 2, 4], [undefined, 1], ["utf8", 5, 99], ["nope"], ["hex", NaN, NaN]]`,
  ],
  ["b", "toLocaleString", `[[], ["hex"]]`],
  [
    "b",
    "copy",
    "[[], [[]], [Buffer.alloc(3)], [Buffer.alloc(3), 5], [Buffer.alloc(9), 1, 2, 4], [Buffer.alloc(3), -1], [Buffer.alloc(3), 0, -1], [Buffer.alloc(3), 0, 4, 2]]",
  ],
  [
    "b",
    "compare",
    `[[Buffer.from("a")], [Buffer.from("xa,"), 1, 3, 0, 2], [Buffer.from("b"), 1], [Buffer.from("b"), 0, 9], ["a"]]`,
  ],
  ["b", "equals", `[[Buffer.from("a")], ["a"], [[]]]`],
  ["b", "slice", "[[1, 3], [-2], []]"],
  ["b", "subarray", "[[1, 3], [-2]]"],
  ...[16, 32, 64].flatMap((bits) => ["b", "whole"].map((target) => [target, `swap${bits}`, "[[]]"])),
  [
    "Buffer",
    "from",
    `[[{}], [5], [new Date(0)], [new String("a")], [{ data: [1] }], [{ type: "Buffer", data: [1] }], [[257, "2"]], [new Uint16Array([258])], ["a", 1], [new Set([1])]]`,
  ],
  [
    "Buffer",
    "alloc",
    `[[3], [3, "ab"], [3, Buffer.from("xy")], [2, "ff", "hex"], [2, 7], [-1], ["3"], [], [2.5]]`,
  ],
  [
    "Buffer",
    "concat",
    `[[[]], [[], 2], [["a"]], [[[1]]], [[Buffer.from("abc")], 2], [[Buffer.from("a")], 3], ["a"]]`,
  ],
  ["Buffer", "byteLength", `[["é"], ["ff", "hex"], [new ArrayBuffer(2)], [5], [[1]]]`],
  ["Buffer", "compare", `[[Buffer.from("a"), Buffer.from("b")], [[1], [2]]]`],
  ["Buffer", "isEncoding", `[["UTF8"], ["nope"], []]`],
  ["Buffer", "of", "[[1, 2]]"],
  [
    "Reflect",
    "construct",
    `[[Buffer, ["ab"]], [Buffer, [2]], [Buffer, ["ff", "hex"]]].map((args) => Object.assign(args, { toString: () => "" }))`,
  ],
];

async function expectSame(code) {
  expect((await inSandbox([code])).value).toEqual((await onNode(code)).value);
}

it.each(CASES)("has Node's %s.%s", (target, method, lists) => expectSame(trial(target, method, lists)));

it.each(Object.keys(Buffer.prototype).filter((name) => /^(read|write)[A-Z]/.test(name)))(
  "has Node's %s",
  (name) => {
    const reads = "[[], [2], [2, 3], [3, 6], [16, 2], [-1, 1], [1.5, 1], ['1', 1], [0, 7]]";
    const values = name.includes("Big")
      ? "[1n, -2n, 2n ** 63n, 2n ** 64n, 1]"
      : "[1, -2, 200, 70000, 2 ** 32, -300.5, '7']";
    const writes = `${values}.flatMap((value) => [[value], [value, 1, 3], [value, 2, 6], [value, 17, 1]])`;
    return expectSame(trial("b", name, name.startsWith("read") ? reads : writes));
  },
);

it("lacks only the methods that Node does not document, and copyBytesFrom", async () => {
  const names = (object) =>
    JSON.stringify(Object.keys(object).filter((key) => typeof object[key] === "function"));
  const { value } = await inSandbox([
    `final_answer([...${names(Buffer)}.filter((name) => !Buffer[name]), ...${names(Buffer.prototype)}.filter((name) => !Buffer.prototype[name])])`,
  ]);
  expect(value.filter((name) => !/(Slice|Write)$|^inspect$/.test(name))).toEqual(["copyBytesFrom"]);
});

it.each(["$1", "$9", "lastMatch", "$&", "input", "leftContext"])(
  "refuses to read RegExp[%j]",
  async (name) => {
    const { logs } = await inSandbox([
      `/(a)/.test("a"); try { RegExp["${name}"] } catch (error) { print(error.message) }`,
    ]);
    expect(logs).toBe(`RegExp.${name} is not available. Use the result of match() or exec().`);
  },
);
