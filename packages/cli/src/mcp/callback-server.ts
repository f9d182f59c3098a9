import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";

const HOST = "127.0.0.1";
const PATH = "/callback";
const HEADERS = {
  "content-type": "text/plain; charset=utf-8",
  "cache-control": "no-store",
  connection: "close",
};

/** Where the browser is sent back to. */
export const callbackUrl = (port: number): string => `http://${HOST}:${port}${PATH}`;

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), "listening");
}

/** A port of loopback that is free now. */
export async function freePort(): Promise<number> {
  const server = createServer();
  await listen(server, 0);
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Waits for the browser. */
export interface CallbackServer {
  callback: Promise<string>;
  close(): void;
}

/** Listens for the one request that has this state. Any other is refused, and ends nothing. */
export async function listenForCallback(port: number, state: string): Promise<CallbackServer> {
  const server = createServer();
  const callback = new Promise<string>((resolve) =>
    server.on("request", ({ url = "" }, response) => {
      const query = new URLSearchParams(url.startsWith(`${PATH}?`) ? url.slice(PATH.length) : "");
      if (query.get("state") !== state)
        return response.writeHead(400, HEADERS).end("This is not the sign-in that smolact is waiting for.");
      response.on("close", () => resolve(url));
      return response.writeHead(200, HEADERS).end("You can close this page, and go back to the terminal.");
    }),
  );
  await listen(server, port);
  return { callback, close: () => server.close().closeAllConnections() };
}
