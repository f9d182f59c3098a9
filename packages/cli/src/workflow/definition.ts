import { isPlainObject } from "@smolact/base";
import { suggest } from "../text/nearest";
import type { Problem } from "./problems";
import { AMOUNT, COUNT, conform, FLAG, mapOf, objectOf, oneOf, type Shape, TEXT, TEXTS } from "./shape";
import { withSmolJsKinds } from "./smol-js";
import { type Config, TOOL_TYPES } from "./tool-types";

export interface ModelDefinition extends Config {
  modelId?: string;
  provider?: string;
  baseUrl?: string;
}

export interface AgentDefinition extends Config {
  type?: string;
  description?: string;
  model?: ModelDefinition;
  tools?: string[];
  agents?: string[];
  persistent?: boolean;
  proseAnswers?: boolean;
  executor?: Config;
}

/** A workflow as plain data, once it has been checked. */
export interface Definition {
  name?: string;
  description?: string;
  model?: ModelDefinition;
  tools?: Record<string, { type: string; config?: Config }>;
  agents: Record<string, AgentDefinition>;
  entrypoint: string;
  globalMaxContextLength?: number;
}

/** A tool that every agent has. A file may still list it, or define a tool of this type. */
export const FINAL_ANSWER = "final_answer";

const MODEL = objectOf({
  modelId: TEXT,
  provider: TEXT,
  baseUrl: TEXT,
  apiKey: TEXT,
  maxTokens: COUNT,
  temperature: AMOUNT,
  timeout: COUNT,
  maxRetries: { ...COUNT, minimum: 0 },
  requestsPerMinute: AMOUNT,
  headers: mapOf(TEXT),
  extraBody: { type: "object" },
  stream: FLAG,
  prices: objectOf({ input: AMOUNT, output: AMOUNT, cachedInput: AMOUNT, cacheWrite: AMOUNT }, [
    "input",
    "output",
  ]),
});

const EXECUTOR = objectOf({
  type: oneOf("local", "docker", "e2b"),
  language: oneOf("javascript", "python"),
  mounts: { type: "object" },
  timeoutMs: COUNT,
  memoryMb: COUNT,
  image: TEXT,
  template: TEXT,
  packages: TEXTS,
  network: FLAG,
  env: mapOf(TEXT),
});

const ONLY_FOR: Record<string, Record<string, Shape>> = {
  CodeAgent: {
    executor: EXECUTOR,
    additionalAuthorizedImports: TEXTS,
    codeFormat: oneOf("markdown", "structured", "tool"),
    proseAnswers: FLAG,
  },
  ToolCallingAgent: { maxParallelToolCalls: COUNT },
  TerminalAgent: {
    commandDelay: AMOUNT,
    commandTimeoutMs: COUNT,
    maxOutputLength: COUNT,
    cwd: TEXT,
    shell: TEXT,
    env: mapOf(TEXT),
  },
};

const AGENT = objectOf({
  type: oneOf(...Object.keys(ONLY_FOR), "ToolUseAgent"),
  // Files for smol-js have it. There as here, an agent goes by its key.
  name: TEXT,
  description: TEXT,
  model: MODEL,
  tools: TEXTS,
  agents: TEXTS,
  maxSteps: COUNT,
  temperature: AMOUNT,
  maxTokens: COUNT,
  customInstructions: TEXT,
  systemPrompt: TEXT,
  persistent: FLAG,
  maxContextLength: COUNT,
  memoryStrategy: oneOf("compact", "truncate"),
  planningInterval: COUNT,
  tokenBudget: COUNT,
  costBudget: AMOUNT,
  maxObservationLength: COUNT,
  output: { type: "object" },
  prompts: mapOf(TEXT),
  ...Object.assign({}, ...Object.values(ONLY_FOR)),
});

const TOOL = objectOf({ type: TEXT, config: { type: "object" } }, ["type"]);

const FILE = objectOf(
  {
    $schema: TEXT,
    name: TEXT,
    description: TEXT,
    model: MODEL,
    tools: mapOf(TOOL),
    agents: mapOf(AGENT),
    entrypoint: TEXT,
    globalMaxContextLength: COUNT,
  },
  ["agents", "entrypoint"],
);

/** For editors, which can also tell a tool's config by its type. */
export function jsonSchema(): object {
  const allOf = Object.entries(TOOL_TYPES).map(([name, { config }]) => ({
    if: { properties: { type: { const: name } } },
    // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
    then: { properties: { config } },
  }));
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "A smolact workflow",
    ...FILE,
    properties: { ...FILE.properties, tools: { type: "object", additionalProperties: { ...TOOL, allOf } } },
  };
}

export const kindOf = ({ type = "CodeAgent" }: AgentDefinition): string =>
  type === "ToolUseAgent" ? "ToolCallingAgent" : type;

function checkAgents(
  { agents, tools = {}, entrypoint }: Definition,
  types: string[],
  problems: Problem[],
): void {
  const names = Object.keys(agents);
  const known = (name: string | undefined, among: string[], what: string, path: Problem["path"]): void => {
    if (name !== undefined && !among.includes(name))
      problems.push({ path, message: `There is no ${what} "${name}". ${suggest(name, among)}` });
  };
  known(entrypoint, names, "agent", ["entrypoint"]);
  for (const [name, agent = {}] of Object.entries(agents)) {
    for (const [index, tool] of (agent.tools ?? []).entries()) {
      const path = ["agents", name, "tools", index];
      known(tool, [...Object.keys(tools), ...types], "tool", path);
      const needs = !Object.hasOwn(tools, tool) && TOOL_TYPES[tool]?.config?.required?.join(" and ");
      if (needs)
        problems.push({
          path,
          message: `${tool} needs ${needs}, so it has to be defined under a workflow's tools.`,
        });
    }
    for (const [index, worker] of (agent.agents ?? []).entries())
      known(worker, names, "agent", ["agents", name, "agents", index]);
    for (const [kind, keys] of Object.entries(ONLY_FOR)) {
      const strays =
        kind === kindOf(agent) || ("type" in agent && !agent.type)
          ? []
          : Object.keys(keys).filter((key) => key in agent);
      for (const key of strays)
        problems.push({ path: ["agents", name, key], message: `${key} is only for a ${kind}.` });
    }
  }

  const cleared = new Set<string>();
  const visit = (name: string, above: string[]): void => {
    for (const [index, worker] of (cleared.has(name) ? [] : (agents[name]?.agents ?? [])).entries()) {
      const chain = [...above, name];
      if (!chain.includes(worker)) visit(worker, chain);
      else
        problems.push({
          path: ["agents", name, "agents", index],
          message: `Agents cannot manage each other in a cycle: ${[...chain.slice(chain.indexOf(worker)), worker].join(" → ")}.`,
        });
    }
    cleared.add(name);
  };
  for (const name of names) visit(name, []);
}

/** Finds every mistake that can be found without running anything. */
export function checkDefinition(
  data: unknown,
  env: NodeJS.ProcessEnv,
  ownTypes: string[],
  compat?: "smol-js",
): { definition: Definition; problems: Problem[] } {
  const problems: Problem[] = [];
  const definition = conform(data, FILE, [], env, problems) as Definition;
  const types = [...Object.keys(TOOL_TYPES), ...ownTypes, FINAL_ANSWER];
  for (const [name, tool] of Object.entries(definition?.tools ?? {})) {
    if (!tool?.type || ownTypes.includes(tool.type)) continue;
    if (!types.includes(tool.type))
      problems.push({
        path: ["tools", name, "type"],
        message: `There is no tool type "${tool.type}". ${suggest(tool.type, types)}`,
      });
    else {
      // From the file's own text again, so that no variable is read twice.
      const written = Object(data).tools[name].config ?? {};
      if (isPlainObject(written))
        tool.config = conform(
          written,
          TOOL_TYPES[tool.type]?.config ?? {},
          ["tools", name, "config"],
          env,
          problems,
        ) as Config;
    }
  }
  if (definition?.agents && compat) definition.agents = withSmolJsKinds(definition.agents);
  if (definition?.agents) checkAgents(definition, types, problems);
  return { definition, problems };
}
