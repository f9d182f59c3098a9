export { CodeAgent, type CodeAgentOptions } from "./agents/code-agent";
export { type Manageable, ManagedAgent, type ManagedAgentOptions } from "./agents/managed-agent";
export { type AgentOptions, MultiStepAgent } from "./agents/multi-step-agent";
export { toolCallingKind } from "./agents/native-calls";
export type { Session } from "./agents/session";
export { ToolCallingAgent, type ToolCallingAgentOptions } from "./agents/tool-calling-agent";
export type { Context, Register } from "./context";
export { offeredTools } from "./journal/offered-tools";
export { checkId, type HeldJournal, type RunStore, StoreError } from "./journal/run-store";
export { listRuns, refuseWaiting, type StoredRun, transcriptOf, waitingIn } from "./journal/stored-runs";
export type { ResumeOptions } from "./journal/stored-task";
export { type AskedCall, listTurns, type StepSoFar, type StoredTurn } from "./journal/stored-turns";
export { consoleListener, escapeControls, printRun } from "./listeners/console";
export { highlight } from "./listeners/highlight";
export { AgentError } from "./loop/agent-error";
export type { AgentKind } from "./loop/agent-kind";
export { askCaller, checkDecision, type Decision, isSameDecision, type PendingCall } from "./loop/approval";
export type { AgentEvent, RunResult } from "./loop/events";
export {
  callerOf,
  collectRemarks,
  reportArtifact,
  reportOutput,
  showCaller,
  warnCaller,
} from "./loop/execute-tool";
export type { RunOptions } from "./loop/run";
export { audio, findMedia, image, isMedia, type Media } from "./media";
export { estimateTokens } from "./memory/memory";
export { thoughtOf, toNotebook } from "./memory/notebook";
export {
  type ActionStep,
  languageOf,
  type PlanningStep,
  printedBy,
  type Step,
  type ToolCallRecord,
  toCode,
  toMessages,
} from "./memory/steps";
export { cap, textOf } from "./memory/text";
export type * from "./model/model";
export { ModelError, type ModelErrorKind } from "./model/model-error";
export { checkPrices, formatCost, type Prices, type Usage, withCost } from "./model/usage";
export { defaultPrompts, fill } from "./prompts";
export { judgeBlock } from "./replies/judge-block";
export { proseSoFar } from "./replies/partial-answer";
export { withoutReasoning } from "./replies/reasoning";
export { followReference, notesOn } from "./schemas/declaration";
export type { Inputs } from "./schemas/inputs";
export { compileSchema, type JsonSchema, type Schema, type ToolSchema } from "./schemas/schema";
export { ScriptedModel, type ScriptedReply } from "./testing/scripted-model";
export { toName } from "./tools/names";
export { PreparedTool } from "./tools/prepared-tool";
export { SOURCE_INSTRUCTIONS } from "./tools/source-instructions";
export { BEFORE_START, Tool, type ToolContext, type ToolLike, tool, toTool } from "./tools/tool";
