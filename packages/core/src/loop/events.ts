import type { CodeResult } from "@smolact/executors";
import type { Step, ToolCallRecord } from "../memory/steps";
import type { Delta, Message, ModelNotice, ModelReply } from "../model/model";
import type { Usage } from "../model/usage";
import type { ToolSchema } from "../schemas/schema";
import type { PendingCall } from "./approval";

interface Totals {
  runId: string;
  task: string;
  /** Plain JSON. */
  steps: Step[];
  /** Includes planning, summaries and every worker. */
  usage: Usage;
  durationMs: number;
}

export type Ending<Output = unknown> =
  | { state: "success"; output: Output; pending?: undefined }
  | { state: "max_steps"; output: Output | undefined; pending?: undefined }
  | { state: "paused"; output: undefined; pending: PendingCall[] };

/** How a run ended. At `max_steps`, `output` is the model's best answer, if that passed the checks. */
export type RunResult<Output = unknown> = Totals & Ending<Output>;

export type EventBody<Output = unknown> =
  | {
      type: "run_start";
      task: string;
      agent?: string;
      modelId: string;
      provider?: string;
      sessionId: string;
      parentCallId?: string;
    }
  | { type: "step_start"; kind: Step["type"]; number: number }
  /** `tools` go with the request. `agentTools` are those that the model has been told of, there or in the prompt. */
  | { type: "model_start"; messages: Message[]; tools?: ToolSchema[]; agentTools?: ToolSchema[] }
  | ({ type: "delta" } & Delta)
  | ({ type: "model_notice" } & ModelNotice)
  | { type: "model_end"; reply?: ModelReply; error?: unknown }
  /** The pieces since the last `restart`, joined, are the answer. Workers send none. */
  | { type: "answer_delta"; text: string; restart?: boolean }
  | { type: "code"; code: string; language: string }
  | { type: "code_result"; result: CodeResult }
  /** `replayed` says that this was sent before the run was resumed, and is not happening again. */
  | { type: "tool_call"; id: string; tool: string; input: ToolCallRecord["input"]; replayed?: boolean }
  | { type: "tool_output"; id: string; text: string }
  | { type: "approval"; call: PendingCall }
  | { type: "tool_result"; call: ToolCallRecord; replayed?: boolean }
  | { type: "step"; step: Step }
  /** Every run ends with this, a worker's too. It has a result or an error. */
  | { type: "run_end"; result?: RunResult; error?: unknown }
  /** The last event of the run that you started. Those of its workers do not reach you. */
  | { type: "result"; result: RunResult<Output> };

/** Something that happened in a run. `path` names the workers between that run and the one you started. */
export type AgentEvent<Output = unknown> = EventBody<Output> & { runId: string; path: string[] };

/** What `agent.on` takes: an event's type, `"event"` for all of them, or `"listener_error"`. */
export type AgentListeners<Output = unknown> = {
  [Type in AgentEvent["type"]]: (event: Extract<AgentEvent<Output>, { type: Type }>) => void;
} & { event: (event: AgentEvent<Output>) => void; listener_error: (error: unknown) => void };
