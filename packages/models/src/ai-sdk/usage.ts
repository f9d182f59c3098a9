import type { Usage } from "@smolact/core";
import { readUsage, statedCost } from "../openai/usage";
import type { Metadata } from "./prompt";

type Counts = Record<string, number | undefined>;

/** Usage in any version of the specification: v2 has flat numbers. */
export interface SdkUsage {
  inputTokens?: number | Counts;
  outputTokens?: number | Counts;
  totalTokens?: number;
  cachedInputTokens?: number;
  reasoningTokens?: number;
  raw?: Record<string, unknown>;
}

function costOf(raw: unknown, { gateway, openrouter }: Metadata): number | undefined {
  const dollars = Number.parseFloat(String(gateway?.cost));
  return dollars >= 0 ? dollars : (statedCost(raw) ?? statedCost(openrouter?.usage));
}

function countsOf(usage: SdkUsage, { anthropic, bedrock }: Metadata): Usage | undefined {
  const { inputTokens: input = 0, outputTokens: output = 0, cachedInputTokens = 0 } = usage;
  if (typeof input === "object" && typeof output === "object") {
    return readUsage({
      input_tokens: input.total,
      output_tokens: output.total,
      cached_tokens: input.cacheRead,
      cache_creation_input_tokens: input.cacheWrite,
      reasoning_tokens: output.reasoning,
    });
  }
  const written = anthropic?.cacheCreationInputTokens ?? Object(bedrock?.usage).cacheWriteInputTokens;
  // In v2 these two leave the cache out of the input.
  const leavesCacheOut = anthropic || bedrock;
  return readUsage({
    input_tokens: Number(input) + (leavesCacheOut ? cachedInputTokens + Number(written ?? 0) : 0),
    output_tokens: output,
    total_tokens: usage.totalTokens,
    cached_tokens: usage.cachedInputTokens,
    cache_creation_input_tokens: written,
    reasoning_tokens: usage.reasoningTokens,
  });
}

/** The usage of a reply, with the cost that a gateway states. */
export function usageOf(usage: SdkUsage = {}, metadata: Metadata = {}): Usage | undefined {
  // The SDK's reading of a compatible server misses what that server counts in its own way.
  const counts = usage.raw?.prompt_tokens ? readUsage(usage.raw) : countsOf(usage, metadata);
  const costUsd = costOf(usage.raw, metadata);
  return counts && costUsd !== undefined ? { ...counts, costUsd } : counts;
}
