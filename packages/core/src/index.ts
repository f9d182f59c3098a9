export { CodeAgent, type CodeAgentOptions } from "./agents/code-agent";
export type { Manageable } from "./agents/managed-agent";
export { ManagedAgent, type ManagedAgentOptions } from "./agents/managed-agent";
export { type AgentOptions, MultiStepAgent } from "./agents/multi-step-agent";
export { ToolCallingAgent, type ToolCallingAgentOptions } from "./agents/tool-calling-agent";
export type { Decision, PendingCall } from "./durable/entries";
export { listRuns, type StoredRun } from "./durable/history";
export { checkId, type HeldJournal, type RunStore, StoreError } from "./durable/run-store";
export { checkDecision, type ResumeOptions } from "./durable/stored-task";
export { transcriptOf } from "./durable/transcript";
export { AgentError, ModelError, type ModelErrorKind } from "./errors";
export type { AgentEvent, RunResult } from "./events";
export { escapeControls, printRun } from "./listeners/console";
export { highlight } from "./listeners/highlight";
export { audio, findMedia, image, isMedia, type Media } from "./media";
export { estimateTokens } from "./memory/memory";
export { thoughtOf, toNotebook } from "./memory/notebook";
export {
  type ActionStep,
  type PlanningStep,
  type Step,
  type ToolCallRecord,
  toCode,
  toMessages,
} from "./memory/steps";
export { cap, textOf } from "./memory/text";
export type {
  Delta,
  Message,
  Model,
  ModelReply,
  ModelRequest,
  ToolCall,
  ToolSchema,
  Usage,
} from "./model";
export { defaultPrompts } from "./prompts";
export type { RunOptions } from "./run/run";
export type { Session } from "./run/session";
export { followReference, notesOn } from "./schemas/declaration";
export type { Inputs } from "./schemas/inputs";
export { compileSchema, type JsonSchema, type Schema } from "./schemas/schema";
export { TerminalAgent, type TerminalAgentOptions } from "./terminal/terminal-agent";
export { ScriptedModel, type ScriptedReply } from "./testing/scripted-model";
export { toName } from "./tools/names";
export { PreparedTool } from "./tools/prepared-tool";
export { Tool, type ToolContext, type ToolLike, tool, toTool } from "./tools/tool";
