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
export { DivergedError } from "./local/diverged-error";
export { LocalExecutor, type LocalExecutorOptions } from "./local/local-executor";
