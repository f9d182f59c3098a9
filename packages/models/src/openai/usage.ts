import type { Usage } from "@smolact/core";

/** Where servers put each count. The first place that holds a number is read. */
const PLACES = {
  input: ["prompt_tokens", "input_tokens"],
  output: ["completion_tokens", "output_tokens"],
  total: ["total_tokens"],
  cached: [
    "prompt_tokens_details.cached_tokens",
    "input_tokens_details.cached_tokens",
    "prompt_cache_hit_tokens",
    "num_cached_tokens",
    "cached_tokens",
    "cache_read_input_tokens",
  ],
  written: [
    "prompt_tokens_details.cache_write_tokens",
    "input_tokens_details.cache_write_tokens",
    "prompt_tokens_details.cache_creation_input_tokens",
    "cache_creation_input_tokens",
  ],
  reasoning: [
    "completion_tokens_details.reasoning_tokens",
    "output_tokens_details.reasoning_tokens",
    "reasoning_tokens",
  ],
  dollars: ["cost", "cost.total_cost"],
  ticks: ["cost_in_usd_ticks"],
  upstreamDollars: ["cost_details.upstream_inference_cost", "costDetails.upstreamInferenceCost"],
};

const TICKS_IN_A_DOLLAR = 1e10;

function read(usage: unknown, name: keyof typeof PLACES): number | undefined {
  const numbers = PLACES[name]
    .map((path) => path.split(".").reduce((value, key) => Object(value)[key], usage))
    .filter((value): value is number => typeof value === "number" && value >= 0);
  // A server with a field of its own may leave the usual one at zero.
  return numbers.find(Boolean) ?? numbers[0];
}

/** The cost that a server states in its usage, in dollars. */
export function statedCost(usage: unknown): number | undefined {
  const ticks = read(usage, "ticks");
  if (ticks !== undefined) return ticks / TICKS_IN_A_DOLLAR;
  const dollars = read(usage, "dollars");
  if (dollars === undefined || !Object(usage).is_byok) return dollars;
  // With the user's own upstream key, OpenRouter's `cost` is only its fee.
  const upstream = read(usage, "upstreamDollars");
  return upstream === undefined ? undefined : dollars + upstream;
}

/** The usage of either of OpenAI's APIs, or nothing if the server counted nothing. */
export function readUsage(usage: unknown): Usage | undefined {
  let inputTokens = read(usage, "input") ?? 0;
  let outputTokens = read(usage, "output") ?? 0;
  if (inputTokens + outputTokens === 0) return undefined;
  const cachedInputTokens = read(usage, "cached");
  const cacheWriteTokens = read(usage, "written");
  let reasoningTokens = read(usage, "reasoning");
  // Only the total is whole where reasoning, or the cache, is counted beside the rest.
  const beside = (read(usage, "total") ?? 0) - inputTokens - outputTokens;
  const cache = (cachedInputTokens ?? 0) + (cacheWriteTokens ?? 0);
  const cacheIsBeside = cache > inputTokens || (beside === cache && beside !== reasoningTokens);
  if (cacheIsBeside) inputTokens += cache;
  const thought = cacheIsBeside ? beside - cache : beside;
  if (thought > 0) {
    outputTokens += thought;
    reasoningTokens ||= thought;
  } else if (reasoningTokens && reasoningTokens > outputTokens) outputTokens += reasoningTokens;
  const costUsd = statedCost(usage);
  return {
    inputTokens,
    outputTokens,
    cachedInputTokens,
    reasoningTokens,
    ...(cacheWriteTokens !== undefined && { cacheWriteTokens }),
    ...(costUsd !== undefined && { costUsd }),
  };
}
