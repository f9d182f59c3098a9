import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { PostgresStore, RunQueue, startWorker } from "../dist/queue.js";
import { clerk } from "./fixtures/clerk.mjs";
import { startNetwork, startPostgres } from "./postgres-servers";
import { scratch, startRedis } from "./support";

it("queues a run again whose PostgreSQL was away for longer than a lease", async () => {
  const [postgres, { url, stop }] = await Promise.all([startPostgres(), startRedis()]);
  const network = await startNetwork(postgres.url);
  const store = new PostgresStore({ url: network.url, leaseMs: 1000 });
  const queue = new RunQueue({ url, store });
  const agent = clerk(store, join(scratch(), "log"));
  const onError = vi.fn();
  const worker = await startWorker({ url, leaseMs: 2000, agents: { agent }, onError });
  onTestFinished(async () => {
    await Promise.all([worker.close({ graceMs: 0 }), queue.close()]);
    await store.close();
    stop();
    await postgres.stop();
  });
  const runId = await queue.submit("agent", "task", { additionalArgs: { guarded: true }, context: 100 });
  const { pending } = await queue.result(runId);

  const resume = agent.resume.bind(agent);
  vi.spyOn(agent, "resume").mockImplementationOnce((...args) => {
    network.isDown = true;
    network.cut();
    setTimeout(() => Object.assign(network, { isDown: false }), 4000);
    return resume(...args);
  });
  await queue.resume(runId, { decisions: { [pending[0].id]: { approved: true } } });
  expect((await queue.result(runId)).output).toBe(110);
  expect(onError).toHaveBeenCalledWith(expect.objectContaining({ kind: "lost" }));
});
