export { DockerExecutor, type DockerExecutorOptions } from "./docker/docker-executor";
export { E2BExecutor, type E2BExecutorOptions } from "./e2b/e2b-executor";
export type {
  Artifact,
  BlockOptions,
  CodeError,
  CodeResult,
  Executor,
  HostFunction,
  Sandbox,
} from "./executor";
export { LocalExecutor, type LocalExecutorOptions } from "./local/local-executor";
export { DivergedError } from "./local/turn-replay";
