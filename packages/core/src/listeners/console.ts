import { messageOf } from "@smolact/base";
import type { AgentEvent, RunResult } from "../loop/events";
import { languageOf, type Step } from "../memory/steps";
import { cap, textOf } from "../memory/text";
import { formatCost, type Usage } from "../model/usage";
import { highlight } from "./highlight";

/** Where a run is printed, such as `process.stderr`. */
export interface Terminal {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

type Shown = Omit<RunResult, "state"> & { state: string };

const STYLES = { bold: 1, dim: 2, red: 31, string: 32, yellow: 33, keyword: 35, number: 36, comment: 90 };
const MAX_SHOWN = 4000;

/** Makes text safe for a terminal. Control characters, and those that reorder a line, are written as escapes. */
export function escapeControls(text: string): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replaceAll("\r\n", "\n").replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, escaped);
}

function endingOf({ state, output, pending }: Shown): string {
  if (pending) return `Paused for a decision on: ${pending.map((call) => call.tool).join(", ")}`;
  if (state === "unfinished") return "The run has not finished.";
  if (state !== "max_steps") return `Final answer: ${textOf(output)}`;
  if (output === undefined) return "No answer within the step limit.";
  return `Best answer at the step limit: ${textOf(output)}`;
}

/** Standard output, or the console where there is none. */
export function standardOutput(): Terminal {
  return globalThis.process?.stdout ?? { write: (text) => console.log("%s", text.replace(/\n$/, "")) };
}

class Printer {
  readonly #coloured: boolean;

  constructor(
    private readonly terminal: Terminal,
    private readonly path: string[] = [],
  ) {
    const { NO_COLOR, FORCE_COLOR, TERM } = globalThis.process?.env ?? {};
    this.#coloured =
      !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : terminal.isTTY === true && TERM !== "dumb");
  }

  task(task: string, title: string): void {
    this.#rule(title, "━");
    this.#text(task, "bold");
  }

  heading(kind: Step["type"], number: number): void {
    this.#rule(kind === "planning" ? "Plan" : `Step ${number}`, "─");
  }

  code(code: string, language: string): void {
    const painted = highlight(escapeControls(code), language, (kind, text) => this.#paint(kind, text));
    this.#write(painted.replace(/^/gm, "  "));
  }

  call(tool: string, input: unknown, replayed = false): void {
    this.#text(
      `→ ${tool}(${cap(textOf(input), 200).replaceAll("\n", " ")})${replayed ? " (replayed)" : ""}`,
      "dim",
    );
  }

  /** A piece of a command's output, which may end in the middle of a line. */
  live(text: string): void {
    this.terminal.write(escapeControls(text));
  }

  outcome(step: Step, shownLive = false): void {
    if (step.type === "planning") this.#text(step.plan);
    else {
      for (const { name, result, isError } of step.nativeCalls ?? []) {
        const wasShown = shownLive && name === "shell" && !isError;
        if (result && !wasShown) this.#text(result, isError ? "red" : undefined);
      }
      if (step.observation) this.#text(step.observation, step.error && "red");
    }
    this.#totals(step.durationMs, step.usage);
  }

  result(run: Shown, withAnswer = true): void {
    if (withAnswer || run.output === undefined) this.#text(endingOf(run), "yellow");
    this.#totals(run.durationMs, run.usage, "Total: ");
  }

  notice(message: string): void {
    this.#text(message, "yellow");
  }

  failure(error: unknown): void {
    this.#text(`The run stopped. ${messageOf(error)}`, "red");
  }

  #totals(ms: number, { inputTokens, outputTokens, costUsd }: Usage, label = ""): void {
    const seconds = (ms / 1000).toFixed(2);
    const cost = costUsd === undefined ? "" : `, ${formatCost(costUsd)}`;
    this.#text(
      `[${label}${seconds} s, ${inputTokens} input tokens, ${outputTokens} output tokens${cost}]`,
      "dim",
    );
  }

  #rule(title: string, line: string): void {
    const width = Math.min(this.terminal.columns ?? 80, 100) - this.path.join(" › ").length - 3;
    this.#write("");
    this.#text(`${line.repeat(2)} ${title} `.padEnd(width, line), "yellow");
  }

  #text(text: string, style?: keyof typeof STYLES): void {
    const safe = escapeControls(cap(text, MAX_SHOWN));
    this.#write(style ? this.#paint(style, safe) : safe);
  }

  /** Line by line, so that a worker's prefix keeps its own colour. */
  #paint(style: keyof typeof STYLES, text: string): string {
    return this.#coloured ? text.replace(/.+/g, (line) => `\x1b[${STYLES[style]}m${line}\x1b[0m`) : text;
  }

  #write(text: string): void {
    const prefix = this.path.length > 0 ? this.#paint("dim", `${this.path.join(" › ")} │ `) : "";
    this.terminal.write(`${text.replace(/^/gm, () => prefix)}\n`);
  }
}

/** A verbose worker of a verbose manager reaches the same terminal twice. */
const printed = new WeakMap<AgentEvent, Terminal>();

/** Prints a run as it goes. `withAnswer: false` is for a caller that prints the answer itself. */
export function consoleListener(terminal: Terminal, { withAnswer = true } = {}): (event: AgentEvent) => void {
  const live = new Set<string>();
  return (event) => {
    if (event.type === "delta" || event.type === "answer_delta" || printed.get(event) === terminal) return;
    printed.set(event, terminal);
    const print = new Printer(terminal, event.path);
    if (event.type === "run_start") print.task(event.task, `Run: ${event.modelId}`);
    else if (event.type === "step_start") print.heading(event.kind, event.number);
    else if (event.type === "model_notice") print.notice(event.message);
    else if (event.type === "code") print.code(event.code, event.language);
    else if (event.type === "tool_call") print.call(event.tool, event.input, event.replayed);
    else if (event.type === "tool_output") {
      live.add(event.runId);
      print.live(event.text);
    } else if (event.type === "step") print.outcome(event.step, live.delete(event.runId));
    else if (event.type === "run_end")
      event.result
        ? print.result(event.result, withAnswer || event.path.length > 0)
        : print.failure(event.error);
  };
}

/** Prints a finished run as `verbose` would have, also after a trip through JSON. */
export function printRun(run: Shown, terminal: Terminal = standardOutput()): void {
  const print = new Printer(terminal);
  print.task(run.task, "Replay");
  for (const step of run.steps) {
    print.heading(step.type, step.number);
    if (step.type === "action" && step.code) print.code(step.code, languageOf(step));
    if (step.type === "action") for (const call of step.toolCalls) print.call(call.tool, call.input);
    print.outcome(step);
  }
  print.result(run);
}
