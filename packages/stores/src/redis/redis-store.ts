import type { Json } from "@smolact/base";
import type { HeldJournal, RunStore } from "@smolact/core";
import { Connection, type RedisOptions } from "./connection";
import { Journals } from "./journals";

const MAX_CACHE_BYTES = 64 * 2 ** 20;

/** Keeps each journal as a Redis list. It is as durable as the server's `appendfsync` setting. */
export class RedisStore implements RunStore {
  declare readonly readCache?: (id: string) => Promise<Uint8Array | undefined>;
  declare readonly writeCache?: (id: string, bytes: Uint8Array) => Promise<void>;
  readonly #connection: Connection;
  readonly #journals: Journals;

  /** With `cache: false`, sessions keep no memory image in Redis. */
  constructor(options: RedisOptions & { cache?: boolean }) {
    this.#connection = new Connection(options);
    this.#journals = new Journals(this.#connection);
    // A subclass may encrypt or move what it holds, and the cache would go around that.
    if (!(options.cache ?? this.hold === RedisStore.prototype.hold)) return;
    this.readCache = (id) => this.#readCache(id);
    this.writeCache = (id, bytes) => this.#writeCache(id, bytes);
  }

  hold(id: string, options?: { after?: string }): Promise<HeldJournal> {
    return this.#journals.hold(id, options);
  }

  read(id: string): Promise<Json[]> {
    return this.#journals.read(id);
  }

  list(): Promise<string[]> {
    return this.#journals.list();
  }

  delete(id: string): Promise<void> {
    return this.#journals.delete(id);
  }

  /** Lets the process end. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  async #readCache(id: string): Promise<Uint8Array | undefined> {
    const key = this.#connection.key("cache", id);
    // Unlike GET, this takes a key of another type for a missing one.
    const [bytes] = await this.#connection.send((redis) => redis.mgetBuffer(key));
    return bytes ? new Uint8Array(bytes) : undefined;
  }

  async #writeCache(id: string, bytes: Uint8Array): Promise<void> {
    const key = this.#connection.key("cache", id);
    const { buffer, byteOffset, byteLength } = bytes;
    if (byteLength > MAX_CACHE_BYTES)
      throw new RangeError(`A cache holds at most 64 MiB, and that of "${id}" has ${byteLength} bytes.`);
    await this.#connection.send((redis) => redis.set(key, Buffer.from(buffer, byteOffset, byteLength)));
  }
}
