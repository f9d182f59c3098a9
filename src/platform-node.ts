// What needs files, processes or native code. The builds for other runtimes take platform-web.ts in its place.
export { DockerExecutor, E2BExecutor } from "@smolact/executors";
export { LlamaCppModel, recordModel, replayModel } from "@smolact/models";
// Through their packages' own entry points, importing smolact would load every store and every tool.
export { FileStore } from "@smolact/stores/files";
export { TerminalAgent } from "@smolact/tools/terminal";
