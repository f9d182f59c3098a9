// What needs files, processes or native code. The builds for other runtimes take platform-web.ts in its place.
export { DockerExecutor, E2BExecutor } from "@smolact/executors";
export { LlamaCppModel, recordModel, replayModel } from "@smolact/models";
export { FileStore } from "@smolact/stores";
export { TerminalAgent } from "@smolact/tools";
