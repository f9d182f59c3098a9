// Runs the exports of an app's main.js on each runtime. Every host gives `call(name, input)`, and `stop()`.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { join } from "node:path";
import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { chromium } from "playwright-core";
import * as vite from "vite";
import { freePort, ROOT, succeed } from "./support";

const MODULES = join(ROOT, "integration/node_modules");
export const BUN = [join(MODULES, "@oven/bun-linux-x64/bin/bun"), "--no-install"];
export const DENO = [join(MODULES, "@deno/linux-x64-glibc/deno"), "run", "--allow-all", "--cached-only"];
export const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** Lets pages of other origins reach a loopback server. */
export function withCors(url) {
  return listen((request, response) => {
    response.setHeader("access-control-allow-origin", "*");
    response.setHeader(
      "access-control-allow-headers",
      request.headers["access-control-request-headers"] ?? "",
    );
    if (request.method === "OPTIONS") return response.end();
    const { method, headers } = request;
    const relay = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    request.pipe(forward(url + request.url, { method, headers }, relay));
  });
}

/** Each call is a process, which has to exit by itself. */
export function inProcess(cwd, [command, ...flags]) {
  writeFileSync(
    join(cwd, "process.js"),
    `import { readFileSync } from "node:fs";
    import * as main from "./main.js";
    const [name, input] = JSON.parse(readFileSync(0, "utf8"));
    console.log(JSON.stringify(await main[name](input)));`,
  );
  const call = async (...args) =>
    JSON.parse(
      await succeed(command, [...flags, "process.js"], { cwd, env: QUIET, input: JSON.stringify(args) }),
    );
  return { call, stop() {} };
}

/** Bundled as wrangler does it, and run with no compatibility flag. */
export async function inWorkerd(cwd) {
  const outdir = join(cwd, "workerd");
  const contents = `import * as main from "./main.js";
    export default { async fetch(request) {
      const [name, input] = await request.json();
      return Response.json(await main[name](input));
    } };`;
  await build({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    loader: { ".wasm": "copy" },
    outdir,
  });
  const wasm = readdirSync(outdir).filter((name) => name.endsWith(".wasm"));
  const miniflare = new Miniflare({
    cf: false,
    compatibilityDate: "2026-01-01",
    modulesRoot: outdir,
    modules: [
      { type: "ESModule", path: join(outdir, "stdin.js") },
      ...wasm.map((name) => ({ type: "CompiledWasm", path: join(outdir, name) })),
    ],
  });
  const url = await miniflare.ready;
  async function call(...args) {
    const response = await fetch(url, { method: "POST", body: JSON.stringify(args) });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
  return { call, stop: () => miniflare.dispose() };
}

const TYPES = { html: "text/html", js: "text/javascript" };

function serveFolder(folder, headers) {
  return listen((request, response) => {
    const file = join(folder, request.url === "/" ? "index.html" : request.url);
    if (!existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": TYPES[file.split(".").pop()], ...headers })
      .end(readFileSync(file));
  });
}

const HTML = '<!doctype html><script type="module" src="/page.js"></script>';

const BUNDLERS = {
  async esbuild(cwd, headers) {
    const outdir = join(cwd, "esbuild");
    await build({ entryPoints: [join(cwd, "page.js")], bundle: true, format: "esm", outdir });
    writeFileSync(join(outdir, "index.html"), HTML);
    return serveFolder(outdir, headers);
  },
  async "vite build"(root) {
    await vite.build({ root, configFile: false, logLevel: "error" });
    return serveFolder(join(root, "dist"));
  },
  async "vite dev"(root) {
    const address = { host: "127.0.0.1", port: await freePort() };
    const server = await vite.createServer({ root, configFile: false, logLevel: "error", server: address });
    await server.listen();
    return { url: server.resolvedUrls.local[0], stop: () => server.close() };
  },
};

/** A page in Chromium that is not cross-origin isolated. */
export async function inPage(cwd, bundler, headers = {}) {
  writeFileSync(join(cwd, "page.js"), 'import * as main from "./main.js"; globalThis.main = main;');
  writeFileSync(join(cwd, "index.html"), HTML);
  const server = await BUNDLERS[bundler](cwd, headers);
  const browser = await chromium.launch({ executablePath: "/usr/bin/chromium" });
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(server.url, { timeout: 120_000 });
  async function call(...args) {
    if (faults.length > 0) throw new Error(faults.join("\n"));
    return page.evaluate(([name, input]) => globalThis.main[name](input), args);
  }
  return { call, stop: () => Promise.all([browser.close(), server.stop()]) };
}
