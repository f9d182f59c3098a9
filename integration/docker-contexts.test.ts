import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeEach, expect, it, type MockInstance, vi } from "vitest";
import { prepareEngine } from "../packages/executors/src/docker/engine";

// A mock engine listens at the usual socket of a home folder that is made for each test.

let settings: string;
let warn: MockInstance;
/** The engine's answer to a pull or a build, as a status and a body. */
let answer: (headers: object) => [number, object];

beforeEach(async () => {
  const home = mkdtempSync(join(tmpdir(), "smolact-"));
  settings = join(home, ".docker");
  for (const name of ["HOST", "CONTEXT", "CONFIG"]) vi.stubEnv(`DOCKER_${name}`, "");
  vi.stubEnv("HOME", home);
  // Otherwise these tests would reach the machine's own engine.
  expect(homedir()).toBe(home);
  answer = () => [200, {}];
  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    const listing = url.includes("/images/") ? [404, {}] : [200, []];
    const [status, body] = method === "POST" ? answer(headers) : listing;
    request.resume().on("end", () => response.writeHead(status).end(`${JSON.stringify(body)}\n`));
  });
  mkdirSync(join(settings, "run"), { recursive: true });
  await once(server.listen(join(settings, "run/docker.sock")), "listening");
  warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  return () => {
    warn.mockRestore();
    server.close().closeAllConnections();
    rmSync(home, { recursive: true });
  };
});

function write(name, text) {
  mkdirSync(dirname(join(settings, name)), { recursive: true });
  writeFileSync(join(settings, name), text);
}

function context(name, Host) {
  const id = createHash("sha256").update(name).digest("hex");
  write(`contexts/meta/${id}/meta.json`, JSON.stringify({ Endpoints: { docker: { Host } } }));
}

const prepare = (options = {}) =>
  prepareEngine("label", { image: "a.test/app", onProgress() {}, ...options });

it.each([
  ['{ "currentContext": "absent" }', "does not exist"],
  ['{ "currentContext": "ssh" }', "Only unix://"],
  ['{ "currentContext": "down" }', "none.sock"],
  ["{ torn", "not valid JSON"],
])("warns and uses the usual socket when the settings are %s", async (config, cause) => {
  context("ssh", "ssh://me@127.0.0.1");
  context("down", `unix://${settings}/none.sock`);
  write("config.json", config);
  expect((await prepare()).image).toBe("a.test/app");
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(cause));
});

it("finds the socket in the home folder for the context default", async () => {
  write("config.json", '{ "currentContext": "default" }');
  expect((await prepare()).image).toBe("a.test/app");
  expect(warn).not.toHaveBeenCalled();
});

it("uses no other engine than the one that DOCKER_CONTEXT names", async () => {
  context("down", `unix://${settings}/none.sock`);
  vi.stubEnv("DOCKER_CONTEXT", "down");
  await expect(prepare()).rejects.toThrow('context "down"');
});

const LOGIN = JSON.stringify({ auths: { "a.test": { auth: btoa("me:expired") } } });
const hasLogin = (headers) =>
  String(Buffer.from(headers["x-registry-config"] ?? headers["x-registry-auth"] ?? "", "base64")).includes(
    "expired",
  );

it.each([{}, { dockerfile: "FROM a.test/app" }])(
  "gets a public image though the login has expired: %j",
  async (options) => {
    write("config.json", LOGIN);
    answer = (headers) => [
      200,
      hasLogin(headers) ? { error: "unauthorized: incorrect username or password" } : {},
    ];
    const lines = [];
    await prepare({ ...options, onProgress: (line) => lines.push(line) });
    expect(lines).toEqual([expect.stringContaining("The login for a.test was refused")]);
  },
);

it("says that the login was refused when the image needs one", async () => {
  write("config.json", LOGIN);
  answer = (headers) => [500, { message: hasLogin(headers) ? "unauthorized" : "no basic auth credentials" }];
  await expect(prepare()).rejects.toThrow(/no basic auth.*login for a\.test was refused/s);
});

it("does not repeat a build that failed for another reason", async () => {
  write("config.json", LOGIN);
  answer = vi.fn(() => [200, { error: "The command returned a non-zero code: 1" }]);
  await expect(prepare({ dockerfile: "FROM a.test/app" })).rejects.toThrow("non-zero");
  expect(answer).toHaveBeenCalledOnce();
});
