import { resolve } from "node:path";
import type { Model } from "@smolact/core";
import { DockerExecutor, E2BExecutor, type Executor, LocalExecutor } from "@smolact/executors";
import { LiteLLMModel, LlamaCppModel, OpenAIModel } from "@smolact/models";
import type { ModelDefinition } from "./definition";
import type { Config } from "./tool-types";

export function makeModel({ modelId, provider, timeout, ...rest }: ModelDefinition): Model {
  if (!modelId)
    throw new TypeError("No model is named. Give model.modelId, or --model, such as ollama/qwen3.");
  const options = { ...rest, modelId, timeoutMs: timeout as number | undefined };
  if (provider) return new LiteLLMModel({ ...options, modelId: `${provider}/${modelId}` });
  // With no key of its own, a server that a file names must not be sent the one for OpenAI.
  if (rest.baseUrl) return new OpenAIModel({ apiKey: "none", ...options });
  return modelId === "local" ? new LlamaCppModel() : new LiteLLMModel(options);
}

/** Without the keys that have no value. */
export const defined = (values: Config): Config =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** Makes an agent's model from the top level's `model`, the agent's own, and its `temperature` and `maxTokens`. */
export type AgentModelMaker = (
  shared: ModelDefinition | undefined,
  own: ModelDefinition | undefined,
  overrides: Config,
) => Model;

/** The agent's own settings go over those of the top level. */
export const makeAgentModel: AgentModelMaker = (shared, own, overrides) => {
  const hasOwnServer = own?.baseUrl || own?.provider;
  // A key is for the server that it stands beside.
  const inherited = hasOwnServer
    ? { ...shared, apiKey: undefined, headers: undefined, provider: undefined, baseUrl: undefined }
    : shared;
  // And prices are for the model that they stand beside.
  const prices = own?.prices ?? (own?.modelId || hasOwnServer ? undefined : shared?.prices);
  return makeModel(defined({ ...inherited, ...own, prices, ...overrides }));
};

export function makeExecutor({ type = "local", mounts = {}, ...options }: Config, folder: string): Executor {
  const placed = Object.entries(mounts as Config).map(([at, mount]) => {
    const { path, writable } = typeof mount === "string" ? { path: mount, writable: false } : Object(mount);
    return [at, { path: typeof path === "string" ? resolve(folder, path) : path, writable }];
  });
  const all = { ...options, mounts: Object.fromEntries(placed) };
  if (type !== "local") return type === "docker" ? new DockerExecutor(all) : new E2BExecutor(all);
  const stray = Object.keys(options).find(
    (key) => !["timeoutMs", "memoryMb"].includes(key) && options[key] !== "javascript",
  );
  if (stray)
    throw new TypeError(
      `The local executor runs JavaScript, with no network. For ${stray}, use docker or e2b.`,
    );
  return new LocalExecutor(all);
}
