import { parseArgs } from "node:util";
import { suggest } from "../text/nearest";

/** The command line was written wrongly. */
export class UsageError extends Error {}

const TEXT = { type: "string" } as const;
const MANY = { type: "string", multiple: true } as const;
const SWITCH = { type: "boolean" } as const;

const OPTIONS = {
  model: { ...MANY, short: "m" },
  "base-url": TEXT,
  agent: MANY,
  tools: MANY,
  "custom-tools-folder": TEXT,
  compat: TEXT,
  mcp: MANY,
  executor: TEXT,
  language: TEXT,
  imports: MANY,
  mount: MANY,
  "max-steps": TEXT,
  instructions: TEXT,
  task: { ...TEXT, short: "t" },
  file: { ...MANY, short: "f" },
  store: TEXT,
  id: TEXT,
  yes: { ...SWITCH, short: "y" },
  approve: MANY,
  refuse: MANY,
  answer: MANY,
  "without-variables": SWITCH,
  delete: TEXT,
  format: TEXT,
  out: TEXT,
  port: TEXT,
  concurrency: TEXT,
  scorer: TEXT,
  quiet: { ...SWITCH, short: "q" },
  json: SWITCH,
  help: { ...SWITCH, short: "h" },
  version: SWITCH,
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export const HELP = `smolact: agents that act by writing code

Usage
  smolact "task" --model ollama/qwen3 [--tools web_search] [--file data.csv]
  smolact [run] flow.yaml --task "..."   Run a workflow. A task may also come from standard input.
  smolact validate flow.yaml             Check workflow files, and run nothing.
  smolact chat [flow.yaml] [--id NAME]   Talk to an agent that remembers.
  smolact ui [flow.yaml] [--port N]      Serve a web page on this machine. SMOLACT_UI_TOKEN fixes its token.
  smolact mcp [flow.yaml] [--port N]     Serve the agent to MCP clients.
  smolact worker [flow.yaml] --store redis://HOST [--concurrency N]
  smolact eval tasks.jsonl [flow.yaml] [--out FILE] [--concurrency N] [--scorer gaia|dabstep]
                                         Score and compare. Repeat --model or --agent.
  smolact runs [--delete ID]             List the runs of --store.
  smolact resume ID [flow.yaml] [--approve CALL|all] [--refuse CALL|all] [--answer CALL=TEXT]
                                         Go on with a run. Give the agent's flags again.
  smolact resume ID [flow.yaml] --without-variables
                                         Go on with a run that no longer replays.
  smolact replay ID                      Print a stored run.
  smolact export ID... [--format notebook|chat] [--out FILE]

The agent
  -m, --model NAME           provider/model, or "local". Default: SMOLACT_MODEL.
      --base-url URL         An OpenAI-style server, or Ollama for ollama/…, with its key in SMOLACT_API_KEY.
      --agent KIND           code (the default), tool or terminal.
      --tools A,B            Such as web_search, visit_webpage, read_table, write_file.
      --custom-tools-folder DIR
      --compat smol-js       Read a workflow and custom tools with the defaults of smol-js.
      --mcp COMMAND|URL      The tools of an MCP server. A browser opens if it wants a sign-in. Repeatable.
      --executor KIND        local (the default), docker or e2b.
      --language NAME        javascript (the default), or python in docker or e2b.
      --imports A,B          Packages that code may import.
      --mount DIR:/PATH[:rw] A folder that code may read, or with :rw also write.
      --instructions TEXT

The run
  -t, --task TEXT
  -f, --file PATH            A table, document, zip, image or any other file, or - for standard input. Repeatable.
      --max-steps N          Default 20.
      --store DIR|URL        Keep runs in a folder, or at redis://… or postgres://…. Default: SMOLACT_STORE.
      --id NAME              The id of the run.
  -y, --yes                  Approve every call, and let export replace a file.
  -q, --quiet                No progress on standard error.
      --json                 The whole result on standard output, and not only the answer.
  -h, --help, --version

Variables are also read from .env in the working directory.
Exit codes: 0 done, 1 failed, 2 wrong usage, 3 paused, 4 step limit, 130 interrupted.`;

export const SAID_BY_A_WORKFLOW = [
  "agent",
  "tools",
  "mcp",
  "executor",
  "language",
  "imports",
  "mount",
  "instructions",
] as const;

/** The flags that say what the agent is. */
export function agentWords(flags: Flags): string[] {
  const names = ["model", "base-url", "custom-tools-folder", "compat", ...SAID_BY_A_WORKFLOW] as const;
  return names.flatMap((name) => [flags[name] ?? []].flat().flatMap((value) => [`--${name}`, value]));
}

export function parseFlags(args: string[]): { flags: Flags; words: string[] } {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    return { flags: values, words: positionals };
  } catch (error) {
    const { message } = error as Error;
    const [, unknown] = /^Unknown option '([^']*)'/.exec(message) ?? [];
    throw new UsageError(
      unknown
        ? `There is no flag ${unknown}. ${suggest(
            unknown,
            Object.keys(OPTIONS).map((name) => `--${name}`),
          )}`
        : message,
    );
  }
}

export function countOf(
  flags: Flags,
  name: "max-steps" | "port" | "concurrency",
  least = 1,
): number | undefined {
  const text = flags[name];
  if (text !== undefined && !(/^\d+$/.test(text) && Number(text) >= least))
    throw new UsageError(`--${name} takes a whole number of ${least} or more, and not "${text}".`);
  return text === undefined ? undefined : Number(text);
}

/** The value of `--compat`. */
export function compatOf({ compat }: Flags): "smol-js" | undefined {
  if (compat === undefined || compat === "smol-js") return compat;
  throw new UsageError(`--compat takes smol-js, and not "${compat}".`);
}

/** A flag that may be repeated, and whose values may be parted by commas. */
export const listOf = (values: string[] = []): string[] =>
  values.flatMap((value) => value.split(/[\s,]+/)).filter(Boolean);
