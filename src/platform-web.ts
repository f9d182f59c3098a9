import { needsNode } from "@smolact/base";

/** Keeps the name, so that code which is shared with a server still builds, and says why it cannot be used. */
function unavailable(name: string, instead: string): () => never {
  // biome-ignore lint/complexity/useArrowFunction: it has to work with `new`
  return function () {
    throw needsNode(name, instead);
  };
}

export const DockerExecutor = /* @__PURE__ */ unavailable("DockerExecutor", "LocalExecutor works here.");
export const E2BExecutor = /* @__PURE__ */ unavailable("E2BExecutor", "LocalExecutor works here.");
export const FileStore = /* @__PURE__ */ unavailable("FileStore", "Give the agent a RunStore of your own.");
export const LlamaCppModel = /* @__PURE__ */ unavailable("LlamaCppModel", "Models over HTTP work here.");
export const TerminalAgent = /* @__PURE__ */ unavailable("TerminalAgent", "There is no shell here.");
export const recordModel = /* @__PURE__ */ unavailable("recordModel", "ScriptedModel works here.");
export const replayModel = /* @__PURE__ */ unavailable("replayModel", "ScriptedModel works here.");
