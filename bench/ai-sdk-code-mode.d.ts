// Code mode is installed only into the app that code-mode.mjs makes, so its own types are not here.
declare module "@ai-sdk/code-mode" {
  export function experimental_codeModeTool(): import("ai").Experimental_ToolCallerTool;
}
