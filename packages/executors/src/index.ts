export type { CodeError, CodeResult, Executor, HostFunction, Sandbox, SandboxGlobals } from "./executor";
export { LocalExecutor, type LocalExecutorOptions } from "./local/local-executor";
export { messageOf } from "./protocol/host-calls";
export { onAbort, unlessAborted } from "./protocol/on-abort";
export { fromJson } from "./values/decode";
export { type Json, toJson } from "./values/encode";
