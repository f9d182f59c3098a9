import type { Tool } from "@smolact/core";

const OUTPUT_TYPES = ["string", "number", "integer", "boolean", "array", "object"];

/** The `output` that an `outputType` stands for, if JSON Schema has such a type. */
export const outputOf = (type: string): Tool["output"] =>
  OUTPUT_TYPES.includes(type) ? { type } : undefined;

/** A copy to change. The tool itself stays as it is, since it may be used under another name too. */
export function copyOf(tool: Tool, name = tool.name): Tool {
  const { description, inputs, output, timeoutMs, needsApproval, asksUser, idempotent } = tool;
  const asks = typeof needsApproval === "function" ? needsApproval.bind(tool) : needsApproval;
  return {
    name,
    description,
    inputs,
    output,
    timeoutMs,
    needsApproval: asks,
    asksUser,
    idempotent,
    setup: tool.setup?.bind(tool),
    execute: tool.execute.bind(tool),
  };
}
