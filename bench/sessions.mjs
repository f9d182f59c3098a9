// What a turn costs as a stored session grows, as a ratio to its own early turns and to a store with no cache.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CodeAgent, FileStore } from "../dist/index.js";
import { median, table, time } from "./measure.mjs";

/** @typedef {{ ms: number, tokens: number, bytes: number }} Figures */

const MARKS = [2, 20, 200, 2000];
/** Each figure is the median of this many turns from its mark on. */
const SAMPLES = 9;
const MAX_CONTEXT_TOKENS = 4000;
const rows = Array.from({ length: 500 }, (_, id) => ({ id, customer: `Customer ${id}`, amount: id * 10.5 }));

// Every turn computes, leaves garbage behind, and changes a variable.
const CODE = `globalThis.turns = (globalThis.turns ?? 0) + 1;
Array.from({ length: 20_000 }, (_, n) => ({ n })).reduce((sum, { n }) => sum + n, 0);
final_answer(turns)`;

/** @param {{ open?: boolean, cache?: boolean, additionalArgs?: Record<string, unknown>, marks?: number[] }} options */
async function measure({ open, cache = true, additionalArgs, marks = MARKS }) {
  const folder = mkdtempSync(join(tmpdir(), "smolact-"));
  const path = join(folder, "chat.jsonl");
  let tokens = 0;
  /** @type {import("../dist/index.js").Model["generate"]} */
  const generate = async ({ messages }) => {
    if (messages.length === 1) return { content: "A summary." };
    tokens = Math.max(tokens, messages.reduce((sum, { content }) => sum + content.length, 0) / 3.5);
    return { content: `~~~js\n${CODE}\n~~~` };
  };
  const store = new FileStore(folder, { cache });
  const agent = new CodeAgent({
    model: { modelId: "scripted", generate },
    store,
    maxContextTokens: MAX_CONTEXT_TOKENS,
  });
  let session = agent.session({ id: "chat" });
  const figures = [];
  let times = [];
  let sizeAtMark = 0;
  for (let turn = 1; figures.length < marks.length; turn++) {
    const isTimed = turn >= marks[figures.length];
    if (turn === marks[figures.length]) sizeAtMark = statSync(path).size;
    // Between the marks a session stays open, unless a cache has to be as a stateless server would leave it.
    if (!open && (isTimed || cache)) {
      await session.close();
      session = agent.session({ id: "chat" });
    }
    const ms = await time(async () =>
      assert.equal((await session.run("Count.", { additionalArgs })).output, turn),
    );
    if (isTimed) times.push(ms);
    if (times.length < SAMPLES) continue;
    figures.push({ ms: median(times), tokens, bytes: (statSync(path).size - sizeAtMark) / SAMPLES });
    times = [];
  }
  await session.close();
  rmSync(folder, { recursive: true });
  return figures;
}

// The first figures would otherwise pay for starting and compiling.
await measure({ marks: [2, 60] });
const stateless = await measure({});
const uncached = await measure({ cache: false, marks: MARKS.slice(0, 3) });
const open = await measure({ open: true, additionalArgs: { rows } });

/** @type {(name: string, figures: Figures[], key: keyof Figures) => (string | number)[]} */
const row = (name, figures, key) => [
  name,
  ...MARKS.map((_, index) => figures[index]?.[key]),
  figures[2][key] / figures[0][key],
];
table(
  "A turn of a stored session, in files",
  ["", ...MARKS.map((mark) => `turn ${mark}`), "turn 200 × turn 2"],
  [
    row("A new session object each turn (ms)", stateless, "ms"),
    row("The same with no cache (ms)", uncached, "ms"),
    row("An open session, given the same 25 kB each turn (ms)", open, "ms"),
    row("Its journal's growth a turn (bytes)", open, "bytes"),
    row(`Its largest prompt so far, under a limit of ${MAX_CONTEXT_TOKENS} (tokens)`, open, "tokens"),
  ],
);
