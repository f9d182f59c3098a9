export {
  PostgresStore,
  type RedisOptions,
  RedisStore,
  RunQueue,
  type RunWorker,
  type SubmitOptions,
  startWorker,
  type WorkerOptions,
} from "@smolact/stores";
