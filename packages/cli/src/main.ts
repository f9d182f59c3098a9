import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { messageOf, pause } from "@smolact/base";
import { escapeControls } from "@smolact/core";
import { untilCancelled } from "@smolact/tools";
import { compatOf, HELP, parseFlags, UsageError } from "./arguments/flags";
import { Invocation } from "./arguments/invocation";
import { chat, resume, run } from "./commands/run";
import { mcp, ui, worker } from "./commands/serve";
import { exportRuns, replay, runs } from "./commands/stored";
import { evaluate } from "./eval/evaluate";
import { loadDotEnv } from "./text/dot-env";
import { distance } from "./text/nearest";
import { validateWorkflow } from "./workflow/load";

/** How long the process stays for requests that stop remote work. A second Ctrl-C ends it at once. */
const CANCEL_WAIT_MS = 10_000;

async function validate(invocation: Invocation): Promise<number> {
  if (!invocation.workflow) throw new UsageError("Name a file: smolact validate flow.yaml");
  const { flags } = invocation;
  const options = { customToolsFolder: flags["custom-tools-folder"], compat: compatOf(flags) };
  let code = 0;
  for (const file of [invocation.workflow, ...invocation.words]) {
    try {
      await validateWorkflow(file, options);
      invocation.print(`${file} is valid.`);
    } catch (error) {
      invocation.tell(messageOf(error));
      code = 1;
    }
  }
  return code;
}

/** Each resolves to its exit code. */
const COMMANDS = new Map(
  Object.entries({
    run,
    chat,
    resume,
    validate,
    runs,
    replay,
    export: exportRuns,
    ui,
    mcp,
    worker,
    eval: evaluate,
  }),
);

async function dispatch(args: string[]): Promise<number> {
  const { flags, words } = parseFlags(args);
  if (flags.help || words.join() === "help" || flags.version || (args.length === 0 && process.stdin.isTTY)) {
    console.log(flags.version ? createRequire(import.meta.url)("smolact/package.json").version : HELP);
    return 0;
  }
  await loadDotEnv();
  const command = COMMANDS.get(words[0] ?? "");
  const [first = "", second] = words;
  const meant =
    !command &&
    /^[a-z]{4,}$/.test(first) &&
    (!second || /\.(ya?ml|jsonl)$/.test(second)) &&
    [...COMMANDS.keys()].find((name) => name[0] === first[0] && distance(name, first) <= 2);
  if (meant)
    throw new UsageError(
      `There is no command "${first}". Did you mean "${meant}"? If it is a task, give it with --task.`,
    );
  const rest = words.slice(command ? 1 : 0);
  // A task may end in the name of a file, so only a path, and only in the first place, is a workflow there.
  const isWorkflow = (word: string, index: number): boolean =>
    /\.ya?ml$/i.test(word) &&
    (!/\s/.test(word) || existsSync(word)) &&
    (index === 0 || (command ?? run) !== run);
  const at = rest.findIndex(isWorkflow);
  const invocation = new Invocation(
    flags,
    rest.filter((_, index) => index !== at),
    rest[at],
  );

  let interrupted: number | undefined;
  for (const [signal, code] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ] as const) {
    process.on(signal, () => {
      if (interrupted) process.exit(code);
      interrupted = code;
      invocation.controller.abort(new Error("Interrupted."));
    });
  }
  try {
    return await (command ?? run)(invocation);
  } catch (error) {
    if (!interrupted) throw error;
    if (!flags.quiet) invocation.tell("Interrupted.");
    return interrupted;
  } finally {
    await invocation.close();
    await Promise.race([untilCancelled(), pause(CANCEL_WAIT_MS)]);
  }
}

export async function main(): Promise<never> {
  // A reader such as `head` may leave early.
  process.stdout.on("error", (error) => process.exit(error.code === "EPIPE" ? 0 : 1));
  process.stderr.on("error", () => {});
  const code = await dispatch(process.argv.slice(2)).catch((error) => {
    console.error(
      escapeControls(messageOf(error)) + (error instanceof UsageError ? "\nSee smolact --help." : ""),
    );
    return error instanceof UsageError ? 2 : 1;
  });
  // A custom tool may have left a timer or a socket open, so the process is ended once its output is out.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))),
  );
  process.exit(code);
}
