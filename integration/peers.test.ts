import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { NODE_IMAGE, startDocker } from "./docker-engine";
import { startE2B } from "./e2b-mock";
import { startPostgres } from "./postgres-servers";
import { installInto, packInto, sharedFolder } from "./shared-install";
import { ROOT, scratch, start, startRedis, succeed } from "./support";

// The other tests use the versions in the lockfile. These are the ends of the ranges that they do not reach.
// Not used at all: the oldest better-sqlite3, which has to be compiled, and the newest node-llama-cpp.

const RANGES = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).peerDependencies;
const AT_BOTH_ENDS = ["bullmq", "ioredis", "pg", "zod", "@opentelemetry/api"];

function oldest(name) {
  const [major, minor = 0, patch = 0] = /[\d.]+/.exec(RANGES[name])[0].split(".");
  return `${name}@${major}.${minor}.${patch}`;
}

/** Given a range, npm itself would prefer a version that fits the running Node. */
async function newest(name) {
  const listed = JSON.parse(await succeed("npm", ["view", `${name}@${RANGES[name]}`, "version", "--json"]));
  const versions = [listed].flat().sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return `${name}@${versions.at(-1)}`;
}

const packed = sharedFolder();
const places = {};
let tarball: string;

beforeAll(async () => {
  tarball = await packInto(packed);
  const [redis, postgres] = await Promise.all([startRedis(), startPostgres()]);
  Object.assign(places, { redis: redis.url, postgres: postgres.url });
  return () => Promise.all([redis.stop(), postgres.stop()]);
});

it("installs beside the latest release of every peer", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "package.json"), "{}");
  const latest = Object.keys(RANGES).map((name) => `${name}@latest`);
  await succeed("npm", ["install", "--package-lock-only", "--no-audit", tarball, ...latest], { cwd });
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  expect(Number.parseInt(packages["node_modules/ioredis"].version, 10)).toBeGreaterThanOrEqual(6);
});

/** An app with these packages, and the tests that hold at either end. */
function appWith(end, packages, nodeIn) {
  const cwd = sharedFolder();
  beforeAll(async () => {
    await installInto(cwd, [tarball, ...(await packages())]);
    for (const file of ["use-stores.mjs", "use-peer.mjs"])
      cpSync(join(ROOT, "integration/fixtures", file), join(cwd, file));
  });
  const run = (...args) => start(nodeIn(cwd), args, { cwd }).done;
  async function expectToWork(peer, options = {}) {
    expect(await run("use-peer.mjs", peer, JSON.stringify(options))).toMatchObject({
      code: 0,
      stdout: "42\n",
    });
  }

  it.each(["redis", "postgres"])("pauses and resumes a run in %s, and exits", async (kind) => {
    expect(await run("use-stores.mjs", places[kind], end)).toEqual({
      code: 0,
      stdout: "paused,42\n",
      stderr: "",
    });
  });
  it("checks inputs with zod", () => expectToWork("zod"));
  it("traces with OpenTelemetry", () => expectToWork("@opentelemetry/api"));
  it("queries PostgreSQL", () => expectToWork("pg", { postgres: places.postgres }));
  return expectToWork;
}

describe("with the oldest peers", () => {
  const packages = () => [...AT_BOTH_ENDS, "dockerode"].map(oldest);
  const expectToWork = appWith("oldest", packages, () => "node");

  it("runs code in Docker", async () => {
    const engine = await startDocker([NODE_IMAGE]);
    onTestFinished(engine.stop, 60_000);
    await expectToWork("dockerode", { image: NODE_IMAGE });
  });
});

describe("with the newest peers, on Node 22", () => {
  const packages = async () => [
    ...(await Promise.all([...AT_BOTH_ENDS, "better-sqlite3", "@e2b/code-interpreter"].map(newest))),
    `node22@npm:node-linux-${process.arch}@22`,
    "--no-bin-links",
  ];
  const expectToWork = appWith("newest", packages, (cwd) => join(cwd, "node_modules/node22/bin/node"));

  it("queries SQLite", () => expectToWork("better-sqlite3"));

  it("runs code through E2B's SDK, against a mock of the service", async () => {
    const service = await startE2B();
    onTestFinished(service.stop);
    await expectToWork("@e2b/code-interpreter", service.options);
  });
});
