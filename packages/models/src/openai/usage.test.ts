import { expect, it } from "vitest";
import { usageOf } from "../ai-sdk/usage";
import { readUsage } from "./usage";

const thought = { completion_tokens_details: { reasoning_tokens: 50 } };
const upstream = { cost: 0.25, cost_details: { upstream_inference_cost: 5 } };

// biome-ignore format: a table
it.each([
  ["OpenAI, reasoning within the completion", { completion_tokens: 60, total_tokens: 160, ...thought }, { outputTokens: 60, reasoningTokens: 50 }],
  ["xAI, reasoning beside it", { total_tokens: 160, ...thought }, { outputTokens: 60, reasoningTokens: 50 }],
  ["Gemini, reasoning only in the total", { total_tokens: 160 }, { outputTokens: 60, reasoningTokens: 50 }],
  ["DeepSeek's cache", { prompt_cache_hit_tokens: 80 }, { cachedInputTokens: 80 }],
  ["Mistral's cache", { num_cached_tokens: 80 }, { cachedInputTokens: 80 }],
  ["Moonshot's cache", { cached_tokens: 80 }, { cachedInputTokens: 80 }],
  ["OpenRouter's cache writes", { prompt_tokens_details: { cache_write_tokens: 70 } }, { cacheWriteTokens: 70 }],
  ["a proxy of Claude, the cache beside the prompt", { total_tokens: 610, cache_read_input_tokens: 200, cache_creation_input_tokens: 300 }, { inputTokens: 600, cacheWriteTokens: 300 }],
  ["OpenRouter's cost", upstream, { costUsd: 0.25 }],
  ["OpenRouter's cost with the user's own key", { ...upstream, is_byok: true }, { costUsd: 5.25 }],
  ["Perplexity's cost", { cost: { total_cost: 0.5 } }, { costUsd: 0.5 }],
  ["xAI's cost", { cost_in_usd_ticks: 25_000_000 }, { costUsd: 0.0025 }],
])("counts as the bill does: %s", (_, usage, expected) => {
  expect(readUsage({ prompt_tokens: 100, completion_tokens: 10, ...usage })).toMatchObject({ inputTokens: 100, outputTokens: 10, ...expected });
});

it("adds the cache to Claude's input in v2 of the AI SDK, and reads a gateway's cost", () => {
  const metadata = { anthropic: { cacheCreationInputTokens: 30 }, gateway: { cost: "0.002" } };
  expect(
    usageOf({ inputTokens: 100, outputTokens: 5, totalTokens: 105, cachedInputTokens: 20 }, metadata),
  ).toEqual({
    inputTokens: 150,
    outputTokens: 5,
    cachedInputTokens: 20,
    cacheWriteTokens: 30,
    costUsd: 0.002,
  });
});
