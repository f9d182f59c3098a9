import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { onTestFinished, vi } from "vitest";
import { freePort } from "./support";

/** How to spawn a server in a folder of its own. Neither PostgreSQL nor PgBouncer runs as root. */
function serverHome() {
  const cwd = mkdtempSync(join(tmpdir(), "smolact-"));
  chmodSync(cwd, 0o777);
  const user = process.getuid() === 0 && { uid: Number(execFileSync("id", ["-u", "postgres"])) };
  return { cwd, stdio: "ignore", ...user };
}

async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

const untilAnswering = (url) => vi.waitFor(() => query(url, "SELECT 1"), 30_000);

async function end(child, signal) {
  child.kill(signal);
  await once(child, "exit");
}

/** A PostgreSQL server of the test's own. The role "me" needs no password, and any other does. */
export async function startPostgres() {
  const [home, port] = [serverHome(), await freePort()];
  const bin = join("/usr/lib/postgresql", readdirSync("/usr/lib/postgresql").at(-1), "bin");
  const url = `postgres://me@127.0.0.1:${port}/postgres`;
  execFileSync(join(bin, "initdb"), "-D data -U me -A trust -E UTF8 --no-locale --no-sync".split(" "), home);
  writeFileSync(
    join(home.cwd, "data/pg_hba.conf"),
    "host all me 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n",
  );
  const args = ["-D", "data", "-p", String(port), "-h", "127.0.0.1", "-k", home.cwd];
  let child: ChildProcess;
  const launch = () => {
    child = spawn(join(bin, "postgres"), args, home);
    return untilAnswering(url);
  };
  await launch();
  return {
    url,
    query: (text) => query(url, text),
    /** SIGINT is an orderly shutdown. SIGQUIT is a crash, from which the server has to recover. */
    restart: (signal) => end(child, signal).then(launch),
    stop: () => end(child, "SIGQUIT").then(() => rmSync(home.cwd, { recursive: true })),
  };
}

/** PgBouncer in transaction mode, which wipes all session state after each transaction. */
export async function startPgBouncer(target) {
  const [home, port] = [serverHome(), await freePort()];
  const url = `postgres://me@127.0.0.1:${port}/postgres`;
  writeFileSync(
    join(home.cwd, "pgbouncer.ini"),
    `[databases]
postgres = host=127.0.0.1 port=${new URL(target).port} user=me
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_reset_query_always = 1
server_login_retry = 1
`,
  );
  const child = spawn("/usr/sbin/pgbouncer", ["pgbouncer.ini"], home);
  await untilAnswering(url);
  return { url, stop: () => end(child, "SIGKILL").then(() => rmSync(home.cwd, { recursive: true })) };
}

/** A network between a client and the server, which a test can make fail. */
export async function startNetwork(target) {
  const links = new Set();
  const network = {
    isDown: false,
    /** The next statement that has this text reaches the server, and its connection is cut before the answer. */
    loseAnswerTo: undefined,
    cut: () => links.forEach(({ near }) => void near.destroy()),
    /** The connections that are open stay so, and carry nothing more. */
    silence: () => links.forEach((link) => void Object.assign(link, { isSilent: true })),
  };
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    if (network.isDown) return near.destroy();
    const far = connect({ port: new URL(target).port, host: "127.0.0.1", noDelay: true });
    const link = { near, isSilent: false, isDoomed: false };
    links.add(link);
    near.on("data", (data) => {
      if (network.loseAnswerTo && data.includes(network.loseAnswerTo)) {
        network.loseAnswerTo = undefined;
        link.isDoomed = true;
      }
      if (!link.isSilent) far.write(data);
    });
    far.on("data", (data) => {
      if (link.isDoomed) near.destroy();
      else if (!link.isSilent) near.write(data);
    });
    near.on("error", () => {}).on("close", () => far.destroy());
    far.on("error", () => {}).on("close", () => link.isSilent || near.destroy());
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    network.cut();
    server.close();
  });
  return Object.assign(network, { url: `postgres://me@127.0.0.1:${server.address().port}/postgres` });
}
