// One agent serves every request, as server-sent events. Try: curl -N -X PUT -d "What is 2 ** 32?" http://127.0.0.1:3000
// Run: npm run example -- stream-over-http
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { type AgentEvent, CodeAgent, LiteLLMModel } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel(
      () => `~~~js
final_answer(2 ** 32);
~~~`,
    );

const agent = new CodeAgent({ model });
const SENT: AgentEvent["type"][] = ["delta", "code", "step", "result"];
const MAX_TASK_BYTES = 10_000;

// It has no login, so it listens on loopback. A browser does not let another site send a PUT.
const server = createServer(async (request, response) => {
  const fits = Number(request.headers["content-length"]) <= MAX_TASK_BYTES;
  if (request.method !== "PUT" || !fits) {
    response.writeHead(400).end(`PUT a task of up to ${MAX_TASK_BYTES} bytes.`);
    return;
  }
  // The run stops when the client leaves.
  const gone = new AbortController();
  response.on("close", () => gone.abort());
  response.writeHead(200, { "content-type": "text/event-stream" });
  const send = (type: string, data: unknown) =>
    response.write(`event: ${type}\ndata: ${JSON.stringify(data)}\n\n`);
  try {
    const task = await text(request);
    for await (const event of agent.stream(task, { signal: gone.signal }))
      if (SENT.includes(event.type)) send(event.type, event);
  } catch (error) {
    send("error", error instanceof Error ? error.message : String(error));
  }
  response.end();
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
await once(server, "listening");
const { port } = server.address() as AddressInfo;
console.log(`http://127.0.0.1:${port}`);
