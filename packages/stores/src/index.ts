export { FileStore } from "./files/file-store";
export { PostgresStore } from "./postgres/postgres-store";
export { RunQueue, type SubmitOptions } from "./queue/run-queue";
export { type RunWorker, startWorker, type WorkerOptions } from "./queue/worker";
export type { RedisOptions } from "./redis/connection";
export { RedisStore } from "./redis/redis-store";
