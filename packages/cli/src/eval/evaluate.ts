import { appendFileSync, existsSync } from "node:fs";
import { messageOf } from "@smolact/base";
import { formatCost, type MultiStepAgent, textOf } from "@smolact/core";
import { agentFor } from "../arguments/agent-from-flags";
import { withFiles } from "../arguments/attach";
import { agentWords, countOf, UsageError } from "../arguments/flags";
import type { Invocation } from "../arguments/invocation";
import { readTextFile } from "../text/read-file";
import { formatTable } from "../text/table";
import { type Scorer, scorerNamed } from "./scorers";
import { type EvalTask, readTasks } from "./tasks";

/** A line of the results file. */
interface Attempt {
  entrant: string;
  id: string;
  key: string;
  output?: string;
  correct?: boolean;
  /** The `--scorer` that gave `correct`. The table scores `output` anew. */
  scorer?: string;
  steps: number;
  tokens: number;
  seconds: number;
  costUsd?: number;
}

const BAR_WIDTH = 30;
const ANSWER_BRIEFLY = "Give only the answer itself: a number, a few words, or a list parted by commas.";

function verdictOf(scorer: Scorer, output: string | undefined, task: EvalTask): boolean | undefined {
  if (task.answer === undefined) return undefined;
  return output !== undefined && scorer(textOf(output), task.answer, task.ordered);
}

/** A line that a crash has torn is passed over, and its task is run again. */
async function earlierAttempts(file: string): Promise<Attempt[]> {
  const text = existsSync(file) ? await readTextFile(file) : "";
  const attempts = text.split("\n").flatMap((line): Attempt[] => {
    try {
      return [Object(JSON.parse(line))];
    } catch {
      return [];
    }
  });
  if (attempts.some(({ entrant }) => !entrant) || /^\s*[^{\s]/.test(text))
    throw new UsageError(`${file} is not a file of results. Choose another --out.`);
  if (/[^\n]$/.test(text)) appendFileSync(file, "\n");
  return attempts;
}

/** Every model with every kind of agent. */
async function agentsToCompare(invocation: Invocation): Promise<Map<string, MultiStepAgent>> {
  const { flags, workflow } = invocation;
  const agents = new Map<string, MultiStepAgent>();
  for (const model of flags.model ?? [workflow ? undefined : process.env.SMOLACT_MODEL]) {
    for (const kind of flags.agent ?? [workflow ? undefined : "code"]) {
      const options = {
        verbose: false,
        store: undefined,
        approve: ({ asksUser = false }) => Boolean(flags.yes) && !asksUser,
      };
      const { agent } = await agentFor(invocation, options, {
        ...flags,
        model: model ? [model] : undefined,
        agent: kind ? [kind] : undefined,
      });
      agents.set([workflow, model, kind].filter(Boolean).join(" "), agent);
    }
  }
  return agents;
}

async function attempt(
  { flags, signal }: Invocation,
  entrant: string,
  agent: MultiStepAgent,
  task: EvalTask,
  scorer: Scorer,
): Promise<Attempt> {
  const [question, files] = await withFiles(`${task.question}\n\n${ANSWER_BRIEFLY}`, task.files);
  const { output, steps, usage, durationMs } = await agent.run(question, {
    ...files,
    signal,
    maxSteps: countOf(flags, "max-steps"),
  });
  const text = output === undefined ? undefined : textOf(output);
  return {
    entrant,
    id: task.id,
    key: task.key,
    output: text,
    correct: verdictOf(scorer, text, task),
    scorer: flags.scorer,
    steps: steps.length,
    tokens: usage.inputTokens + usage.outputTokens,
    seconds: Math.round(durationMs) / 1000,
    costUsd: usage.costUsd,
  };
}

function summarize(
  entrant: string,
  tasks: EvalTask[],
  done: Map<string, Attempt>,
  scorer: Scorer,
): Record<string, string | number | null> {
  const attempts = tasks.flatMap((task) => done.get(`${entrant} ${task.key}`) ?? []);
  const scored = tasks.filter(({ answer }) => answer !== undefined);
  const correct = scored.filter((task) =>
    verdictOf(scorer, done.get(`${entrant} ${task.key}`)?.output, task),
  ).length;
  const mean = (field: "steps" | "tokens" | "seconds"): number | null =>
    attempts.length > 0
      ? Number((attempts.reduce((sum, each) => sum + each[field], 0) / attempts.length).toFixed(2))
      : null;
  const costs = attempts.flatMap(({ costUsd }) => costUsd ?? []);
  const isPriced = costs.length > 0 && costs.length === attempts.length;
  return {
    entrant,
    accuracy: scored.length > 0 ? correct / scored.length : null,
    correct,
    scored: scored.length,
    failed: tasks.length - attempts.length,
    steps: mean("steps"),
    tokens: mean("tokens"),
    seconds: mean("seconds"),
    costUsd: isPriced ? costs.reduce((sum, cost) => sum + cost) / costs.length : null,
  };
}

export async function evaluate(invocation: Invocation): Promise<number> {
  const {
    flags,
    words: [file],
    signal,
  } = invocation;
  if (!file) throw new UsageError("Name a file of tasks: smolact eval tasks.jsonl");
  const scorer = scorerNamed(flags.scorer);
  const workflow = invocation.workflow && (await readTextFile(invocation.workflow));
  const setUp = [
    workflow,
    flags["max-steps"],
    ...agentWords({ ...flags, model: [], agent: [], "base-url": undefined }),
  ];
  const out = flags.out ?? `${file.replace(/\.\w+$/, "")}.results.jsonl`;
  const tasks = await readTasks(file, flags.file ?? [], setUp);
  const agents = await agentsToCompare(invocation);
  const done = new Map((await earlierAttempts(out)).map((each) => [`${each.entrant} ${each.key}`, each]));
  const queue = tasks.flatMap((task) =>
    [...agents]
      .filter(([name]) => !done.has(`${name} ${task.key}`))
      .map(([name, agent]) => ({ task, name, agent })),
  );
  const total = tasks.length * agents.size;
  let finished = total - queue.length;
  const bar = !flags.quiet && process.stderr.isTTY;
  const draw = (): unknown =>
    bar &&
    process.stderr.write(
      `\r${"█".repeat((BAR_WIDTH * finished) / total).padEnd(BAR_WIDTH, "░")} ${finished}/${total}`,
    );
  if (!flags.quiet) invocation.tell(`${queue.length} of ${total} to run. Results go to ${out}.`);

  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next && !signal.aborted; next = queue.shift()) {
      draw();
      const { task, name, agent } = next;
      const result = await attempt(invocation, name, agent, task, scorer).catch((error) => {
        if (!signal.aborted)
          invocation.tell(`${bar ? "\n" : ""}${name}, task ${task.id}: ${messageOf(error)}`);
      });
      finished++;
      if (!result) continue;
      appendFileSync(out, `${JSON.stringify(result)}\n`);
      done.set(`${name} ${task.key}`, result);
    }
  };
  await Promise.all(Array.from({ length: Math.min(countOf(flags, "concurrency") ?? 4, queue.length) }, work));
  if (draw()) invocation.tell("");
  signal.throwIfAborted();

  const summaries = [...agents.keys()].map((name) => summarize(name, tasks, done, scorer));
  if (summaries.every(({ costUsd }) => costUsd === null))
    for (const summary of summaries) delete summary.costUsd;
  const cell = ([name, value]: [string, string | number | null]): string | number => {
    if (value === null) return "-";
    if (name === "costUsd") return formatCost(Number(value));
    return name === "accuracy" ? `${(Number(value) * 100).toFixed(1)}%` : value;
  };
  invocation.print(
    flags.json
      ? JSON.stringify(summaries)
      : formatTable(
          Object.keys(summaries[0] ?? {}),
          summaries.map((row) => Object.entries(row).map(cell)),
        ),
  );
  return summaries.some(({ failed }) => failed) ? 1 : 0;
}
