// With the argument "worker" it takes runs, and without it submits five. Needs bullmq and ioredis.
// Run: npm run example -- queue, which starts Redis and both sides with Docker Compose.
import { CodeAgent, LiteLLMModel } from "smolact";
import { RedisStore, RunQueue, startWorker } from "smolact/queue";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel(
      ({ messages }) => `~~~js\nfinal_answer(${messages[1]?.content.match(/2 \*\* \d+/)})\n~~~`,
    );
const url = process.env.REDIS_URL ?? "redis://127.0.0.1:6379";

if (process.argv[2] === "worker") {
  const worker = await startWorker({
    url,
    agents: { calculator: new CodeAgent({ model, store: new RedisStore({ url }) }) },
  });
  process.once("SIGTERM", () => worker.close().then(() => process.exit()));
} else {
  const queue = new RunQueue({ url });
  const ids = await Promise.all([1, 2, 3, 4, 5].map((n) => queue.submit("calculator", `What is 2 ** ${n}?`)));
  for (const id of ids) console.log((await queue.result(id)).output);
  await queue.close();
}
