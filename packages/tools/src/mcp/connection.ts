import { isPlainObject, requireCount, unlessAborted } from "@smolact/base";
import type { ToolContext } from "@smolact/core";
import { Caller } from "./client/caller";
import { Failure } from "./client/failure";
import { withInputRounds } from "./client/input-rounds";
import { loadSdk } from "./client/load-sdk";
import { openSession } from "./client/open-session";
import { withRetries } from "./client/retries";
import type { Fields } from "./client/sdk";
import { type McpServer, nameOf } from "./client/server";
import type { Session, SessionSetup } from "./client/session";
import { SignIn } from "./client/sign-in";

const MAX_PAGES = 100;
const SESSION_ENDED = "The next call opens a new session, without what the server kept from earlier calls.";
const NEW_SESSION =
  "The session with the MCP server had ended, and this call was made in a new one. What the server kept from earlier calls may be gone.";

/** The requests that can be made of one server, across as many sessions as it takes. Results are handed on as they came. */
export class McpConnection {
  readonly #server: McpServer;
  readonly #closed = new AbortController();
  #setup!: SessionSetup;
  #session?: Session;
  #opening?: Promise<Session>;
  /** The session in which the last call was answered. */
  #lastUsed?: Session;

  constructor(
    server: McpServer,
    private readonly onToolsChanged: () => void,
  ) {
    this.#server = server;
  }

  async open(): Promise<void> {
    const server = this.#server;
    if (!("command" in server || "url" in server))
      throw new TypeError("An MCP server needs a command or a url.");
    requireCount("maxReplyBytes", server.maxReplyBytes);
    const sdk = await loadSdk();
    const closed = this.#closed.signal;
    const signIn =
      "url" in server && server.authProvider
        ? new SignIn(sdk, server.url, server.authProvider, closed)
        : undefined;
    this.#setup = { sdk, server, signIn, closed, onToolsChanged: this.onToolsChanged };
    await withRetries(() => this.#usableSession(), { signIn, waits: false, mayAct: false });
  }

  async close(): Promise<void> {
    this.#closed.abort(new Error("The connection to the MCP server has been closed."));
    await this.#opening?.catch(() => {});
    await this.#session?.close();
  }

  /** What the server says about the use of its tools. */
  get instructions(): string | undefined {
    return this.#session?.instructions;
  }

  /** Whether the server has resources to list and read. */
  get hasResources(): boolean {
    return Boolean(this.#session?.capabilities?.resources);
  }

  /** The tools of all pages. */
  async listTools(): Promise<Fields[]> {
    return this.#session?.capabilities?.tools ? this.#list("tools/list", "tools") : [];
  }

  /** The resources of all pages. */
  listResources(context?: ToolContext): Promise<Fields[]> {
    return this.#list("resources/list", "resources", new Caller(context));
  }

  /** The resource templates of all pages. */
  listResourceTemplates(context?: ToolContext): Promise<Fields[]> {
    return this.#list("resources/templates/list", "resourceTemplates", new Caller(context));
  }

  /** Resolves to the protocol's `ReadResourceResult`. */
  readResource(uri: string, context: ToolContext): Promise<Fields> {
    return this.#call("resources/read", { uri }, new Caller(context));
  }

  /** Resolves to the protocol's `CallToolResult`. `name` is the server's own name for the tool. */
  callTool(name: string, input: unknown, context: ToolContext): Promise<Fields> {
    return this.#call("tools/call", { name, arguments: input }, new Caller(context));
  }

  async #list(method: string, key: string, caller?: Caller): Promise<Fields[]> {
    const listed: unknown[] = [];
    let cursor: unknown;
    for (let page = 0; page < MAX_PAGES && (page === 0 || cursor); page++) {
      const result = await this.#request(method, cursor ? { cursor } : {}, caller);
      listed.push(result[key]);
      cursor = result.nextCursor === cursor ? undefined : result.nextCursor;
    }
    if (cursor) caller?.tell(`The MCP server has more ${key}. Only its first ${MAX_PAGES} pages were read.`);
    return listed.flat().filter(isPlainObject);
  }

  #call(method: string, params: Fields, caller: Caller): Promise<Fields> {
    return withInputRounds(nameOf(this.#server), caller, (more) =>
      this.#request(method, { ...params, ...more }, caller),
    );
  }

  #request(method: string, params: Fields, caller?: Caller): Promise<Fields> {
    const signal = caller?.signal;
    const mayAct = method === "tools/call";
    const attempt = async (): Promise<Fields> => {
      const before = this.#session;
      const session = await unlessAborted(this.#usableSession(), signal);
      // A new session may have other tools. If listing them did this too, a server that always exits would be started for ever.
      if (session !== before && method !== "tools/list") this.onToolsChanged();
      return mayAct ? this.#callIn(session, params, caller) : session.request(method, params, caller);
    };
    return withRetries(attempt, { signIn: this.#setup.signIn, signal, waits: true, mayAct });
  }

  /** The model hears once that a session has ended: with the call that it cut short, or else with the next result. */
  async #callIn(session: Session, params: Fields, caller?: Caller): Promise<Fields> {
    try {
      const result = await session.request("tools/call", params, caller);
      if (session !== (this.#lastUsed ?? session)) caller?.tell(NEW_SESSION);
      this.#lastUsed = session;
      return result;
    } catch (error) {
      if (!(error instanceof Failure) || error.fate !== "lost" || session.isUsable) throw error;
      this.#lastUsed = undefined;
      throw error.adding(SESSION_ENDED);
    }
  }

  /** Requests that find the session gone share one new one. */
  async #usableSession(): Promise<Session> {
    this.#closed.signal.throwIfAborted();
    if (this.#session?.isUsable) return this.#session;
    this.#opening ??= openSession(this.#setup)
      .then((session) => {
        this.#session = session;
        return session;
      })
      .finally(() => {
        this.#opening = undefined;
      });
    return this.#opening;
  }
}
