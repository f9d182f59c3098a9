import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { credentialsFor, DOCKER_HUB, registriesIn, registryOf } from "./credentials";
import { currentEndpoint, namedEndpoint } from "./endpoint";

// These read settings, and connect to nothing.

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "smolact-"));
  for (const name of ["HOST", "CONTEXT", "TLS", "TLS_VERIFY", "CERT_PATH"]) vi.stubEnv(`DOCKER_${name}`, "");
  vi.stubEnv("DOCKER_CONFIG", folder);
  return () => rmSync(folder, { recursive: true });
});

function write(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  const isText = typeof content === "string" || Buffer.isBuffer(content);
  writeFileSync(path, isText ? content : JSON.stringify(content), { mode: 0o755 });
}

function context(name, Host) {
  const id = createHash("sha256").update(name).digest("hex");
  write(`contexts/meta/${id}/meta.json`, { Endpoints: { docker: { Host } } });
}

describe("the engine", () => {
  const findEndpoint = async () => (await namedEndpoint()) ?? currentEndpoint();
  const socket = async () => (await findEndpoint()).options.socketPath;

  it("is chosen by DOCKER_HOST, then DOCKER_CONTEXT, then the current context", async () => {
    context("current", "unix:///current");
    context("named", "unix:///named");
    write("config.json", { currentContext: "current" });
    expect(await socket()).toBe("/current");
    vi.stubEnv("DOCKER_CONTEXT", "named");
    expect(await socket()).toBe("/named");
    vi.stubEnv("DOCKER_HOST", "unix:///host");
    expect(await socket()).toBe("/host");
  });

  it.each(["utf8", "utf16le"])("is read from a file in %s with a byte order mark", async (encoding) => {
    context("current", "unix:///current");
    write("config.json", Buffer.from('\uFEFF{\r\n"currentContext": "current"}\r\n', encoding));
    expect(await socket()).toBe("/current");
  });

  it.each([
    ['{ "currentContext": "absent" }', '"absent" does not exist'],
    ['{ "currentContext": "ssh" }', "Only unix://"],
    ['{ "currentContext": "empty" }', "no address"],
    ['{ "auths": secret', /config\.json is not valid JSON\.$/],
  ])("is not guessed with %s", async (config, words) => {
    context("ssh", "ssh://me@127.0.0.1");
    context("empty", undefined);
    write("config.json", config);
    await expect(findEndpoint()).rejects.toThrow(words);
  });

  it("is reached by TLS when DOCKER_TLS_VERIFY is on, with the files beside the settings", async () => {
    write("ca.pem", "the authority");
    vi.stubEnv("DOCKER_HOST", "tcp://127.0.0.1");
    expect((await findEndpoint()).options).toMatchObject({ protocol: "http", port: "2375" });
    vi.stubEnv("DOCKER_TLS_VERIFY", "0");
    expect((await findEndpoint()).options.protocol).toBe("http");
    vi.stubEnv("DOCKER_TLS_VERIFY", "true");
    expect((await findEndpoint()).options).toMatchObject({
      protocol: "https",
      agent: { options: { ca: Buffer.from("the authority"), rejectUnauthorized: true } },
    });
  });
});

describe("a login", () => {
  function helper(name, script) {
    write(`docker-credential-${name}`, `#!/bin/sh\n${script}`);
    vi.stubEnv("PATH", folder);
  }

  it.each([
    ["node:22", DOCKER_HUB],
    ["me/app:1.0", DOCKER_HUB],
    ["a.test:5000", DOCKER_HUB],
    ["docker.io/me/app", DOCKER_HUB],
    ["docker.io.test/app", "docker.io.test"],
    ["localhost/app", "localhost"],
    ["a.test:5000/b.test/app@sha256:00", "a.test:5000"],
  ])("for %s is that of %s", (image, registry) => {
    expect(registryOf(image)).toBe(registry);
  });

  it("is found for no registry but its own", async () => {
    const part = fc.constantFrom("a", ".", "test", ":1", "0", "-");
    const host = fc.array(part, { maxLength: 2 }).map((parts) => `a.test${parts.join("")}`);
    const property = fc.asyncProperty(host, host, fc.boolean(), async (own, asked, asUrl) => {
      write("config.json", { auths: { [asUrl ? `https://${own}/v2/` : own]: { auth: btoa("me:a:b") } } });
      const login = await credentialsFor(registryOf(`${asked}/${own}/app`));
      expect(login?.password).toBe(own === asked ? "a:b" : undefined);
    });
    await fc.assert(property, { seed: 1 });
  });

  it("is looked up for the images of a Dockerfile, and for nothing else in it", () => {
    const dockerfile = `ARG AT="a.test"\r\n# FROM no.test/x\r\nfrom --platform=linux/amd64 \\\r\n $AT/x AS one
      FROM \${NONE:-b.test}/y\nRUN echo FROM no.test/x\nCOPY --link --from=c.test/z / /`;
    expect(registriesIn(dockerfile)).toEqual(["a.test", "b.test", "c.test"]);
  });

  it("comes from the registry's helper before the general one, and may be a token or missing", async () => {
    helper("own", `echo '{"Username":"<token>","Secret":"t"}'`);
    helper("general", "echo credentials not found in native keychain; exit 1");
    write("config.json", { credsStore: "general", credHelpers: { "a.test": "own" } });
    expect(await credentialsFor("a.test")).toEqual({ identitytoken: "t", serveraddress: "a.test" });
    expect(await credentialsFor("b.test")).toBeUndefined();
  });

  it.each([
    ["echo keychain is locked; exit 1", /failed: keychain is locked$/],
    [`echo '{"Secret":"hidden"}'; exit 1`, /failed: $/],
    ["echo hidden", /^The answer of docker-credential-bad is not valid JSON\.$/],
  ])("is not shown when its helper does %s", async (script, words) => {
    helper("bad", script);
    write("config.json", { credsStore: "bad" });
    await expect(credentialsFor("a.test")).rejects.toThrow(words);
  });
});
