import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Agent } from "./chat";
import { createUIHandler, type UIHandler, type UIOptions } from "./handler";

async function serve(handler: UIHandler, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const { method, url, headers } = incoming;
  const body = method === "POST" ? (Readable.toWeb(incoming) as ReadableStream) : undefined;
  const response = await handler(
    new Request(`http://localhost${url}`, {
      method,
      headers: Object.entries({ host: "", ...headers }).map(([name, value]) => [name, String(value)]),
      body,
      duplex: "half",
    }),
  );
  // The rest of a body that was refused is not read, so its connection cannot be used again.
  outgoing.writeHead(
    response.status,
    [...response.headers, ...(body && !response.ok ? [["connection", "close"]] : [])].flat(),
  );
  if (response.body) await pipeline(Readable.fromWeb(response.body), outgoing);
  else outgoing.end();
}

/** Serves a chat with the agent on loopback. The `url` has the token. The default port is any that is free. */
export async function launchUI(
  agent: Agent,
  {
    port = 0,
    token = randomBytes(24).toString("base64url"),
    ...options
  }: Partial<Omit<UIOptions, "basePath">> & { port?: number } = {},
): Promise<{ url: string; close(): Promise<void> }> {
  const handler = createUIHandler(agent, { ...options, token });
  const server = createServer((incoming, outgoing) =>
    serve(handler, incoming, outgoing).catch(() => outgoing.destroy()),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${encodeURIComponent(token)}`,
    async close() {
      server.close().closeAllConnections();
      await handler.close();
    },
  };
}
