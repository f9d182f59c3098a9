import { requireCount } from "@smolact/base";
import type { AgentKind } from "../loop/agent-kind";
import type { ToolCall, ToolSchema } from "../model/model";
import { fill } from "../prompts";
import type { Schema } from "../schemas/schema";
import { type AgentOptions, MultiStepAgent } from "./multi-step-agent";
import { actOnCalls, finalAnswerSchema } from "./native-calls";

/** Options of `ToolCallingAgent`. */
export interface ToolCallingAgentOptions<S extends Schema = Schema> extends AgentOptions<S> {
  /** How many calls of one reply run at once. Default 8. */
  maxParallelToolCalls?: number;
}

/** An agent that acts through the model's native tool calls. */
export class ToolCallingAgent<const S extends Schema = Schema> extends MultiStepAgent<S> {
  constructor(options: ToolCallingAgentOptions<S>, /** @internal */ kind?: AgentKind) {
    super(options, kind ?? toolCallingKind(options?.maxParallelToolCalls ?? 8));
  }
}

/** The kind of a `ToolCallingAgent`. */
export function toolCallingKind(maxParallel: number): AgentKind {
  requireCount("maxParallelToolCalls", maxParallel);
  let finalAnswer: ToolSchema | undefined;
  return {
    systemPrompt: ({ prompts, instructions }, tools) =>
      fill(prompts.toolCallingSystem, { tools, instructions }),
    // The request itself carries the tools.
    declare: () => "",
    request({ tools, output }) {
      finalAnswer ??= finalAnswerSchema(output);
      return { tools: [...tools, finalAnswer] };
    },
    act(reply, step) {
      const perform = async (call: ToolCall): Promise<{ observation: string }> => {
        const output = await step.callTool(call.name, step.resolve(call.arguments));
        return { observation: step.textOf(output) };
      };
      return actOnCalls(reply, step, { tools: finalAnswer ? [finalAnswer] : [], maxParallel, perform });
    },
  };
}
