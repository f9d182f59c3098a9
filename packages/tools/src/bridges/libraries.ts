import { type Schema, type Tool, toName, tool } from "@smolact/core";
import { foreignInputs } from "./foreign-inputs";

/** As much of a LangChain tool as is used. */
interface LangChainTool {
  name: string;
  description: string;
  schema?: unknown;
  invoke(input: never, config?: { signal?: AbortSignal }): Promise<unknown>;
}

/** A tool of LangChain as one of ours. */
export function fromLangChain(source: LangChainTool): Tool {
  if (typeof source?.invoke !== "function") throw new TypeError("fromLangChain takes a LangChain tool.");
  return tool({
    name: toName(source.name),
    description: source.description,
    inputs: foreignInputs(() => source.schema),
    execute: (input, { signal }) => source.invoke(input as never, { signal }),
  });
}

/** As much of an AI SDK tool as is used. */
interface AiSdkTool {
  description?: unknown;
  inputSchema: unknown;
  outputSchema?: unknown;
  needsApproval?: unknown;
  execute?(input: never, options: never): unknown;
}

/** The SDK takes zod, its own wrapper of JSON Schema, or a function that gives either. */
function unwrap(given: unknown): Record<string, unknown> {
  return typeof given === "function" && !("~standard" in given) ? given() : Object(given);
}

/** A tool of the AI SDK as one of ours. There a tool has no name of its own. */
export function fromAiSdkTool(name: string, source: AiSdkTool): Tool {
  if (typeof source?.execute !== "function")
    throw new TypeError(
      'fromAiSdkTool takes a name and a tool that has execute: fromAiSdkTool("weather", weather).',
    );
  const { needsApproval, description, execute } = source;
  const inputs = unwrap(source.inputSchema);
  const output = unwrap(source.outputSchema);
  const ask = (input: unknown): boolean =>
    (needsApproval as (...args: unknown[]) => boolean)(input, { toolCallId: "", messages: [] });
  return tool({
    name: toName(name),
    description: typeof description === "string" ? description : name,
    inputs: "~standard" in inputs ? (inputs as Schema) : foreignInputs(() => inputs.jsonSchema),
    output: "~standard" in output ? (output as Schema) : undefined,
    needsApproval: typeof needsApproval === "function" ? ask : Boolean(needsApproval),
    async execute(input, { signal, callId, context }) {
      const result = await execute(
        input as never,
        { toolCallId: callId, messages: [], abortSignal: signal, context } as never,
      );
      if (!Object(result)[Symbol.asyncIterator]) return result;
      let last: unknown;
      for await (last of result as AsyncIterable<unknown>) signal.throwIfAborted();
      return last;
    },
  });
}
