// One call of a tool that is served, and the result that its client gets.

import { randomUUID } from "node:crypto";
import { isPlainObject, messageOf, toJson, unlessAborted } from "@smolact/base";
import {
  collectRemarks,
  findMedia,
  isMedia,
  type Manageable,
  ManagedAgent,
  type PreparedTool,
  type Tool,
  textOf,
} from "@smolact/core";
import type { Progress } from "./progress";

type Result = { content: object[]; structuredContent?: unknown; isError?: boolean };

const progressOf = new WeakMap<AbortSignal, Progress>();

const textPart = (text: string): object => ({ type: "text", text });

/** An agent as a tool whose runs report to the client that called it. */
export function agentTool(agent: Manageable): Tool {
  if (typeof agent.run !== "function") throw new TypeError("The agent of serveMcp is not an agent.");
  const run: Manageable["run"] = async (task, options = {}) => {
    const progress = options.signal && progressOf.get(options.signal);
    const result = await agent.run(task, { ...options, onEvent: (event) => progress?.hear(event) });
    if (result.state !== "paused") return result;
    const tools = result.pending.map((call) => call.tool).join(", ");
    throw new Error(
      `The run ${result.runId} has no answer yet. It is paused until a person decides on: ${tools}.`,
    );
  };
  return new ManagedAgent({
    agent: { run, output: agent.output },
    name: agent.name ?? "agent",
    description: agent.description ?? "Solves a task, step by step.",
  });
}

/** Whether a value is an embedded resource or a link to one, in the protocol's own form. */
function isResourcePart(value: unknown): value is object {
  if (!isPlainObject(value)) return false;
  if (value.type === "resource_link") return typeof value.uri === "string" && typeof value.name === "string";
  const { uri, text, blob } = Object(value.resource);
  return value.type === "resource" && typeof uri === "string" && typeof (text ?? blob) === "string";
}

function resultOf(output: unknown): Result {
  if (isMedia(output)) return { content: [output] };
  const media = findMedia(output);
  const resources = [output].flat().filter(isResourcePart);
  const content = [textPart(textOf(output ?? "")), ...media, ...resources];
  if (!isPlainObject(output) || media.length > 0) return { content };
  return { content, structuredContent: toJson(output, { unshare: true }) };
}

async function execute(prepared: PreparedTool, input: unknown, signal: AbortSignal): Promise<unknown> {
  const valid = await prepared.validate(input);
  await prepared.setUp();
  // The call may have been cancelled meanwhile.
  signal.throwIfAborted();
  const id = randomUUID();
  return prepared.tool.execute(valid, { signal, context: undefined, runId: id, callId: id });
}

/** Resolves to the protocol's `CallToolResult`, also if the tool fails. */
export async function callTool(
  prepared: PreparedTool | undefined,
  input: unknown,
  cancelled: AbortSignal,
  progress?: Progress,
): Promise<Result> {
  const timeoutMs = prepared?.tool.timeoutMs;
  const isTimed = timeoutMs && timeoutMs < 2 ** 31;
  const signal = isTimed
    ? AbortSignal.any([cancelled, AbortSignal.timeout(Math.ceil(timeoutMs))])
    : cancelled;
  const remarks = collectRemarks(signal);
  if (progress) progressOf.set(signal, progress);
  let result: Result;
  try {
    if (!prepared) throw new Error("There is no such tool.");
    result = resultOf(await unlessAborted(execute(prepared, input, signal), signal));
  } catch (error) {
    result = { content: [textPart(messageOf(error))], isError: true };
  } finally {
    progress?.stop();
  }
  for (const part of [...(remarks.aside ?? []), remarks.warning])
    if (part) result.content.push(typeof part === "string" ? textPart(part) : part);
  return result;
}
