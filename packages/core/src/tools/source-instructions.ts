import type { PreparedTool } from "./prepared-tool";

/** Under this key a tool may carry what its source, such as an MCP server, says about the use of all its tools. */
export const SOURCE_INSTRUCTIONS = Symbol.for("smolact.sourceInstructions");

/** The names of the tools that each text is about. */
export function sourceInstructionsOf(tools: Iterable<PreparedTool>): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const { tool } of tools) {
    const text = SOURCE_INSTRUCTIONS in tool && tool[SOURCE_INSTRUCTIONS];
    if (typeof text === "string" && text) found.set(text, [...(found.get(text) ?? []), tool.name]);
  }
  return found;
}
