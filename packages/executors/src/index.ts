export { DockerExecutor, type DockerExecutorOptions } from "./docker/docker-executor";
export { E2BExecutor, type E2BExecutorOptions } from "./e2b/e2b-executor";
export type {
  Artifact,
  CodeError,
  CodeResult,
  Executor,
  HostFunction,
  Sandbox,
} from "./executor";
export { isInside, realPath } from "./files/real-path";
export { LocalExecutor, type LocalExecutorOptions } from "./local/local-executor";
export { DivergedError } from "./local/tape-deck";
export { missingPeer } from "./missing-peer";
export { ownFile } from "./own-file";
export { failureOf, messageOf } from "./protocol/host-calls";
export { onAbort, unlessAborted } from "./protocol/on-abort";
export { fromJson } from "./values/decode";
export { type Json, toJson } from "./values/encode";
