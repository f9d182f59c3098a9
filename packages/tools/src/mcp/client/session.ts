import { onAbort, unlessAborted } from "@smolact/base";
import type { Caller } from "./caller";
import { CUT_SHORT } from "./error-replies";
import { Exchange, LONGEST_REQUEST_MS } from "./exchange";
import { Failure, fateOf, type Refusal, reasonOf, wasNeverSent } from "./failure";
import { OpenRequests } from "./open-requests";
import { Program } from "./program";
import type { Client, Fields, Handshake, Sdk, Transport } from "./sdk";
import { type McpServer, nameOf, type UrlServer } from "./server";
import type { SignIn } from "./sign-in";
import { type Watcher, watchedFetch } from "./watched-fetch";

const DEFAULT_TIMEOUT_MS = 60_000;
const DEFAULT_MAX_REPLY_BYTES = 32_000_000;
const CONNECT_MS = 60_000;
const GOODBYE_MS = 2000;

/** What all sessions of a connection share. */
export interface SessionSetup {
  sdk: Sdk;
  server: McpServer;
  signIn?: SignIn;
  /** Aborts when the connection is closed. */
  closed: AbortSignal;
  onToolsChanged(): void;
}

/** One way to speak to a server. */
export interface Dialect {
  handshake: Handshake;
  sse?: boolean;
}

/** One run of a program, or one session over HTTP. It is never opened again. */
export class Session {
  /** What the server said of itself. The newer SDK forgets it when the session ends. */
  capabilities: ReturnType<Client["capabilities"]>;
  instructions?: string;
  readonly #client: Client;
  readonly #name: string;
  readonly #timeoutMs: number;
  readonly #open: OpenRequests;
  readonly #transport: Transport;
  readonly #program?: Program;
  #isUsable = true;
  #isClosed = false;
  /** What broke the one stream of the SSE transport. */
  #streamError?: Error;
  #lastRefusal?: Refusal;

  constructor(
    private readonly setup: SessionSetup,
    private readonly dialect: Dialect,
  ) {
    const { sdk, server, onToolsChanged } = setup;
    const { timeoutMs = DEFAULT_TIMEOUT_MS, maxReplyBytes = DEFAULT_MAX_REPLY_BYTES } = server;
    this.#name = nameOf(server);
    this.#timeoutMs = timeoutMs;
    this.#open = new OpenRequests(this.#name, Math.min(timeoutMs, LONGEST_REQUEST_MS));
    if ("command" in server) {
      this.#program = new Program(sdk, server, maxReplyBytes);
      this.#transport = this.#program.transport;
    } else {
      const fetch = watchedFetch(this.#watcher(server, maxReplyBytes));
      const Http = dialect.sse ? sdk.Sse : sdk.Http;
      this.#transport = new Http(new URL(server.url), { fetch, requestInit: { headers: server.headers } });
    }
    this.#noteIds();
    this.#client = sdk.makeClient(
      {
        onToolsChanged,
        onQuestion: (params, id, signal) => this.#open.answer(params, id, signal),
        onError: (error) => this.#onError(error),
        onClose: () => {
          this.#isUsable = false;
          this.#isClosed = true;
        },
      },
      dialect.handshake,
    );
  }

  /** Whether it takes new requests. */
  get isUsable(): boolean {
    return this.#isUsable && !this.#program?.hasExited;
  }

  async connect(): Promise<this> {
    try {
      const signal = AbortSignal.any([this.setup.closed, AbortSignal.timeout(CONNECT_MS)]);
      await unlessAborted(this.#client.connect(this.#transport), signal);
      this.capabilities = this.#client.capabilities();
      this.instructions = this.#client.instructions();
      return this;
    } catch (error) {
      const refusal = this.#lastRefusal;
      const words = [
        refusal && `HTTP ${refusal.status}.`,
        reasonOf(error, refusal),
        this.#program?.lastWords,
      ];
      await this.close();
      const message = `Could not connect to the MCP server ${this.#name}: ${words.filter(Boolean).join(" ")}`;
      throw new Failure(message, error, wasNeverSent(error) ? "unreachable" : "refused", refusal);
    }
  }

  /** Rejects with the server's own error, the reason of the caller's signal, or a `Failure`. */
  async request(method: string, params: Fields, caller?: Caller): Promise<Fields> {
    const exchange = new Exchange(this.#timeoutMs, caller);
    const key = this.#open.add(exchange);
    const { closed } = this.setup;
    const stopListening = onAbort(closed, () => exchange.giveUp(closed.reason));
    let failure: Failure | undefined;
    try {
      return await this.#client.request(method, params, {
        signal: exchange.signal,
        timeout: LONGEST_REQUEST_MS,
        relatedRequestId: key,
        onprogress: () => exchange.restartClock(),
      });
    } catch (error) {
      // The SDKs report an abort as a timeout.
      caller?.signal?.throwIfAborted();
      failure = this.#explain(error, exchange);
      if (failure && method === "tools/call" && (await this.#isMistakenForStale(failure)))
        failure = new Failure(failure.message, failure.cause, "lost", failure.refusal);
      if (failure?.fate === "stale") this.#isUsable = false;
      throw failure ?? error;
    } finally {
      stopListening();
      this.#open.remove(key, failure?.fate === "lost");
      // Other requests of a stale session are left to learn their own fate.
      if (!this.#isUsable && this.#open.all.length === 0) void this.close();
    }
  }

  async close(): Promise<void> {
    const wasUsable = this.#isUsable;
    this.#isUsable = false;
    if (wasUsable)
      await unlessAborted(this.#transport.terminateSession?.(), AbortSignal.timeout(GOODBYE_MS)).catch(
        () => {},
      );
    await this.#transport.close().catch(() => {});
  }

  #explain(error: unknown, { refusal, signal }: Exchange): Failure | undefined {
    const server = `The MCP server ${this.#name}`;
    const lost = (cause: unknown, reason = reasonOf(cause)): Failure =>
      new Failure(`${server} gave no reply. ${reason}`, cause, "lost");
    if (signal.aborted) return lost(signal.reason);
    if (refusal) {
      const message = `${server} answered HTTP ${refusal.status}. ${reasonOf(error, refusal)}`;
      return new Failure(message, error, fateOf(refusal, refusal.hadSession || this.dialect.sse), refusal);
    }
    if (wasNeverSent(error))
      return new Failure(`${server} cannot be reached: ${reasonOf(error)}`, error, "unreachable");
    if (this.#isClosed) return lost(this.#streamError ?? error, this.#program?.lastWords || undefined);
    const { code } = Object(error);
    const isServersOwn = typeof code === "number" && code !== CUT_SHORT;
    return isServersOwn ? undefined : lost(error);
  }

  /** A 400 may be about a session of the tool's own, such as a checkout's. Ours is gone only if a ping is refused too. */
  async #isMistakenForStale({ fate, status, refusal }: Failure): Promise<boolean> {
    const isInSession = refusal?.hadSession || this.dialect.sse;
    if (fate !== "stale" || status !== 400 || !isInSession) return false;
    const outcome = await this.request("ping", {}).catch((error) => error);
    return !(outcome instanceof Failure && outcome.fate === "stale");
  }

  /** Left alone, the SSE transport would open a new stream, and with it a session that has had no handshake. */
  #onError(error: Error): void {
    if (!this.dialect.sse || !("event" in error)) return;
    this.#streamError ??= error;
    this.#isUsable = false;
    // The stream sets the timer for its next try only after it has reported the error.
    queueMicrotask(() => void this.close());
  }

  /** Only the transport is told which id a request got. */
  #noteIds(): void {
    const send = this.#transport.send.bind(this.#transport);
    this.#transport.send = (message, options) => {
      const exchange = this.#open.get(Object(options).relatedRequestId);
      if (exchange && "id" in message) exchange.id = message.id as Exchange["id"];
      return send(message, options);
    };
  }

  #watcher(server: UrlServer, maxBytes: number): Watcher {
    const open = this.#open;
    const { origin } = new URL(server.url);
    return {
      maxBytes,
      tokenFor: async (url) => (url.origin === origin ? this.setup.signIn?.token() : undefined),
      onResponse: (method, id, refusal) => {
        if (method === "POST" || this.dialect.sse) this.#lastRefusal = refusal;
        const exchange = open.withId(id);
        if (exchange) exchange.refusal = refusal;
      },
      onQuestion: (id, questionId) => open.noteQuestion(id, questionId),
      onEventId: (id, eventId) => {
        const exchange = open.withId(id);
        if (exchange) exchange.eventId = eventId;
      },
      requestOf: (eventId) => open.all.find((each) => each.eventId === eventId)?.id,
      onLost: (id, error) => open.withId(id)?.giveUp(error),
    };
  }
}
