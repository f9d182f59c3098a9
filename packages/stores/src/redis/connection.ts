import { messageOf, missingPeer, requireCount, unlessAborted } from "@smolact/base";
import { checkId, StoreError } from "@smolact/core";
import type { Redis } from "ioredis";
import { cutWhenSilent } from "./watchdog";

/** Where runs are kept. Every process that shares them gives the same. */
export interface RedisOptions {
  /** Such as `redis://127.0.0.1:6379`. */
  url: string;
  /** Starts every key. Default `smolact`. */
  prefix?: string;
  /** How long a process may be silent before another can take its runs over, and how long Redis is waited for. Default 30,000. */
  leaseMs?: number;
}

type StoreKey = "journal" | "hold" | "holder" | "marks" | "cache";
type QueueKey = "agent" | "events" | "decisions" | "cancelled" | "notes";

/** Replies of a server that is starting, failing over or stuck in a script. It has not run the command. */
const NOT_NOW = /^(LOADING|BUSY|MASTERDOWN|READONLY|TRYAGAIN) /;
const SEND_AGAIN = 2;
const RETRY_MS = 100;
const GOODBYE_MS = 1000;

/** Whether the work succeeds in so short a time that closing can wait for it. */
export function succeedsSoon(work: Promise<unknown>): Promise<boolean> {
  return unlessAborted(work, AbortSignal.timeout(GOODBYE_MS)).then(
    () => true,
    () => false,
  );
}

/** Whether a store was away for too long, or gave the run to another. Trying again later mends both. */
export function isLost(error: unknown): boolean {
  return error instanceof StoreError && error.kind === "lost";
}

/**
 * A connection that opens on first use. A server that is not there is an error then; later, it is waited for.
 * A command with no answer is sent again, so each has to be safe to run twice.
 */
export class Connection {
  readonly prefix: string;
  readonly leaseMs: number;
  readonly #url: string;
  readonly #patienceMs: number;
  #client?: Promise<Redis>;
  #closing = new AbortController();
  #cuts = 0;

  constructor({ url, prefix = "smolact", leaseMs = 30_000 }: RedisOptions) {
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
      throw new TypeError('Give the url of a Redis server, such as { url: "redis://127.0.0.1:6379" }.');
    requireCount("leaseMs", leaseMs, 100);
    this.#url = url;
    this.#patienceMs = Math.min(Math.max(leaseMs / 4, 500), 10_000);
    this.prefix = prefix;
    this.leaseMs = leaseMs;
  }

  /** Aborts at the next `close`. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  key(kind: StoreKey | QueueKey, id: string): string {
    return `${this.prefix}:${kind}:${checkId(id)}`;
  }

  /** Its commands wait for Redis however long it is away. */
  client(): Promise<Redis> {
    this.#client ??= this.#connect(this.closed).catch((error) => {
      this.#client = undefined;
      throw error;
    });
    return this.#client;
  }

  /** Runs commands, and rejects with `lost` if Redis is away for more than a lease. They are still sent when it is back. */
  async send<T>(commands: (redis: Redis) => Promise<T>): Promise<T> {
    const { closed } = this;
    const redis = await this.client();
    let cuts = this.#cuts;
    let timer: NodeJS.Timeout | undefined;
    const tooLong = new Promise<never>((_, reject) => {
      // Beyond the lease, there is time to notice that Redis is back.
      timer = setInterval(() => {
        const isOnlySlow = redis.status === "ready" && cuts === this.#cuts;
        cuts = this.#cuts;
        if (isOnlySlow) return;
        reject(new StoreError("lost", `${this.#name} has been away for more than ${this.leaseMs} ms.`));
      }, this.leaseMs + this.#patienceMs);
    });
    try {
      return await unlessAborted(Promise.race([commands(redis), tooLong]), closed);
    } finally {
      clearInterval(timer);
    }
  }

  /** Gives Redis a moment to answer what was sent. Whatever still waits then is rejected. */
  async close(): Promise<void> {
    const [client, closing] = [this.#client, this.#closing];
    this.#client = undefined;
    this.#closing = new AbortController();
    if (client) await succeedsSoon(client.then(async (redis) => redis.status === "ready" && redis.quit()));
    closing.abort(new Error(`The connection to ${this.#name} was closed.`));
  }

  get #name(): string {
    return `Redis at ${new URL(this.#url).host}`;
  }

  async #connect(closed: AbortSignal): Promise<Redis> {
    const { Redis } = await import("ioredis").catch(missingPeer("smolact/queue", "ioredis"));
    closed.throwIfAborted();
    const client = new Redis(this.#url, {
      lazyConnect: true,
      maxRetriesPerRequest: null,
      retryStrategy: (tries) => Math.min(tries * RETRY_MS, this.#patienceMs / 2, 1000),
      reconnectOnError: ({ message }) => NOT_NOW.test(message) && SEND_AGAIN,
      maxLoadingRetryTime: RETRY_MS,
      disconnectTimeout: RETRY_MS,
    });
    let cause: unknown;
    client.on("error", (error) => {
      cause ??= error;
    });
    client.on("close", () => this.#cuts++);
    const stopWatching = cutWhenSilent(client, this.#patienceMs);
    const end = (): void => {
      closed.removeEventListener("abort", end);
      stopWatching();
      client.disconnect();
    };
    closed.addEventListener("abort", end);
    await unlessAborted(client.connect(), closed).catch((error) => {
      end();
      throw new Error(`${this.#name} cannot be used: ${messageOf(cause ?? error)}`);
    });
    return client;
  }
}
