// Stores what later builds have to honour of a release, in integration/released/<version>: its API, a journal
// of each scenario, and the keys of a queue. What is there already is never replaced.
// Usage: node scripts/record-release.mjs <folder of the built release>. It needs what .ci/run installs.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Redis } from "ioredis";
import { createJiti } from "jiti";
import { surfaceOf } from "./released/surface.mjs";

/** @import { CodeAgent } from "smolact" */
/**
 * @typedef {object} Scenario
 * @property {(world: object) => CodeAgent} agent
 * @property {(world: object) => Promise<unknown>} [begin]
 * @property {boolean} [killed]
 */

/**
 * Tests have no types, so what is used of theirs is declared here.
 * @param {string} name
 */
const fromTests = (name) => import(`../integration/released/${name}.mjs`);
/** @type {{ dumpKeys(redis: Redis): Promise<string> }} */
const { dumpKeys } = await fromTests("redis-keys");
/** @type {{ queuedAgent: Scenario["agent"], scenarios: Record<string, Scenario> }} */
const { queuedAgent, scenarios } = await fromTests("scenarios");
/** @type {{ FOLDER_MARK: string, worldOf(root: string, options: object): Promise<object> }} */
const { FOLDER_MARK, worldOf } = await fromTests("world");

if (!process.argv[2]) throw new Error("Give the folder of a built release.");
const release = resolve(process.argv[2]);
/** @type {{ version: string }} */
const { version } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
const target = fileURLToPath(new URL(`../integration/released/${version}`, import.meta.url));

/**
 * @param {() => unknown} check
 * @param {{ timeout: number }} options
 */
async function poll(check, { timeout }) {
  const deadline = Date.now() + timeout;
  while (Date.now() < deadline) {
    if (await Promise.resolve(check()).catch(() => false)) return;
    await setTimeout(100);
  }
  throw new Error("The server did not start.");
}

// The servers are those of the tests. They wait with Vitest's functions, which work only inside a test.
const jiti = createJiti(import.meta.url, {
  virtualModules: { vitest: { vi: { waitFor: poll, waitUntil: poll } } },
});

/**
 * @param {string} name
 * @param {() => string | Promise<string>} make
 */
async function keep(name, make) {
  const path = join(target, name);
  if (existsSync(path)) return;
  const text = await make();
  const leaked = [release, tmpdir()].find((folder) => text.includes(`${folder}/`));
  if (leaked) throw new Error(`${name} would hold the path ${leaked}.`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Wrote ${name}`);
}

/**
 * @param {string} id
 * @param {string} folder
 * @param {string} dockerImage
 */
async function begin(id, folder, dockerImage) {
  const world = await worldOf(release, { folder, dockerImage, recording: true });
  const agent = scenarios[id].agent(world);
  await (scenarios[id].begin?.({ ...world, agent, id }) ?? agent.run("Do the task.", { runId: id }));
}

/**
 * A scenario runs in a process of its own, since one of them kills it.
 * @param {string} id
 */
function journalOf(id, dockerImage = "") {
  const folder = mkdtempSync(join(tmpdir(), "smolact-"));
  try {
    const args = [process.argv[1], release, id, folder, dockerImage];
    const { status, signal } = spawnSync(process.execPath, args, { stdio: "inherit" });
    if (scenarios[id].killed ? signal !== "SIGKILL" : status !== 0)
      throw new Error(`The scenario ${id} failed.`);
    return readFileSync(join(folder, "runs", `${id}.jsonl`), "utf8").replaceAll(folder, FOLDER_MARK);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @param {string} id */
async function journalInDocker(id) {
  /** @type {{ startDocker(): Promise<{ stop(): Promise<void> }>, NODE_IMAGE: string }} */
  const { startDocker, NODE_IMAGE } = await jiti.import("../integration/docker-engine.ts");
  const engine = await startDocker();
  try {
    return journalOf(id, NODE_IMAGE);
  } finally {
    await engine.stop();
  }
}

async function queueKeys() {
  /** @type {typeof import("smolact/queue")} */
  const { RedisStore, RunQueue, startWorker } = await import(
    pathToFileURL(join(release, "dist/queue.js")).href
  );
  /** @type {{ startRedis(): Promise<{ url: string, stop(): void }> }} */
  const { startRedis } = await jiti.import("../integration/support.ts");
  const { url, stop } = await startRedis();
  process.once("exit", stop);
  const store = new RedisStore({ url });
  const queue = new RunQueue({ url });
  /** @type {(runId: string, user: string, additionalArgs: Record<string, unknown>) => Promise<string>} */
  const submit = (runId, user, additionalArgs) =>
    queue.submit("clerk", "Do the task.", { runId, additionalArgs, context: { user } });

  const clerk = queuedAgent(await worldOf(release, { store, recording: true }));
  const worker = await startWorker({ url, agents: { clerk } });
  await queue.result(await submit("paused", "ann", { order: 1, guarded: true }));
  await worker.close();
  await submit("waiting", "bob", { order: 2, guarded: false, due: new Date(86_400_000) });

  const redis = new Redis(url);
  const dump = await dumpKeys(redis);
  await Promise.all([redis.quit(), queue.close(), store.close()]);
  stop();
  return dump;
}

async function record() {
  await keep("surface.txt", async () => `${(await surfaceOf(release)).join("\n")}\n`);
  // As text, they are safe from formatters and from an editor's renaming.
  for (const name of readdirSync(join(release, "dist")).filter((name) => name.endsWith(".d.ts")))
    await keep(`declarations/${name}.txt`, () => readFileSync(join(release, "dist", name), "utf8"));
  for (const id of Object.keys(scenarios))
    await keep(`journals/${id}.jsonl`, () => (id === "docker" ? journalInDocker(id) : journalOf(id)));
  await keep("redis.jsonl", queueKeys);
}

const [scenario, folder, dockerImage] = process.argv.slice(3);
await (scenario ? begin(scenario, folder, dockerImage) : record());
