import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { PYTHON } from "./support";

const STREAM = { "content-type": "application/connect+json" };

function frame(payload, flag = 0) {
  const json = Buffer.from(JSON.stringify(payload));
  const head = Buffer.alloc(5, flag);
  head.writeUInt32BE(json.length, 1);
  return Buffer.concat([head, json]);
}

/**
 * E2B's control and process APIs on loopback. Commands really run, as plain processes of this machine. As in
 * the service, a sandbox ends with its lifetime, and output that nobody listens to is dropped. A test plays the
 * network through `network`.
 */
export async function startE2B() {
  const sandboxes = new Map();
  const created = [];
  const streams = new Set();
  const network = {
    /** Is given each request to a process. It may wait, and may say "refuse" or "lose the reply". */
    onRequest: undefined,
    /** Is given each piece of output. It may say "cut", which lets half through, or "go silent". */
    onOutput: undefined,
    cut() {
      for (const response of streams) response.destroy();
    },
  };

  function stream(child, response) {
    const listeners = ["stdout", "stderr"].map((name) => [name, (data) => forward(name, data)]);
    const stopListening = () => {
      for (const [name, listener] of listeners) child[name].off("data", listener);
    };
    function forward(name, data) {
      const fault = network.onOutput?.(data);
      if (fault) stopListening();
      if (fault === "go silent") return;
      const part = fault ? data.subarray(0, data.length / 2) : data;
      const event = { data: { [name]: part.toString("base64") } };
      response.write(frame({ event }), () => fault && response.destroy());
    }
    const finish = (exitCode) =>
      response.end(
        Buffer.concat([frame({ event: { end: { exitCode: exitCode ?? -1, exited: true } } }), frame({}, 2)]),
      );
    response.writeHead(200, STREAM).write(frame({ event: { start: { pid: child.pid } } }));
    for (const [name, listener] of listeners) child[name].on("data", listener);
    child.on("close", finish);
    streams.add(response);
    response.on("close", () => {
      stopListening();
      child.off("close", finish);
      streams.delete(response);
    });
  }

  function end(id) {
    const sandbox = sandboxes.get(id);
    sandboxes.delete(id);
    clearTimeout(sandbox?.timer);
    for (const child of sandbox?.processes.values() ?? []) child.stdin.end();
    if (sandbox) rmSync(sandbox.home, { recursive: true, force: true });
  }

  function live(id, seconds) {
    const sandbox = sandboxes.get(id);
    clearTimeout(sandbox.timer);
    sandbox.timer = setTimeout(end, seconds * 1000, id);
  }

  function run(sandbox, { process: command, stdin }, request, response) {
    const env = {
      PATH: `${dirname(PYTHON)}:${dirname(process.execPath)}:/usr/bin:/bin`,
      HOME: sandbox.home,
      ...sandbox.envVars,
    };
    const child = spawn(
      command.cmd,
      command.args.filter((arg) => arg !== "-l"),
      { cwd: sandbox.home, env },
    );
    const timeout = Number(request.headers["connect-timeout-ms"]);
    if (stdin) sandbox.commandTimeout = timeout || undefined;
    else child.stdin.end();
    sandbox.processes.set(child.pid, child);
    child.stdin.on("error", () => {});
    child.on("close", () => sandbox.processes.delete(child.pid));
    stream(child, response);
  }

  const server = createServer(async (request, response) => {
    const { url, method, headers } = request;
    const bytes = await buffer(request);
    const body =
      bytes.length > 0 ? JSON.parse(/\/(Start|Connect)$/.test(url) ? bytes.subarray(5) : bytes) : {};
    const reply = (status, json) =>
      response.writeHead(status, { "content-type": "application/json" }).end(json && JSON.stringify(json));
    if (url.startsWith("/process.Process/")) {
      const fault = await network.onRequest?.(url.split("/").at(-1), bytes.length);
      const sandbox = sandboxes.get(headers["x-access-token"]);
      // The service's proxy answers so for a sandbox that it cannot reach, ended or not.
      if (!sandbox || fault === "refuse")
        return reply(502, { code: 502, message: "The sandbox was not found" });
      if (url.endsWith("/Start")) return run(sandbox, body, request, response);
      const child = sandbox.processes.get(body.process.pid);
      const error = { code: "not_found", message: "No such process." };
      if (url.endsWith("/Connect")) {
        sandbox.commandTimeout = Number(headers["connect-timeout-ms"]) || undefined;
        return child ? stream(child, response) : response.writeHead(200, STREAM).end(frame({ error }, 2));
      }
      if (!child) return reply(404, error);
      child.stdin.write(Buffer.from(body.input.stdin, "base64"));
      return fault === "lose the reply" ? response.destroy() : reply(200, {});
    }
    if (url === "/health") return reply(sandboxes.has(headers["x-access-token"]) ? 204 : 502);
    if (headers["x-api-key"] !== "e2b_0123456789")
      return reply(401, { code: 401, message: `Invalid key ${headers["x-api-key"]}` });
    if (/^(\/v2)?\/sandboxes$/.test(url)) {
      const id = `sandbox${created.length}`;
      sandboxes.set(id, { ...body, home: mkdtempSync(join(tmpdir(), "smolact-e2b-")), processes: new Map() });
      created.push(sandboxes.get(id));
      live(id, body.timeout);
      return reply(201, { sandboxID: id, envdVersion: "0.5.2", envdAccessToken: id });
    }
    const id = url.split("/")[2];
    if (!sandboxes.has(id)) return reply(404, { code: 404, message: "No such sandbox." });
    if (method === "DELETE") end(id);
    else live(id, body.timeout);
    return reply(204);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    options: { apiKey: "e2b_0123456789", connection: { apiUrl: url, sandboxUrl: url } },
    sandboxes,
    created,
    network,
    end,
    stop: () => server.close().closeAllConnections(),
  };
}
