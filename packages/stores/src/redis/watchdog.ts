import type { Redis } from "ioredis";

const CHECKS = 4;
const SLOWEST_BYTES_PER_MS = 1000;

/** A large write gets no answer until it has been sent and saved, so it has more time. */
function uploadMsOf({ commandQueue }: Redis): number {
  const args = commandQueue.toArray().flatMap(({ command }) => command.args);
  return args.reduce<number>((sum, arg) => sum + (Object(arg).length ?? 0), 0) / SLOWEST_BYTES_PER_MS;
}

/**
 * Cuts a connection that owes an answer and is silent for `patienceMs`, so that the client opens another and asks again.
 * The client's own `socketTimeout` would cut every long upload. Returns the function that stops it.
 */
export function cutWhenSilent(client: Redis, patienceMs: number): () => void {
  const intervalMs = patienceMs / CHECKS;
  let heard: { stream?: Redis["stream"]; bytes?: number } = {};
  // Checks are counted instead of time, so that a blocked event loop does not pass for a silent server.
  let silentChecks = 0;
  const timer = setInterval(() => {
    const { stream, commandQueue } = client;
    if (!stream || stream.destroyed) return;
    const isSilent = commandQueue.length > 0 && stream === heard.stream && stream.bytesRead === heard.bytes;
    heard = { stream, bytes: stream.bytesRead };
    silentChecks = isSilent ? silentChecks + 1 : 0;
    if (isSilent && silentChecks * intervalMs >= patienceMs + Math.floor(uploadMsOf(client)))
      stream.destroy(new Error(`It gave no answer in ${patienceMs} ms.`));
  }, intervalMs).unref();
  return () => clearInterval(timer);
}
