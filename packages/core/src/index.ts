export { CodeAgent, type CodeAgentOptions } from "./agents/code-agent";
export { ManagedAgent, type ManagedAgentOptions } from "./agents/managed-agent";
export { type AgentOptions, MultiStepAgent } from "./agents/multi-step-agent";
export { ToolCallingAgent, type ToolCallingAgentOptions } from "./agents/tool-calling-agent";
export { AgentError, ModelError, type ModelErrorKind } from "./errors";
export type { AgentEvent, RunResult } from "./events";
export { decodeAs, decodeText } from "./files/decode-text";
export { escapeControls, printRun } from "./listeners/console";
export { audio, image, isMedia, type Media } from "./media";
export { estimateTokens } from "./memory/memory";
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
  ProviderData,
  ToolCall,
  ToolSchema,
  Usage,
} from "./model";
export { defaultPrompts, type Prompts } from "./prompts";
export type { RunOptions } from "./run/run";
export type { Session } from "./run/session";
export { requireCount, requireOneOf } from "./run/settings";
export { followReference, notesOn } from "./schemas/declaration";
export { isPlainObject, type JsonSchema } from "./schemas/schema";
export { recordModel, replayModel } from "./testing/recording";
export { ScriptedModel, type ScriptedReply } from "./testing/scripted-model";
export { Tool, type ToolContext, tool } from "./tools/tool";
