import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished, vi } from "vitest";
import { freePort, scratch, start } from "./support";

/** A Redis server that keeps every write, and can be killed and started again. */
export async function durableRedis() {
  const [port, folder] = [await freePort(), scratch()];
  const args = `--bind 127.0.0.1 --port ${port} --appendonly yes --appendfsync always`.split(" ");
  let server: ReturnType<typeof start>;
  const kill = () => {
    server.child.kill("SIGKILL");
    return server.done;
  };
  const restart = async (...more) => {
    server = start("redis-server", [...args, "--dir", folder, ...more]);
    await vi.waitUntil(() => server.output.stdout.includes("Ready to accept"), { timeout: 30_000 });
  };
  await restart();
  onTestFinished(async () => void (await kill()));
  return { url: `redis://127.0.0.1:${port}`, folder, kill, restart };
}

/** A way to a Redis server that can lose a reply, answer in its place, or fall silent. */
export async function faultyRoute(url) {
  const pairs = new Set();
  let fault: { text: string; reply?: string; happened(): void } | undefined;
  const server = createServer((client) => {
    const pair = { client, redis: connect(Number(new URL(url).port), "127.0.0.1"), state: "open" };
    pairs.add(pair);
    const cut = () => {
      client.destroy();
      pair.redis.destroy();
    };
    for (const socket of [client, pair.redis]) socket.setNoDelay().on("error", cut).on("close", cut);
    client.on("data", (bytes) => {
      if (pair.state !== "open") return;
      if (fault && bytes.includes(fault.text)) {
        const { reply, happened } = fault;
        fault = undefined;
        happened();
        if (reply) return void client.write(reply);
        pair.state = "losing";
      }
      pair.redis.write(bytes);
    });
    pair.redis.on("data", (bytes) => {
      if (pair.state === "open") client.write(bytes);
      if (pair.state === "losing") cut();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const { client } of pairs) client.destroy();
  });
  const at = (text, reply?) => new Promise<void>((happened) => (fault = { text, reply, happened }));
  return {
    url: `redis://127.0.0.1:${server.address().port}`,
    /** The next command with this text is run, and the connection is cut before its reply. */
    loseReplyTo: (text) => at(text),
    refuse: (text, error) => at(text, `-${error}\r\n`),
    /** The connections that are open stay so, and carry nothing more. */
    hang() {
      for (const pair of pairs) pair.state = "silent";
    },
  };
}
