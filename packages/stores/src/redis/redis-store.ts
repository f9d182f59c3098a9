import { randomUUID } from "node:crypto";
import type { Json } from "@smolact/base";
import { type HeldJournal, type RunStore, StoreError } from "@smolact/core";
import { Connection, type RedisOptions } from "./connection";

// Each script runs only for the holder. KEYS are the lock and the journal, and ARGV starts with the holder's token.
const IF_HELD = `if redis.call("get", KEYS[1]) ~= ARGV[1] then return 0 end`;
const RENEW = `redis.call("pexpire", KEYS[1], ARGV[2])`;
const RELEASE = `redis.call("del", KEYS[1])`;
// A command is sent again after a lost connection. The expected length keeps it from adding twice.
const APPEND = `if redis.call("llen", KEYS[2]) == tonumber(ARGV[2]) then
  for i = 3, #ARGV do redis.call("rpush", KEYS[2], ARGV[i]) end
end`;

/** Keeps each journal as a Redis list. It is as durable as the server's `appendfsync` setting. */
export class RedisStore implements RunStore {
  readonly #connection: Connection;

  constructor(options: RedisOptions) {
    this.#connection = new Connection(options);
  }

  async hold(id: string): Promise<HeldJournal> {
    const { leaseMs } = this.#connection;
    const lock = this.#connection.key("hold", id);
    const journal = this.#connection.key("journal", id);
    const redis = await this.#connection.client();
    const token = randomUUID();
    if (!(await redis.set(lock, token, "PX", leaseMs, "NX")))
      throw new StoreError("held", `The run "${id}" is being driven by someone else.`);
    const asHolder = (script: string, args: (string | number)[] = []): Promise<unknown> =>
      redis.call("eval", [`${IF_HELD}\n${script}\nreturn 1`, 2, lock, journal, token, ...args]);
    const entries = await this.read(id);
    const renewal = setInterval(() => asHolder(RENEW, [leaseMs]).catch(() => {}), leaseMs / 4).unref();
    let { length } = entries;
    return {
      entries,
      async append(more) {
        const added = await asHolder(APPEND, [length, ...more.map((entry) => JSON.stringify(entry))]);
        if (!added)
          throw new StoreError(
            "lost",
            `The hold on the run "${id}" has lapsed, so another process may have taken it over.`,
          );
        length += more.length;
      },
      async release() {
        clearInterval(renewal);
        await asHolder(RELEASE);
      },
    };
  }

  async read(id: string): Promise<Json[]> {
    const key = this.#connection.key("journal", id);
    return (await (await this.#connection.client()).lrange(key, 0, -1)).map((line) => JSON.parse(line));
  }

  async list(): Promise<string[]> {
    const start = `${this.#connection.prefix}:journal:`;
    const match = `${start.replace(/[*?[\]\\]/g, "\\$&")}*`;
    const keys: string[][] = await (await this.#connection.client())
      .scanStream({ match, count: 1000 })
      .toArray();
    return [...new Set(keys.flat())].map((key) => key.slice(start.length)).sort();
  }

  async delete(id: string): Promise<void> {
    const held = await this.hold(id);
    await (await this.#connection.client())
      .del(this.#connection.key("journal", id))
      .finally(() => held.release());
  }

  /** Lets the process end. */
  close(): Promise<void> {
    return this.#connection.close();
  }
}
