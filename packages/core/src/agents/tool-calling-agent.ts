import type { AgentKind } from "../loop/agent-kind";
import type { Schema } from "../schemas/schema";
import { type AgentOptions, MultiStepAgent } from "./multi-step-agent";
import { toolCallingKind } from "./native-calls";

/** Options of `ToolCallingAgent`. */
export interface ToolCallingAgentOptions<S extends Schema = Schema> extends AgentOptions<S> {
  /** How many calls of one reply run at once. Default 8. */
  maxParallelToolCalls?: number;
}

/** An agent that acts through the model's native tool calls. */
export class ToolCallingAgent<const S extends Schema = Schema> extends MultiStepAgent<S> {
  constructor(options: ToolCallingAgentOptions<S>, /** @internal */ kind?: AgentKind) {
    super(options, kind ?? toolCallingKind(options?.maxParallelToolCalls));
  }
}
