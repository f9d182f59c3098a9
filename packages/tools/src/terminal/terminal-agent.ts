import { statSync } from "node:fs";
import { pause, requireCount } from "@smolact/base";
import {
  type AgentKind,
  type AgentOptions,
  BEFORE_START,
  fill,
  judgeBlock,
  proseSoFar,
  reportOutput,
  type Schema,
  type Tool,
  ToolCallingAgent,
  tool,
  toolCallingKind,
  withoutReasoning,
} from "@smolact/core";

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
  const { cwd, shell = DEFAULT_SHELL, commandDelay } = options;
  const { commandTimeoutMs: timeoutMs = 120_000, maxOutputLength = 8000 } = options;
  requireCount("commandTimeoutMs", timeoutMs);
  requireCount("maxOutputLength", maxOutputLength);
  if (commandDelay !== undefined && !(Number.isFinite(commandDelay) && commandDelay >= 0))
    throw new RangeError(`commandDelay must be a number of seconds, but it is ${commandDelay}.`);
  if (cwd !== undefined && !statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new TypeError(`cwd must name a folder that exists, but it is "${cwd}".`);
  const made = tool({
    name: "shell",
    description: "Runs a command, and gives its exit code and output.",
    inputs: { command: { type: "string" } },
    needsApproval: commandDelay === undefined,
    async execute({ command }, context) {
      const { signal } = context;
      const onOutput = (text: string): void => reportOutput(context, text);
      const inherited = Object.entries(process.env).filter(([name]) => !SECRET.test(name));
      const env = { ...Object.fromEntries(inherited), ...options.env };
      const { runCommand } = await import("./run-command");
      const limits = { timeoutMs, maxOutputLength };
      const result = await runCommand(command, { cwd, env, shell, signal, onOutput, ...limits });
      const newline = /[^\n]$/.test(result.output) ? "\n" : "";
      onOutput(`${newline}[${result.note ?? `exit code ${result.exitCode}`}]\n`);
      return result;
    },
  });
  if (!commandDelay) return made;
  const announce = async (
    input: { command: string },
    signal: AbortSignal,
    report: (text: string) => void,
  ): Promise<void> => {
    report(`$ ${input.command}\nThis runs in ${commandDelay} s. Ctrl-C stops it.\n`);
    await pause(commandDelay * 1000, signal);
  };
  return Object.assign(made, { [BEFORE_START]: announce });
}

function terminalKind(shell: string): AgentKind {
  const native = toolCallingKind(1);
  return {
    ...native,
    systemPrompt: ({ prompts, instructions }, tools) =>
      fill(prompts.terminalSystem, { shell, platform: process.platform, tools, instructions }),
    answerSoFar: (reply) =>
      reply.calls.length > 0 ? (native.answerSoFar?.(reply) ?? "") : proseSoFar(reply.content, /^```/m),
    // The first block of a reply with no calls is a call. What follows it was written before its output.
    async act(reply, step) {
      const hasCalls = reply.toolCalls?.length || /^\s*(\{|<tool_call)/.test(reply.content);
      const block = hasCalls ? null : BLOCK.exec(withoutReasoning(reply.content));
      const verdict = block && judgeBlock(block.input, block.index, block.index + block[0].length);
      if (!block || verdict === "argument") return native.act(reply, step);
      if (verdict === "shown")
        return { reply: block.input, refused: "no_action", observation: step.agent.prompts.onlyShown };
      const content = block.input.slice(0, block.index);
      const toolCalls = [{ id: "", name: "shell", arguments: { command: block[1] } }];
      const outcome = await native.act({ ...reply, content, toolCalls }, step);
      return { ...outcome, dropProviderData: true };
    },
  };
}

/** An agent that acts in shell commands. They run on this machine with your rights, so each needs approval. */
export class TerminalAgent<const S extends Schema = Schema> extends ToolCallingAgent<S> {
  constructor(options: TerminalAgentOptions<S>) {
    const tools = [shellTool(options), ...(options.tools ?? [])];
    super({ ...options, tools }, terminalKind(options.shell ?? DEFAULT_SHELL));
  }
}
