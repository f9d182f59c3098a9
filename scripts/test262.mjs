// Runs test262 on Node and through LocalExecutor, and reports the share of Node's passes that pass here too.
// Usage: node scripts/test262.mjs <js/src/tests/test262 of a SpiderMonkey source tree> [folder ...]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";
import { LocalExecutor } from "smolact";

/** @typedef {{ logs: string, error?: string }} Outcome */

const [root, ...chosen] = process.argv.slice(2);
if (!root) throw new Error("Name the folder that holds test262.");
const folders = chosen.length > 0 ? chosen : ["language", "built-ins", "annexB"];
const executor = new LocalExecutor({ timeoutMs: 60_000, maxSourceLength: 1e7 });

const HOST = `function reportCompare() {}
function $DONE(error) { print(error === undefined ? "test262: done" : "test262: failed " + error) }`;
/** What the gate refuses by design, and tests of a module's or a host's own machinery. */
const OUT_OF_SCOPE =
  /\beval\b|\b(Async|Generator)*Function\s*\(|\bwith\s*\(|\$262|\bimport\s*[.(]|flags:.*\bmodule\b/;

/**
 * SpiderMonkey keeps each folder's share of the harness in a shell.js.
 * @param {string} folder
 * @returns {string}
 */
function harness(folder) {
  const path = join(root, folder, "shell.js");
  const own = existsSync(path) ? readFileSync(path, "utf8").split("// file: test262-host.js")[0] : "";
  // Some helpers reach the global object through Function, though the tests that use them need no eval.
  const plain = own
    .replace(/Function\("return this;?"\)\(\)/g, "globalThis")
    .replace(/\b(eval|Function)\(/g, "(0, $1)(");
  return `${folder === "." ? HOST : harness(dirname(folder))}\n${plain}`;
}

/** @type {(prelude: string, source: string) => Promise<Outcome>} */
async function onNode(prelude, source) {
  let logs = "";
  try {
    const context = createContext();
    /** @param {string} text */
    context.print = (text) => {
      logs += text;
    };
    runInContext(prelude, context);
    runInContext(source, context, { timeout: 60_000 });
    await setImmediate();
    return { logs };
  } catch (thrown) {
    // It comes from another realm, and a test may throw anything.
    const error = /** @type {Partial<Error> | undefined} */ (thrown);
    return { logs, error: `${error?.name ?? error?.constructor?.name}` };
  }
}

/** @type {(prelude: string, source: string) => Promise<Outcome>} */
async function here(prelude, source) {
  const sandbox = await executor.open();
  const loaded = await sandbox.run(prelude);
  const { logs, error } = loaded.error ? loaded : await sandbox.run(`${source}\n;void 0`);
  await sandbox.close();
  // A script in Node's vm is not failed for a rejection that it leaves unhandled.
  return { logs, error: error?.message.includes("Unhandled rejection") ? undefined : error?.message };
}

/** @type {(source: string, outcome: Outcome) => boolean} */
function passes(source, { logs, error }) {
  const expected = /negative:[\s\S]*?type: (\w+)/.exec(source)?.[1];
  if (expected) return error?.includes(expected) ?? false;
  return !error && (!/flags:.*\basync\b/.test(source) || logs.includes("test262: done"));
}

process.on("unhandledRejection", () => {});
let [allOnNode, allHere] = [0, 0];
for (const folder of folders) {
  const tests = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".js") && !/(shell|browser|_FIXTURE)\.js$/.test(name))
    .map((name) => join(folder, name));
  let [passedOnNode, passedHere, skipped] = [0, 0, 0];
  const work = async () => {
    for (let test = tests.pop(); test; test = tests.pop()) {
      const source = readFileSync(join(root, test), "utf8");
      const code = source.replace(/\/\*---[\s\S]*?---\*\//, (meta) => /flags:.*/.exec(meta)?.[0] ?? "");
      const prelude = harness(dirname(test));
      if (OUT_OF_SCOPE.test(code)) skipped++;
      else if (passes(source, await onNode(prelude, source))) {
        passedOnNode++;
        const result = await here(prelude, source);
        if (passes(source, result)) passedHere++;
        else
          console.error(
            `${test}: ${result.error?.split("\n")[0] ?? (result.logs || "no error")}`.slice(0, 300),
          );
      }
    }
  };
  await Promise.all([work(), work()]);
  console.log(`${folder}: ${passedHere} of the ${passedOnNode} that Node passes (${skipped} out of scope)`);
  allOnNode += passedOnNode;
  allHere += passedHere;
}
console.log(`All: ${allHere} of ${allOnNode}, ${((100 * allHere) / allOnNode).toFixed(2)}%`);
process.exitCode = allHere >= 0.99 * allOnNode ? 0 : 1;
