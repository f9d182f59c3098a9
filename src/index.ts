export {
  type CodeError,
  type CodeResult,
  type Executor,
  LocalExecutor,
  type LocalExecutorOptions,
  type Sandbox,
} from "@smolact/executors";
