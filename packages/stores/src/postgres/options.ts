/** What the store needs of a `Pool` from `pg`. It is spelled out so that users need not have pg's types. */
export interface PostgresPool {
  connect(): Promise<unknown>;
  readonly idleCount: number;
}

/** Where runs are kept: give either `url` or `pool`. Every process that shares them gives the same `prefix`. */
export interface PostgresOptions {
  /** Such as `postgres://me@127.0.0.1:5432/app`. */
  url?: string;
  /** The app's own `pg.Pool`, which the store never ends. */
  pool?: PostgresPool;
  /** Starts the name of every table. Default `smolact`. */
  prefix?: string;
  /** How long a process may be silent before another can take its runs over, and how long an outage is waited out. Default 30,000. */
  leaseMs?: number;
  /** With `false`, no image of a session's variables is kept. */
  cache?: boolean;
}
