import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, missingPeer, requireCount } from "@smolact/base";
import { StoreError } from "@smolact/core";
import type { Pool, PoolClient } from "pg";
import type { PostgresOptions } from "./options";

/** Every value comes as text, whatever type parsers the app has set. */
export type Row = Record<string, string>;

interface Patience {
  /** How much is sent or expected, for which a statement is given more time. */
  bytes?: number;
  /** Whether to give up at the first failure. */
  once?: boolean;
}

const FIRST_CONTACT_MS = 5000;
const SLOWEST_BYTES_PER_MS = 1000;
/** SQLSTATEs of a server that is there but cannot serve yet: starting up, or out of connections. */
const NOT_READY = /^(57P03|53300)$/;
/** And those of a lost connection, a shutdown, a conflict with another transaction, and a standby during failover. */
const INTERRUPTED = /^(08...|57P0[1235]|53300|40001|40P01|25006)$/;
const AS_TEXT = { getTypeParser: () => String };

const ignore = (): void => {};

class NoAnswer extends Error {}

function within<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // An answer that came while this process was busy is read before the time counts as up.
    const timer = setTimeout(() => setImmediate(() => reject(new NoAnswer(`no answer in ${ms} ms`))), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Closes a connection, which must not keep the process alive if the other end never replies. */
function discard(client: PoolClient & { unref?(): void }): void {
  client.on("error", ignore).unref?.();
  client.release(true);
}

function nameOf(url: string): string {
  // A socket's URL may have a user and no host, which URL does not allow.
  const standard = String(url).replace("@/", "@localhost/");
  const parsed = /^postgres(ql)?:\/\//i.test(standard) && URL.canParse(standard) && new URL(standard);
  // An "@" after the host means that part of a password was taken for the host.
  if (!parsed || parsed.hash || parsed.pathname.includes("@"))
    throw new TypeError(
      "Give the url of a PostgreSQL server, such as postgres://me@127.0.0.1:5432/app, with any password percent-encoded.",
    );
  return `PostgreSQL at ${parsed.searchParams.get("host") ?? (parsed.host || "its default host")}`;
}

/**
 * Runs statements one at a time, with no session state, so that a pooler may give each to another connection.
 * A statement is sent again until an outage has lasted a lease, so each has to be safe to repeat.
 */
export class Database {
  readonly leaseMs: number;
  readonly #name: string;
  readonly #url?: string;
  #pool?: Promise<Pool>;
  #hasAnswered = false;

  constructor({ url, pool, leaseMs = 30_000 }: PostgresOptions) {
    if ((url === undefined) === (pool === undefined))
      throw new TypeError("PostgresStore needs either { url } or { pool }.");
    if (url === undefined && typeof pool?.idleCount !== "number")
      throw new TypeError("pool has to be a Pool from pg. A single Client cannot reconnect.");
    requireCount("leaseMs", leaseMs, 100);
    this.leaseMs = leaseMs;
    this.#url = url;
    this.#name = url === undefined ? "PostgreSQL" : nameOf(url);
    if (pool) this.#pool = Promise.resolve(pool as Pool);
  }

  async query(text: string, values: unknown[] = [], { bytes = 0, once }: Patience = {}): Promise<Row[]> {
    this.#pool ??= this.#openPool();
    const pool = await this.#pool;
    // Without a listener, a connection that breaks while it is idle ends the process.
    if (!pool.listeners("error").includes(ignore)) pool.on("error", ignore);
    const deadline = performance.now() + this.leaseMs;
    for (let delay = 20; ; delay = Math.min(delay * 2, 1000, this.leaseMs / 10)) {
      const isLast = performance.now() >= deadline;
      try {
        return await this.#attempt(pool, text, values, bytes);
      } catch (error) {
        // Node's error for a host with several addresses has a code and no message.
        const cause = messageOf(error) || String(Object(error).code);
        if (once || pool.ending || !this.#mayPass(error))
          throw new Error(`${this.#name} cannot be used: ${cause}`);
        if (isLast)
          throw new StoreError("lost", `${this.#name} has been away for over ${this.leaseMs} ms: ${cause}`);
      }
      await sleep(delay);
    }
  }

  /** Ends the pool, unless it is the app's. */
  async close(): Promise<void> {
    if (this.#url === undefined) return;
    const opened = this.#pool;
    this.#pool = undefined;
    await opened?.then((pool) => within(this.#patienceMs, pool.end())).catch(ignore);
  }

  get #patienceMs(): number {
    return this.#hasAnswered ? Math.max(Math.ceil(this.leaseMs / 4), 500) : FIRST_CONTACT_MS;
  }

  #mayPass(error: unknown): boolean {
    const { severity, code } = Object(error);
    if (!this.#hasAnswered) return NOT_READY.test(code);
    // What has no severity comes from the network, not from the server.
    return !severity || INTERRUPTED.test(code);
  }

  async #attempt(pool: Pool, text: string, values: unknown[], bytes: number): Promise<Row[]> {
    const connecting = pool.connect();
    const client = await within(this.#patienceMs, connecting).catch((error) => {
      connecting.then((late) => late.release(), ignore);
      throw error;
    });
    client.on("error", ignore);
    try {
      const ms = this.#patienceMs + Math.round(bytes / SLOWEST_BYTES_PER_MS);
      const { rows } = await within(ms, client.query<Row>({ text, values, types: AS_TEXT }));
      this.#hasAnswered = true;
      client.off("error", ignore).release();
      return rows;
    } catch (error) {
      // What silenced one connection has most likely silenced the idle ones, and to try each would outlast the lease.
      if (error instanceof NoAnswer)
        for (let idle = pool.idleCount; idle > 0; idle--) pool.connect().then(discard, ignore);
      discard(client);
      throw error;
    }
  }

  async #openPool(): Promise<Pool> {
    const { default: pg } = await import("pg").catch(missingPeer("PostgresStore", "pg"));
    return new pg.Pool({
      connectionString: this.#url,
      connectionTimeoutMillis: Math.min(FIRST_CONTACT_MS, Math.max(this.leaseMs / 2, 2000)),
      allowExitOnIdle: true,
    });
  }
}
