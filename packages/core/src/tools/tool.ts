import type { Context } from "../context";
import type { InferInputs } from "../schemas/infer";
import { type Inputs, inputSchema } from "../schemas/inputs";
import type { Schema } from "../schemas/schema";
import { bindLegacy, bindStandard, type MethodContext } from "./decorate";
import { nameProblem } from "./names";

/** What a tool gets beside its input. */
export interface ToolContext {
  /** Aborts when the run does, the tool times out, or its result is no longer wanted. */
  signal: AbortSignal;
  /** What was given to `run` as `context`. The model never sees it. */
  context: Context;
  runId: string;
  /** Unique to this call. */
  callId: string;
}

/** What `needsApproval` gets beside the input. */
type ApprovalContext = Omit<ToolContext, "signal">;

/** Something that an agent can call. Extend it, or make one with `tool()`. */
export abstract class Tool<Input = unknown, Output = unknown> {
  abstract readonly name: string;
  abstract readonly description: string;
  /** Arguments are always checked against this before `execute` gets them. */
  abstract readonly inputs: Inputs;
  /** Tells the model what comes back, so that it can use the result without printing it first. */
  declare readonly output?: Schema;
  /** A call that takes longer fails. By default there is no limit. */
  declare readonly timeoutMs?: number;
  /** The call waits for a person's decision: always, or when this says so of the input. */
  declare readonly needsApproval?:
    | boolean
    | { check(input: Input, call?: ApprovalContext): boolean | Promise<boolean> }["check"];
  /** The result is a person's answer. Where the agent has `approve` or a `store`, it comes from there and `execute` is not called. */
  declare readonly asksUser?: boolean;
  /** Safe to run twice. After a crash, a call whose outcome is unknown is then made again. */
  declare readonly idempotent?: boolean;
  /** Runs once, before the first call. If it fails, the next call tries again. */
  setup?(): unknown;
  abstract execute(input: Input, context: ToolContext): Output | Promise<Output>;
}

/** Our own tools may wait under this key before they start. A run that stops meanwhile has not made the call. */
export const BEFORE_START = Symbol("before start");

export interface Delayed {
  [BEFORE_START](input: unknown, signal: AbortSignal, report: (text: string) => void): Promise<void>;
}

/** The members of a tool, as `tool()` takes them. */
export interface ToolSpec<I extends Inputs>
  extends Pick<Tool, "description" | "output" | "timeoutMs" | "setup" | "idempotent"> {
  /** When a function is wrapped, its own name will do. */
  name?: string;
  inputs?: I;
  needsApproval?: boolean | ((input: InferInputs<I>, call: ApprovalContext) => boolean | Promise<boolean>);
}

type Execute<I, Output> = (input: InferInputs<I>, context: ToolContext) => Output | Promise<Output>;
export type Method = (input: never, context: ToolContext) => unknown;

/** A tool, or a method that `@tool` decorates, taken from its object. */
export type ToolLike = Tool | Method;

interface Wrapper<I> {
  (method: Execute<I, unknown>, context: { kind: "method"; name: string | symbol }): void;
  (prototype: object, name: string, descriptor: PropertyDescriptor): void;
  <Output>(execute: Execute<I, Output>): Tool<InferInputs<I>, Output>;
}

const methods = new WeakMap<object, Tool>();

/**
 * Makes a tool. Without `execute` it gives a function that wraps a plain function or decorates a method.
 *
 * @example
 * const add = tool({ name: "add", description: "Adds.", inputs: z.object({ a: z.number(), b: z.number() }), execute: ({ a, b }) => a + b });
 */
export function tool<const I extends Inputs = Record<never, never>, Output = unknown>(
  spec: ToolSpec<I> & { name: string; execute: Execute<I, Output> },
): Tool<InferInputs<I>, Output>;
export function tool<const I extends Inputs = Record<never, never>>(spec: ToolSpec<I>): Wrapper<I>;
export function tool(spec: ToolSpec<Inputs> & { execute?: Method }): unknown {
  const make = (execute: Method, name: string): Tool =>
    toTool(Object.assign(Object.create(Tool.prototype), { name, inputs: {} }, spec, { execute }));
  if (spec.execute) return make(spec.execute, "");

  const register = (name: string) => (bound: Method) => methods.set(bound, make(bound, name));
  return (target: Method, context?: MethodContext | string, descriptor?: PropertyDescriptor): unknown => {
    if (descriptor && typeof context === "string") return bindLegacy(context, descriptor, register(context));
    if (typeof context !== "object") return make(target, target.name);
    return bindStandard(target, context, register(context.name));
  };
}

/** Checks a tool, so that a mistake shows where it is made and not in the middle of a run. */
export function toTool(given: ToolLike): Tool {
  const found = typeof given === "function" ? methods.get(given) : given;
  if (typeof found !== "object" || found === null) {
    if (typeof given !== "function")
      throw new TypeError(`${String(given)} is not a tool. Make one with tool().`);
    const advice =
      given.prototype instanceof Tool
        ? "Use new."
        : "Make one with tool(). If it has @tool, put that above its other decorators.";
    throw new TypeError(`${given.name || "A function"} is not a tool. ${advice}`);
  }
  try {
    const problem = nameProblem(found.name);
    if (problem) throw new TypeError(problem);
    if (typeof found.description !== "string") throw new TypeError("it needs a description.");
    if (typeof found.execute !== "function") throw new TypeError("it needs an execute function.");
    if (found.timeoutMs !== undefined && !(found.timeoutMs > 0))
      throw new TypeError("its timeoutMs must be above 0.");
    inputSchema(found.inputs);
  } catch (error) {
    throw new TypeError(`Bad tool ${JSON.stringify(found.name ?? "")}: ${(error as Error).message}`);
  }
  return found;
}
