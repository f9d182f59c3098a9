import { once } from "node:events";
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { createServer } from "node:tls";
import { afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { DockerExecutor } from "../dist/index.js";
import { open } from "../packages/executors/src/fixtures/open";
import { NODE_IMAGE, startDocker, startPodman } from "./docker-engine";
import { LOCKED_DOWN, PROBE } from "./docker-probe";
import { freePort, scratch, start, succeed, untilServing } from "./support";

/** Its base64 has the characters in which the two alphabets differ. */
const PASSWORD = "p:???>>>~~~";
const BCRYPT_OF_PASSWORD = "$2b$04$Si5wo3pFdK8loKzAym6Mu.rP8jFeiU5cRQE7JWoa2DB8zsZexZluy";

let engine: Awaited<ReturnType<typeof startDocker>>;
let podman: Awaited<ReturnType<typeof startPodman>>;
let registry: string;
let config: string;

beforeAll(async () => {
  engine = await startDocker([NODE_IMAGE]);
  return engine.stop;
});
beforeAll(async () => {
  registry = `127.0.0.1:${await freePort()}`;
  const [path, settings] = ["htpasswd", "registry.yml"].map((name) => join(engine.folder, name));
  writeFileSync(path, `me:${BCRYPT_OF_PASSWORD}\n`);
  const storage = { filesystem: { rootdirectory: join(engine.folder, "registry") } };
  const auth = { htpasswd: { realm: "test", path } };
  writeFileSync(settings, JSON.stringify({ version: "0.1", http: { addr: registry }, storage, auth }));
  const { child } = start("docker-registry", ["serve", settings]);
  await untilServing(`http://${registry}/v2/`);
  return () => child.kill();
});
beforeAll(async () => {
  podman = await startPodman(join(engine.folder, `${NODE_IMAGE}.tar`), registry);
  return podman.stop;
});
beforeEach(() => {
  config = scratch();
  vi.stubEnv("DOCKER_CONFIG", config);
  for (const name of ["DOCKER_CONTEXT", "DOCKER_TLS", "DOCKER_TLS_VERIFY", "DOCKER_CERT_PATH"])
    vi.stubEnv(name, undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
});

const make = (options = {}) => new DockerExecutor({ image: NODE_IMAGE, onProgress() {}, ...options });
const docker = (...args) => succeed("docker", args);

describe("Podman", () => {
  beforeEach(() => void vi.stubEnv("DOCKER_HOST", podman.host));
  const containers = () => podman.docker.listContainers({ all: true });

  it("is locked down as Docker is, runs scripts, hands back files and keeps to the limits", async () => {
    const [data, out] = [scratch(), scratch()];
    chmodSync(data, 0o755);
    const sandbox = await open(make({ mounts: { "/data": data, "/out": { path: out, writable: true } } }));
    expect((await sandbox.run(PROBE)).value).toEqual(LOCKED_DOWN);
    const { error } = await sandbox.run(`
      fs.writeFileSync("script", "#!/usr/bin/env node\\nconsole.log('ran')", { mode: 0o755 });
      fs.writeFileSync("/out/a.txt", require("child_process").execFileSync("./script") + await add({ a: 1, b: 2 }))`);
    expect([error, readFileSync(join(out, "a.txt"), "utf8")]).toEqual([undefined, "ran\n3"]);
    expect((await sandbox.run("Buffer.alloc(6e8, 1).length")).error.message).toContain("out of memory");
    expect((await sandbox.run("1")).value).toBe(1);
    await sandbox.close();
    expect(await containers()).toEqual([]);
  });

  it("leaves no container when the host is killed", async () => {
    const program = `import { DockerExecutor } from "smolact";
      const sandbox = await new DockerExecutor({ image: "${NODE_IMAGE}" }).open({ functions: { ready: () => console.log("ready") } });
      await sandbox.run("await ready(); for (;;);")`;
    const { child, output } = start("node", ["--input-type=module", "-e", program]);
    await vi.waitFor(() => expect(output.stdout).toContain("ready"), 30_000);
    expect(await containers()).toHaveLength(1);
    child.kill("SIGKILL");
    await vi.waitFor(async () => expect(await containers()).toEqual([]), { timeout: 20_000, interval: 200 });
  });
});

describe("contexts that the docker command made", () => {
  beforeEach(() => void vi.stubEnv("DOCKER_HOST", undefined));

  it("uses the current one, and goes to no other when DOCKER_CONTEXT names one that is down", async () => {
    await docker("context", "create", "up", "--docker", `host=${podman.host}`);
    await docker("context", "create", "down", "--docker", `host=unix://${config}/none.sock`);
    await docker("context", "use", "up");
    await open(make());
    expect(await podman.docker.listContainers()).toHaveLength(1);
    vi.stubEnv("DOCKER_CONTEXT", "down");
    await expect(make().open()).rejects.toThrow(/none\.sock.*context "down"/);
  });

  it("shows its certificate to an engine behind TLS, and checks the engine's", async () => {
    const [ours, other] = [join(config, "ours"), join(config, "other")];
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test".split(" ");
    for (const name of [ours, other]) {
      const files = ["-keyout", `${name}.key`, "-out", `${name}.pem`];
      await succeed("openssl", [...request, "-addext", "subjectAltName=IP:127.0.0.1", ...files]);
    }
    const [cert, key] = [readFileSync(`${ours}.pem`), readFileSync(`${ours}.key`)];
    const front = createServer({ cert, key, ca: cert, requestCert: true }, (client) => {
      const socket = connect(join(engine.folder, "docker.sock")).on("error", () => {});
      client
        .on("error", () => {})
        .pipe(socket)
        .pipe(client);
    });
    await once(front.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void front.close());
    const use = async (name, trust) => {
      const endpoint = `host=tcp://127.0.0.1:${front.address().port},cert=${ours}.pem,key=${ours}.key,${trust}`;
      await docker("context", "create", name, "--docker", endpoint);
      vi.stubEnv("DOCKER_CONTEXT", name);
      return (await (await open(make())).run("1")).value;
    };
    expect(await use("trusted", `ca=${ours}.pem`)).toBe(1);
    await expect(use("stranger", `ca=${other}.pem`)).rejects.toThrow(/certificate.*"stranger"/);
    expect(await use("unchecked", "skip-tls-verify=true")).toBe(1);
  });
});

describe("a registry with a password", () => {
  const login = (password = PASSWORD) => ({ auth: btoa(`me:${password}`) });
  const configure = (settings) => writeFileSync(join(config, "config.json"), JSON.stringify(settings));
  const run = async (options) => (await (await open(make(options))).run("1")).value;
  let image: string;

  beforeAll(async () => {
    image = `${registry}/private`;
    await engine.docker.getImage(NODE_IMAGE).tag({ repo: image });
    const authconfig = { username: "me", password: PASSWORD, serveraddress: registry };
    await once((await engine.docker.getImage(image).push({ authconfig })).resume(), "end");
  });
  // The layers stay, so a pull is quick.
  beforeEach(async () => {
    const names = (await engine.docker.listImages()).flatMap(({ RepoTags }) => RepoTags ?? []);
    for (const name of names.filter((each) => each.startsWith(image)))
      await engine.docker.getImage(name).remove();
  });

  it("is refused with no login, a wrong one, or that of another registry", async () => {
    const others = { "127.0.0.1": login(), "127.0.0.1:1": login(), "https://index.docker.io/v1/": login() };
    for (const auths of [{}, { [registry]: login("wrong") }, others]) {
      configure({ auths });
      await expect(run({ image })).rejects.toThrow(/Could not pull.*(auth|401)/is);
    }
    configure({ credsStore: "absent" });
    await expect(run({ image })).rejects.toThrow("docker-credential-absent is not on the PATH");
  });

  it("is pulled from after docker login", async () => {
    await succeed("docker", ["login", "--username", "me", "--password-stdin", registry], { input: PASSWORD });
    expect(await run({ image })).toBe(1);
  });

  it.each(["credsStore", "credHelpers"])("is pulled from with the helper in %s", async (setting) => {
    mkdirSync(join(config, "bin"));
    const answer = JSON.stringify({ Username: "me", Secret: PASSWORD });
    const script = `#!/bin/sh\n[ "$1 $(cat)" = "get ${registry}" ] && echo '${answer}'`;
    writeFileSync(join(config, "bin/docker-credential-test"), script, { mode: 0o755 });
    vi.stubEnv("PATH", `${config}/bin:${process.env.PATH}`);
    configure({ [setting]: setting === "credsStore" ? "test" : { [registry]: "test" } });
    expect(await run({ image })).toBe(1);
  });

  it.each(["Docker", "Podman"])("is built from by %s", async (name) => {
    if (name === "Podman") vi.stubEnv("DOCKER_HOST", podman.host);
    const dockerfile = `ARG AT=${registry}\nFROM \${AT}/private\nENV A=1`;
    await expect(run({ dockerfile })).rejects.toThrow(/Could not build.*auth/is);
    configure({ auths: { [registry]: login() } });
    expect(await run({ dockerfile })).toBe(1);
  });

  it("is pulled from by Podman", async () => {
    vi.stubEnv("DOCKER_HOST", podman.host);
    await podman.docker
      .getImage(image)
      .remove({ force: true })
      .catch(() => {});
    configure({ auths: { [registry]: login() } });
    expect(await run({ image })).toBe(1);
  });
});
