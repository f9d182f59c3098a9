// Custom tools that were written for smol-js: what they import from it, and how it calls them.

import { createRequire } from "node:module";
import { resolve } from "node:path";
import { isPlainObject } from "@smolact/base";
import { type Inputs, type Tool, toTool } from "@smolact/core";
import { copyOf, outputOf } from "./copy-tool";
import { COMPAT_ADVICE } from "./smol-js";
import { tellingLogs } from "./tool-logs";

const SMOL_JS_PACKAGE = "@samrahimi/smol-js";

abstract class SmolJsTool {
  protected isSetup = false;

  abstract execute(input: unknown): unknown;

  async setup(): Promise<void> {
    this.isSetup = true;
  }

  /** How one tool uses another. */
  async call(input: unknown): Promise<unknown> {
    if (!this.isSetup) await this.setup();
    return this.execute(input);
  }
}

const EXPORTS = {
  Tool: SmolJsTool,
  createTool: (members: object): SmolJsTool => Object.assign(Object.create(SmolJsTool.prototype), members),
};

/** The modules to supply to the tools of a folder: smol-js, unless the real one is installed there. */
export function smolJsModules(folder: string): Record<string, unknown> {
  try {
    createRequire(resolve(folder, "tool.js")).resolve(SMOL_JS_PACKAGE);
    return {};
  } catch {
    return { [SMOL_JS_PACKAGE]: EXPORTS };
  }
}

/** A line to add to the error of a module that failed to load, if smol-js may be the cause. */
export function importAdvice(error: unknown, source: string, modules?: Record<string, unknown>): string {
  if (!modules) return String(error).includes(`'${SMOL_JS_PACKAGE}'`) ? `\n${COMPAT_ADVICE}` : "";
  const mayLackExport =
    modules[SMOL_JS_PACKAGE] && source.includes(SMOL_JS_PACKAGE) && error instanceof TypeError;
  return mayLackExport
    ? `\nOf ${SMOL_JS_PACKAGE}, only Tool and createTool are built in. For the rest, install it.`
    : "";
}

function withNullForOptional(inputs: Inputs): Inputs {
  const entries = Object.entries(inputs ?? {});
  // A schema says for itself what it takes.
  if (!isPlainObject(inputs) || !entries.every(([, input]) => typeof input?.type === "string")) return inputs;
  const widened = entries.map(([name, input]) => {
    const isOptional = input.required === false || input.default !== undefined;
    const choices = Array.isArray(input.enum) && { enum: [...input.enum, null] };
    return [name, isOptional ? { ...input, ...choices, nullable: true } : input];
  });
  return Object.fromEntries(widened);
}

/** The tool as smol-js calls it: an optional input may be null, and what it logs goes to the agent. */
export function asSmolJsTool(given: Tool): Tool {
  const tool = toTool(given);
  return {
    ...copyOf(tool),
    inputs: withNullForOptional(tool.inputs),
    output: tool.output ?? outputOf(Reflect.get(tool, "outputType")),
    execute: (input, context) => tellingLogs(tool.name, context, () => tool.execute(input, context)),
  };
}
