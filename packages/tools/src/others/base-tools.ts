import type { Tool } from "@smolact/core";
import { DuckDuckGoSearchTool } from "../search/duckduckgo";
import { VisitWebpageTool } from "../web/visit-webpage-tool";
import { JavaScriptInterpreterTool } from "./javascript-interpreter-tool";

/** Web search and page reading, which need no key. Ask for the `interpreter` for a ToolCallingAgent. */
export function baseTools({ interpreter = false } = {}): Tool[] {
  return [
    new DuckDuckGoSearchTool(),
    new VisitWebpageTool(),
    ...(interpreter ? [new JavaScriptInterpreterTool()] : []),
  ];
}
