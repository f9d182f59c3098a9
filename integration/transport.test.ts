import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";
import { Agent, EnvHttpProxyAgent, getGlobalDispatcher, ProxyAgent, setGlobalDispatcher } from "undici";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { hello, KEY, MODELS, modelOnMock } from "../packages/models/src/fixtures/models";

const usual = getGlobalDispatcher();
afterEach(() => {
  setGlobalDispatcher(usual);
  vi.unstubAllEnvs();
});

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A proxy that tunnels to loopback ports, and keeps what it was asked for. */
async function proxy() {
  const tunnels = [];
  const server = createServer().on("connect", ({ url }, socket) => {
    tunnels.push(`http://${url}`);
    const target = connect(Number(url.split(":")[1]), "127.0.0.1", () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(target).pipe(socket);
    });
    for (const end of [socket, target]) end.on("error", () => end.destroy());
  });
  return { tunnels, address: await listen(server) };
}

describe.each(MODELS.filter(([name]) => /Chat Completions|Anthropic|Ollama/.test(name)))(
  "%s",
  (_, dialect, make) => {
    const setUp = modelOnMock(dialect, make);

    // The dispatcher's limits of 300 s are set to a tenth of a second here.
    it("waits longer than Node's fetch would for headers and for a silent body", async () => {
      setGlobalDispatcher(new Agent({ headersTimeout: 100, bodyTimeout: 100 }));
      const slow = createServer(async (request, response) => {
        if (request.headers["x-late"] === "body") response.writeHead(200).flushHeaders();
        await setTimeout(2500);
        response.end(dialect.frames({ text: "ok" }, {}).join(""));
      });
      const options = { modelId: "m", baseUrl: await listen(slow), apiKey: KEY, maxRetries: 0 };
      const ask = (late, fetch) =>
        make({ ...options, headers: { "x-late": late }, fetch })
          .generate(hello)
          .then(
            ({ content }) => content,
            ({ kind }) => kind,
          );
      const outcomes = [ask("headers"), ask("body"), ask("headers", fetch), ask("body", fetch)];
      expect(await Promise.all(outcomes)).toEqual(["ok", "ok", "network", "network"]);
    });

    it("goes through the proxy of the environment, once that is the global dispatcher", async () => {
      const { address, tunnels } = await proxy();
      vi.stubEnv("http_proxy", address)
        .stubEnv("https_proxy", address)
        .stubEnv("no_proxy", "")
        .stubEnv("NO_PROXY", "");
      setGlobalDispatcher(new EnvHttpProxyAgent());
      const { model, url } = await setUp([{ text: "ok" }]);
      expect((await model.generate(hello)).content).toBe("ok");
      expect(tunnels).toEqual([url]);
    });

    it("goes through the proxy of the user's own fetch", async () => {
      const { address, tunnels } = await proxy();
      const dispatcher = new ProxyAgent(address);
      const { model, url } = await setUp([{ text: "ok" }], {
        fetch: (to, init) => fetch(to, { dispatcher, ...init }),
      });
      expect((await model.generate(hello)).content).toBe("ok");
      expect(tunnels).toEqual([url]);
    });
  },
);
