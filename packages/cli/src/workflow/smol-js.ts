// What a workflow file means to the npm package @samrahimi/smol-js, where that is not what it means to us.

import { type Model, ModelError } from "@smolact/core";
import type { Definition, ModelDefinition } from "./definition";
import { type AgentModelMaker, makeAgentModel, makeModel } from "./parts";

const SERVER = "https://openrouter.ai/api/v1";
const MODEL_ID = "anthropic/claude-sonnet-4.5";
/** The shapes of the keys that OpenAI itself gives out. */
const KEY_OF_OPENAI = /^sk-(proj|svcacct|admin)-|T3BlbkFJ/;

/** Ends the message of a failure that `compat` may cure. */
export const COMPAT_ADVICE =
  'If this was written for smol-js, add --compat smol-js (in code, compat: "smol-js").';

/** Makes each agent that has no `type` a ToolUseAgent. */
export function withSmolJsKinds(agents: Definition["agents"]): Definition["agents"] {
  return Object.fromEntries(
    Object.entries(agents).map(([name, agent]) => [name, { type: "ToolUseAgent", ...agent }]),
  );
}

/** The key that smol-js would send, unless it is OpenAI's own and the server is OpenRouter, which could only refuse it. */
function keyFor(baseUrl: string, env: Record<string, string | undefined>): string {
  const { OPENAI_API_KEY: first = "", OPENROUTER_API_KEY: second } = env;
  const isMisplaced = /^https?:\/\/openrouter\.ai(\/|$)/i.test(baseUrl) && KEY_OF_OPENAI.test(first);
  const key = isMisplaced ? second : first || second;
  if (key) return key;
  throw new TypeError(
    isMisplaced
      ? "OPENAI_API_KEY holds a key of OpenAI, which is not sent to OpenRouter. Set OPENROUTER_API_KEY, or give model.baseUrl."
      : "No API key. Set OPENAI_API_KEY or OPENROUTER_API_KEY, or give model.apiKey.",
  );
}

/** The model that smol-js would ask. */
function smolJsModel(
  { provider, ...model }: ModelDefinition,
  env: Record<string, string | undefined>,
): ModelDefinition {
  // To obey it would send a key where smol-js does not, and to ignore it would send the task where the file does not.
  if (provider && provider !== "openrouter" && !model.baseUrl)
    throw new TypeError(`smol-js has no provider, and would ask ${SERVER}. Give a baseUrl for ${provider}.`);
  const baseUrl = model.baseUrl || SERVER;
  const apiKey = model.apiKey || keyFor(baseUrl, env);
  return { ...model, modelId: model.modelId || MODEL_ID, baseUrl, apiKey };
}

/** In smol-js, an agent's own `model` inherits nothing from the top level's. */
export function smolJsModelMaker(env: Record<string, string | undefined>): AgentModelMaker {
  return (shared, own, overrides) => makeModel(smolJsModel({ ...(own ?? shared), ...overrides }, env));
}

/** A file that counts on smol-js's server or key loads well, and fails only at its first request. */
function adviseWhenRefused(model: Model): void {
  const generate = model.generate.bind(model);
  model.generate = async (request) => {
    try {
      return await generate(request);
    } catch (error) {
      const isRefused = error instanceof ModelError && (error.kind === "auth" || error.status === 404);
      if (isRefused) error.message += `\n${COMPAT_ADVICE}`;
      throw error;
    }
  };
}

/** Makes a model by our own rules. Where smol-js would have filled in what the file leaves out, a failure says so. */
export const makeModelWithAdvice: AgentModelMaker = (shared, own, overrides) => {
  const { modelId, baseUrl, apiKey, provider, headers } = { ...shared, ...own };
  const isComplete = modelId === "local" || provider || headers || (modelId && baseUrl && apiKey);
  if (isComplete) return makeAgentModel(shared, own, overrides);
  try {
    const model = makeAgentModel(shared, own, overrides);
    adviseWhenRefused(model);
    return model;
  } catch (error) {
    if (modelId && baseUrl) throw error;
    throw new TypeError(`${(error as Error).message} ${COMPAT_ADVICE}`, { cause: error });
  }
};
