import type * as V2 from "@modelcontextprotocol/client";
import {
  CAPABILITIES,
  CLIENT_INFO,
  type Client,
  type Fields,
  type Listener,
  type RequestOptions,
  type Sdk,
  type Transport,
} from "./sdk";

/** How long a server gets to answer what an older one may pass over in silence. */
const PROBE_MS = 10_000;

/** The SDK's own schemas refuse a whole list for one odd tool. */
const ANY_RESULT: V2.StandardSchemaV1<unknown, Fields> = {
  "~standard": { version: 1, vendor: "smolact", validate: (value) => ({ value: value as Fields }) },
};

const NEGOTIATION = {
  legacy: { mode: "legacy" },
  auto: { mode: "auto", probe: { timeoutMs: PROBE_MS } },
  modern: { mode: "auto" },
} as const;

class V2Client implements Client {
  #tools: V2.Tool[] = [];
  #subscription?: Promise<void>;

  constructor(
    private readonly client: V2.Client,
    private readonly listener: Listener,
  ) {
    client.onerror = listener.onError;
    client.onclose = listener.onClose;
    client.setNotificationHandler("notifications/tools/list_changed", listener.onToolsChanged);
    client.setRequestHandler("elicitation/create", ({ params }, { mcpReq }) =>
      listener.onQuestion(params, mcpReq.id, mcpReq.signal),
    );
  }

  async connect(transport: Transport): Promise<void> {
    await this.client.connect(transport);
    await this.#subscribe(false);
  }

  capabilities(): V2.ServerCapabilities | undefined {
    return this.client.getServerCapabilities();
  }

  instructions(): string | undefined {
    return this.client.getInstructions();
  }

  async request(method: string, params: Fields, given: RequestOptions): Promise<Fields> {
    const { client } = this;
    if (client.getProtocolEra() !== "modern") return client.request({ method, params }, ANY_RESULT, given);
    const options = { ...given, allowInputRequired: true };
    // Under 2026-07-28 a tool's schema may ask for arguments as headers. The SDK's own methods see to that.
    if (method === "tools/list") {
      this.#tools = (await client.listTools(undefined, { ...given, cacheMode: "bypass" })).tools;
      return { tools: this.#tools };
    }
    if (method !== "tools/call") return client.request({ method, params }, ANY_RESULT, options);
    void this.#subscribe(true);
    const listed = this.#tools.find(({ name }) => name === params.name);
    const toolDefinition = listed && { name: listed.name, inputSchema: listed.inputSchema };
    return client.callTool(params as V2.CallToolRequest["params"], { ...options, toolDefinition });
  }

  close(): Promise<void> {
    return this.client.close();
  }

  /** Under 2026-07-28, changes are told only on a stream that the client opens. One that has ended is opened by the next call. */
  async #subscribe(mayHaveMissed: boolean): Promise<void> {
    if (this.client.getProtocolEra() !== "modern" || !this.capabilities()?.tools?.listChanged) return;
    const forget = (): void => {
      this.#subscription = undefined;
    };
    this.#subscription ??= this.client
      .listen({ toolsListChanged: true }, { timeout: PROBE_MS })
      .then(({ closed }) => {
        void closed.then(forget);
        if (mayHaveMissed) this.listener.onToolsChanged();
      }, forget);
    await this.#subscription;
  }
}

/** Loads `@modelcontextprotocol/client`. Each import has its own `catch`, by which bundlers know that it may be absent. */
export async function loadV2(missing: (cause: unknown) => never): Promise<Sdk> {
  const sdk = await import("@modelcontextprotocol/client").catch(missing);
  const stdio = await import("@modelcontextprotocol/client/stdio").catch(missing);
  return {
    isModern: true,
    // With the class itself, the SDK would start a second copy of the program to ask for its revision.
    Stdio: class extends stdio.StdioClientTransport {},
    Http: sdk.StreamableHTTPClientTransport,
    Sse: sdk.SSEClientTransport,
    auth: (provider, options) => sdk.auth(provider as V2.OAuthClientProvider, options),
    readChallenge: sdk.extractWWWAuthenticateParams,
    makeClient(listener, handshake) {
      const versionNegotiation = NEGOTIATION[handshake];
      return new V2Client(
        new sdk.Client(CLIENT_INFO, { capabilities: CAPABILITIES, versionNegotiation }),
        listener,
      );
    },
  };
}
