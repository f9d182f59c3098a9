import { messageOf, missingPeer, requireCount } from "@smolact/base";
import { checkId } from "@smolact/core";
import type { Redis } from "ioredis";

/** Where runs are kept. Every process that shares them gives the same. */
export interface RedisOptions {
  /** Such as `redis://127.0.0.1:6379`. */
  url: string;
  /** Starts every key. Default `smolact`. */
  prefix?: string;
  /** How long a process may be silent before another can take its runs over. Default 30,000. */
  leaseMs?: number;
}

/** A connection that opens on first use. A server that is not there is an error then; later, it is waited for. */
export class Connection {
  readonly prefix: string;
  readonly leaseMs: number;
  readonly #url: string;
  #client?: Promise<Redis>;

  constructor({ url, prefix = "smolact", leaseMs = 30_000 }: RedisOptions) {
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
      throw new TypeError('Give the url of a Redis server, such as { url: "redis://127.0.0.1:6379" }.');
    requireCount("leaseMs", leaseMs, 100);
    this.#url = url;
    this.prefix = prefix;
    this.leaseMs = leaseMs;
  }

  key(kind: "journal" | "hold" | "agent" | "events" | "decisions" | "cancelled", id: string): string {
    return `${this.prefix}:${kind}:${checkId(id)}`;
  }

  client(): Promise<Redis> {
    this.#client ??= this.#connect().catch((error) => {
      this.#client = undefined;
      throw error;
    });
    return this.#client;
  }

  async close(): Promise<void> {
    const client = await this.#client?.catch(() => undefined);
    this.#client = undefined;
    if (client?.status === "ready") await client.quit();
    else client?.disconnect();
  }

  async #connect(): Promise<Redis> {
    const { Redis } = await import("ioredis").catch(missingPeer("smolact/queue", "ioredis"));
    const client = new Redis(this.#url, { lazyConnect: true });
    let cause: unknown;
    client.on("error", (error) => {
      cause ??= error;
    });
    await client.connect().catch((error) => {
      client.disconnect();
      throw new Error(`Redis at ${new URL(this.#url).host} cannot be used: ${messageOf(cause ?? error)}`);
    });
    return client;
  }
}
