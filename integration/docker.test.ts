import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { CodeAgent, DockerExecutor } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { open } from "../packages/executors/src/fixtures/open";
import { NODE_IMAGE, PYTHON_IMAGE, startDocker } from "./docker-engine";
import { LOCKED_DOWN, PROBE } from "./docker-probe";
import { expectToResume, versions } from "./released/resume";
import { remoteContract } from "./remote-contract";
import { ROOT, scratch, start, TSX } from "./support";

let engine: Awaited<ReturnType<typeof startDocker>>;
beforeAll(async () => {
  engine = await startDocker();
  return engine.stop;
});
afterEach(() => {
  vi.unstubAllEnvs();
});

const imageOf = (language) => (language === "python" ? PYTHON_IMAGE : NODE_IMAGE);
const make = (options = {}) =>
  new DockerExecutor({ image: imageOf(options.language), onProgress() {}, ...options });
const containers = () => engine.docker.listContainers({ all: true });
const { folders } = remoteContract(make, (name) => `/${name}`);

it("is locked down, as seen from inside", async () => {
  vi.stubEnv("HOST_SECRET", "secret");
  expect((await (await open(make({ mounts: folders().mounts }))).run(PROBE)).value).toEqual(LOCKED_DOWN);
});

it("has an option for each point of that", async () => {
  const options = {
    user: "0",
    capabilities: ["CHOWN"],
    noNewPrivileges: false,
    readOnlyRoot: false,
    tmpfsMb: 5,
    memoryMb: 256,
    maxProcesses: 99,
    cpus: 0.5,
    network: true,
  };
  expect(
    (await (await open(make({ ...options, env: { GIVEN: "1" }, mounts: folders().mounts }))).run(PROBE))
      .value,
  ).toMatchObject({
    uid: 0,
    capabilities: 1,
    noNewPrivileges: "0",
    root: "written",
    data: "EROFS",
    tmpMb: 5,
    memoryMb: 256,
    processes: "99",
    cpu: 50_000,
    env: [undefined, "1"],
  });
  expect((await containers())[0].HostConfig.NetworkMode).toBe("default");
});

it("uses one container for a run, through a timeout too, and leaves none after an end or an abort", async () => {
  const ids = new Set();
  const stepCallbacks = [async () => ids.add((await containers()).map((container) => container.Id).join())];
  const script = ({ messages }) =>
    `\`\`\`js\n${["1", "for (;;);", "final_answer(1)"][messages.length / 2 - 1]}\n\`\`\``;
  const agent = new CodeAgent({
    model: new ScriptedModel(script),
    executor: make({ timeoutMs: 1000 }),
    stepCallbacks,
  });
  await agent.run("task");
  expect([ids.size, await containers()]).toEqual([1, []]);

  const controller = new AbortController();
  agent.on("code", ({ code }) => code.startsWith("for") && setTimeout(() => controller.abort(), 100));
  await expect(agent.run("task", { signal: controller.signal })).rejects.toThrow();
  expect(await containers()).toEqual([]);
});

it.each(versions)("resumes a run that %s paused, and repeats nothing", (version) =>
  expectToResume(version, "docker", { dockerImage: NODE_IMAGE }),
);

const host = (language, rest) =>
  start("node", [
    "--input-type=module",
    "-e",
    `import { DockerExecutor } from "smolact";
    const sandbox = await new DockerExecutor({ language: "${language}", image: "${imageOf(language)}" }).open({ functions: { ready: () => console.log("ready") } }); ${rest}`,
  ]);

it.each([
  ["javascript", "await ready(); for (;;);"],
  ["python", "ready(); sum(range(10**13))"],
])("leaves no container when the host is killed: %s", async (language, code) => {
  const { child, output } = host(language, `await sandbox.run("${code}")`);
  await vi.waitFor(() => expect(output.stdout).toContain("ready"), 30_000);
  expect(await containers()).toHaveLength(1);
  child.kill("SIGKILL");
  await vi.waitFor(async () => expect(await containers()).toEqual([]), 15_000);
});

it("does not keep the host alive while it is idle", async () => {
  expect(await host("javascript", 'await sandbox.run("await ready()")').done).toMatchObject({
    code: 0,
    stdout: "ready\n",
  });
  await vi.waitFor(async () => expect(await containers()).toEqual([]), 15_000);
});

it.each([
  [{ packages: ["/gift.tgz"] }, "import { size } from 'gift'; size"],
  [{ packages: ["/gift-1.0-py3-none-any.whl"], language: "python" }, "import gift\ngift.size"],
  [{ dockerfile: `FROM ${NODE_IMAGE}\nENV SIZE=7` }, "Number(process.env.SIZE)"],
])("builds an image once for %j", async (options, code) => {
  const builds = [[], []];
  for (const lines of builds)
    expect(
      (await (await open(make({ ...options, onProgress: (line) => lines.push(line) }))).run(code)).value,
    ).toBe(7);
  expect(builds.map((lines) => lines.length > 0)).toEqual([true, false]);
});

it("pulls a missing image with progress, from a loopback mock of a registry", async () => {
  const digest = (bytes) => `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
  const tar = Buffer.concat([readFileSync(join(engine.folder, `${NODE_IMAGE}.tar`)), Buffer.alloc(512)]);
  const architecture = process.arch.replace("x64", "amd64");
  const config = Buffer.from(
    JSON.stringify({
      architecture,
      os: "linux",
      config: { Env: ["PATH=/usr/bin"] },
      rootfs: { type: "layers", diff_ids: [digest(tar)] },
    }),
  );
  const layer = gzipSync(tar, { level: 1 });
  const entry = (kind, bytes) => ({
    mediaType: `application/vnd.docker.${kind}`,
    size: bytes.length,
    digest: digest(bytes),
  });
  const mediaType = "application/vnd.docker.distribution.manifest.v2+json";
  const manifest = JSON.stringify({
    schemaVersion: 2,
    mediaType,
    config: entry("container.image.v1+json", config),
    layers: [entry("image.rootfs.diff.tar.gzip", layer)],
  });
  const registry = createServer(({ url }, response) => {
    const body = url.includes("/node/manifests/")
      ? manifest
      : url === "/v2/"
        ? "{}"
        : [config, layer].find((blob) => url.endsWith(digest(blob)));
    response
      .writeHead(body ? 200 : 404, {
        "content-type": mediaType,
        "docker-distribution-api-version": "registry/2.0",
      })
      .end(body);
  });
  await new Promise((resolve) => registry.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => registry.close().closeAllConnections());
  const at = `127.0.0.1:${registry.address().port}`;
  const lines = [];
  expect(
    (await (await open(make({ image: `${at}/node`, onProgress: (line) => lines.push(line) }))).run("1"))
      .value,
  ).toBe(1);
  expect(lines.join("\n")).toContain("Pull complete");
  await expect(make({ image: `${at}/absent` }).open()).rejects.toThrow("Could not pull");
});

it("says what to do about a wrong image, a failed build, a closed folder and a missing engine", async () => {
  await expect(make({ language: "python", image: NODE_IMAGE }).open()).rejects.toThrow("have python3?");
  await expect(make({ packages: ["/absent.tgz"] }).open()).rejects.toThrow(
    /Could not build the image.*ENOENT/s,
  );
  expect(() => make({ mounts: { "/data": scratch() } })).toThrow("chmod");
  expect(await containers()).toEqual([]);
  vi.stubEnv("DOCKER_HOST", `unix://${scratch()}/none.sock`);
  await expect(make().open()).rejects.toThrow(/no Docker engine.*Start Docker/);
});

it("runs the example that charts a file with pandas", async () => {
  const cwd = scratch();
  const { done } = start(TSX, [join(ROOT, "examples/analyse-in-docker.ts")], {
    cwd,
    env: { IMAGE: PYTHON_IMAGE },
  });
  expect(await done).toMatchObject({ code: 0, stdout: expect.stringMatching(/^11 /) });
  expect(readFileSync(join(cwd, "out/rain.png"), "latin1").slice(1, 4)).toBe("PNG");
});
