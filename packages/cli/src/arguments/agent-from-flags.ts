import { unlessAborted } from "@smolact/base";
import { suggest } from "../text/nearest";
import { buildWorkflow, type Workflow, type WorkflowOptions } from "../workflow/build";
import { checkDefinition, type ModelDefinition } from "../workflow/definition";
import { loadWorkflow, ownTypesOf } from "../workflow/load";
import { makeModel } from "../workflow/parts";
import { compatOf, countOf, type Flags, listOf, SAID_BY_A_WORKFLOW, UsageError } from "./flags";
import type { Invocation } from "./invocation";
import { divertStdout } from "./standard-output";

const KINDS: Record<string, string> = {
  code: "CodeAgent",
  tool: "ToolCallingAgent",
  terminal: "TerminalAgent",
};

function modelOf(flags: Flags, modelId?: string): ModelDefinition | undefined {
  const baseUrl = flags["base-url"];
  const apiKey = process.env.SMOLACT_API_KEY;
  if (baseUrl !== undefined && !/^https?:\/\//.test(baseUrl))
    throw new UsageError("--base-url starts with http:// or https://.");
  const [, provider, name] = /^(ollama(?:_chat)?)\/(.+)/.exec(modelId ?? "") ?? [];
  if (provider && baseUrl && !/\/v1\/?$/.test(baseUrl))
    return { provider, modelId: name, baseUrl, apiKey: apiKey ?? "none" };
  return modelId ? { modelId, ...(baseUrl && { baseUrl, ...(apiKey && { apiKey }) }) } : undefined;
}

function serverOf(text: string): object {
  if (/^https?:\/\//.test(text)) return { url: text, oauth: {} };
  const [command, ...args] = (text.match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((word) =>
    word.replace(/^(["'])(.*)\1$/s, "$2"),
  );
  return { command, args };
}

function mountOf(text: string): [string, object] {
  const [, path, at, mode] = /^(.+):(\/[^:]*)(:r[ow])?$/.exec(text) ?? [];
  if (!at)
    throw new UsageError(
      `--mount takes a folder and where code sees it, such as ./data:/data or ./out:/out:rw, and not "${text}".`,
    );
  return [at, { path, writable: mode === ":rw" }];
}

/** The flags as a workflow of one agent, so that both are checked and made in one way. */
function definitionOf(flags: Flags, ownTools: string[]): object {
  const [kind = "code"] = flags.agent ?? [];
  if (!Object.hasOwn(KINDS, kind))
    throw new UsageError(`There is no kind of agent "${kind}". ${suggest(kind, Object.keys(KINDS))}`);
  const servers = (flags.mcp ?? []).map(
    (text, index) => [`mcp_${index + 1}`, { type: "mcp", config: serverOf(text) }] as const,
  );
  const { executor: type, language, mount } = flags;
  const agent = {
    type: KINDS[kind],
    description: "Solves a task, step by step.",
    tools: [...listOf(flags.tools), ...ownTools, ...servers.map(([name]) => name)],
    maxSteps: countOf(flags, "max-steps"),
    customInstructions: flags.instructions,
    additionalAuthorizedImports: flags.imports && listOf(flags.imports),
    executor: (type ?? language ?? mount) && {
      type,
      language,
      mounts: Object.fromEntries((mount ?? []).map(mountOf)),
    },
  };
  return { tools: Object.fromEntries(servers), agents: { agent }, entrypoint: "agent" };
}

/** The agent that the workflow file or the flags describe. It is closed with the command. */
export async function agentFor(
  invocation: Invocation,
  given: WorkflowOptions = {},
  flags = invocation.flags,
): Promise<Workflow> {
  const repeated = (["model", "agent"] as const).find((name) => (flags[name]?.length ?? 0) > 1);
  if (repeated) throw new UsageError(`Only eval takes more than one --${repeated}.`);
  const options = {
    store: invocation.store,
    approve: invocation.approver(),
    verbose: !flags.quiet && process.stderr,
    customToolsFolder: flags["custom-tools-folder"],
    compat: compatOf(flags),
    onWarning: (text: string) => invocation.tell(text),
    ...given,
  };
  if (options.customToolsFolder) divertStdout();
  // A server may be waiting for a sign-in, which Ctrl-C has to end.
  const whenBuilt = async (building: Promise<Workflow>): Promise<Workflow> =>
    invocation.closing(await unlessAborted(building, invocation.signal));
  if (invocation.workflow) {
    const stray = SAID_BY_A_WORKFLOW.find((name) => flags[name]);
    if (stray)
      throw new UsageError(`--${stray} does not go with a workflow. Say it in ${invocation.workflow}.`);
    const model = modelOf(flags, flags.model?.[0]);
    if (!model && flags["base-url"]) throw new UsageError("--base-url needs --model.");
    return whenBuilt(loadWorkflow(invocation.workflow, { ...options, model: model && makeModel(model) }));
  }

  const model = modelOf(flags, flags.model?.[0] ?? process.env.SMOLACT_MODEL);
  if (!model) throw new UsageError("Name a model: --model ollama/qwen3, --model local, or SMOLACT_MODEL.");
  const toolTypes = await ownTypesOf(options);
  const ownTools = await Promise.all(Object.values(toolTypes).map(async (make) => (await make({})).name));
  const { definition, problems } = checkDefinition(
    definitionOf(flags, ownTools),
    process.env,
    Object.keys(toolTypes),
  );
  if (problems.length > 0) throw new UsageError(problems.map(({ message }) => message).join("\n"));
  return whenBuilt(buildWorkflow({ ...definition, model }, process.cwd(), { ...options, toolTypes }));
}
