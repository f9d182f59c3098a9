import { statSync } from "node:fs";
import { pause, requireCount } from "@smolact/base";
import type { AgentOptions } from "../agents/multi-step-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import type { ActionStep } from "../memory/steps";
import type { ModelReply } from "../model";
import { fill } from "../prompts";
import { withoutReasoning } from "../replies/reasoning";
import type { Answer } from "../run/loop";
import { callers, type Run } from "../run/run";
import type { Schema } from "../schemas/schema";
import { type Tool, tool } from "../tools/tool";

/** Options of `TerminalAgent`. */
export interface TerminalAgentOptions<S extends Schema = Schema> extends AgentOptions<S> {
  /** Where commands start. Default: the working directory. */
  cwd?: string;
  /** Added to your own variables, of which those that are named like a key, token, secret or password are left out. */
  env?: Record<string, string>;
  /** Default: `/bin/sh`, or `cmd.exe` on Windows. */
  shell?: string;
  /** For one command. Default 120,000. */
  commandTimeoutMs?: number;
  /** Characters of one command's output that the model sees. Default 8,000. */
  maxOutputLength?: number;
  /** In the place of approval: each command is announced, and runs after so many seconds unless the run is aborted. */
  commandDelay?: number;
}

const DEFAULT_SHELL = process.platform === "win32" ? "cmd.exe" : "/bin/sh";
const SECRET = /(API|ACCESS|PRIVATE)_?KEY|_KEY$|TOKEN|SECRET|PASSW/i;
const BLOCK = /^```(?:sh|bash|shell|zsh)[ \t]*\r?\n([\s\S]*?)\r?\n```[ \t]*$/m;

function shellTool(options: Omit<TerminalAgentOptions, keyof AgentOptions>): Tool {
  const {
    cwd,
    shell = DEFAULT_SHELL,
    commandTimeoutMs: timeoutMs = 120_000,
    maxOutputLength = 8000,
    commandDelay,
  } = options;
  requireCount("commandTimeoutMs", timeoutMs);
  requireCount("maxOutputLength", maxOutputLength);
  if (commandDelay !== undefined && !(Number.isFinite(commandDelay) && commandDelay >= 0))
    throw new RangeError(`commandDelay must be a number of seconds, but it is ${commandDelay}.`);
  if (cwd !== undefined && !statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new TypeError(`cwd must name a folder that exists, but it is "${cwd}".`);
  return tool({
    name: "shell",
    description: "Runs a command, and gives its exit code and output.",
    inputs: { command: { type: "string" } },
    needsApproval: commandDelay === undefined,
    async execute({ command }, { signal, callId }) {
      const onOutput = (text: string): void =>
        callers.get(signal)?.run.emit({ type: "tool_output", id: callId, text });
      if (commandDelay) {
        onOutput(`$ ${command}\nThis runs in ${commandDelay} s. Ctrl-C stops it.\n`);
        await pause(commandDelay * 1000, signal);
      }
      const env = {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SECRET.test(name))),
        ...options.env,
      };
      const { runCommand } = await import("./run-command");
      const result = await runCommand(command, {
        cwd,
        env,
        shell,
        timeoutMs,
        maxOutputLength,
        signal,
        onOutput,
      });
      onOutput(
        `${/[^\n]$/.test(result.output) ? "\n" : ""}[${result.note ?? `exit code ${result.exitCode}`}]\n`,
      );
      return result;
    },
  });
}

/** An agent that acts in shell commands. They run on this machine with your rights, so each needs approval. */
export class TerminalAgent<const S extends Schema = Schema> extends ToolCallingAgent<S> {
  readonly #shell: string;

  constructor(options: TerminalAgentOptions<S>) {
    super({ ...options, tools: [shellTool(options), ...(options.tools ?? [])], maxParallelToolCalls: 1 });
    this.#shell = options.shell ?? DEFAULT_SHELL;
  }

  /** @internal */
  protected override systemPrompt({ settings }: Run, tools: string): string {
    return fill(settings.prompts.terminalSystem, {
      shell: this.#shell,
      platform: process.platform,
      tools,
      instructions: settings.instructions,
    });
  }

  /** The first block of a reply with no calls is a call. What follows it was written before its output. @internal */
  protected override act(run: Run, step: ActionStep, reply: ModelReply): Promise<Answer | undefined> {
    const block =
      reply.toolCalls?.length || /^\s*(\{|<tool_call)/.test(reply.content)
        ? null
        : BLOCK.exec(withoutReasoning(reply.content));
    if (!block) return super.act(run, step, reply);
    delete step.providerData;
    const toolCalls = [
      { id: `call_${run.conversation.callIds.size + 1}`, name: "shell", arguments: { command: block[1] } },
    ];
    return super.act(run, step, { ...reply, content: block.input.slice(0, block.index), toolCalls });
  }
}
