export type { RedisOptions } from "./connection";
export { RedisStore } from "./redis-store";
export { RunQueue, type SubmitOptions } from "./run-queue";
export { type RunWorker, startWorker, type WorkerOptions } from "./worker";
