/** Token counts. Cached tokens, read or written, are part of the input, and reasoning tokens part of the output. */
export interface Usage {
  inputTokens: number;
  outputTokens: number;
  cachedInputTokens?: number;
  cacheWriteTokens?: number;
  reasoningTokens?: number;
  /** From the provider, or from the model's `prices`. A total has it only if every call in it has. */
  costUsd?: number;
  /** The server gave no counts, so these are judged from the length of the text. */
  estimated?: boolean;
}

/** Dollars for a million tokens. Cached tokens with no price of their own cost as much as `input`. */
export interface Prices {
  input: number;
  output: number;
  cachedInput?: number;
  cacheWrite?: number;
}

const COUNTS = [
  "inputTokens",
  "outputTokens",
  "cachedInputTokens",
  "cacheWriteTokens",
  "reasoningTokens",
] as const;
const PRICES = ["input", "output", "cachedInput", "cacheWrite"];

/** Totals that hold a call with no usage at all, and so can have no cost. */
const unknown = new WeakSet<Usage>();

/** Adds one model call, or a total of some, to a total. */
export function addUsage(total: Usage, more: Usage | undefined): void {
  const isEmpty = total.inputTokens + total.outputTokens === 0 && !unknown.has(total);
  const before = isEmpty ? (total.costUsd ?? 0) : total.costUsd;
  if (before !== undefined && more?.costUsd !== undefined) total.costUsd = before + more.costUsd;
  else if (total.costUsd !== undefined) delete total.costUsd;
  if (!more) return void unknown.add(total);
  if (more.estimated) total.estimated = true;
  for (const key of COUNTS) if (more[key]) total[key] = (total[key] ?? 0) + more[key];
}

/** Refuses prices that are missing, misspelt or no numbers, since a cost from them would be wrong. */
export function checkPrices(prices: Prices | undefined): void {
  if (prices === undefined) return;
  const given = Object.entries(prices ?? {}).filter(([, price]) => price !== undefined);
  const isWhole = prices?.input !== undefined && prices.output !== undefined;
  if (
    isWhole &&
    given.every(([name, price]) => PRICES.includes(name) && Number.isFinite(price) && Number(price) >= 0)
  )
    return;
  throw new TypeError(
    "prices takes dollars for a million tokens: { input, output }, and perhaps cachedInput and cacheWrite.",
  );
}

/** Usage with its cost. One that the provider stated stands, and estimated counts get none. */
export function withCost(usage: Usage | undefined, prices: Prices | undefined): Usage | undefined {
  if (!usage || !prices || usage.costUsd !== undefined || usage.estimated) return usage;
  const { inputTokens, outputTokens, cachedInputTokens = 0, cacheWriteTokens = 0 } = usage;
  const { input, output, cachedInput = input, cacheWrite = input } = prices;
  const fresh = Math.max(inputTokens - cachedInputTokens - cacheWriteTokens, 0);
  const cost =
    fresh * input + cachedInputTokens * cachedInput + cacheWriteTokens * cacheWrite + outputTokens * output;
  return { ...usage, costUsd: cost / 1e6 };
}

/** A cost for people, such as `$0.0042`. */
export function formatCost(usd: number): string {
  return `$${usd >= 0.1 || usd === 0 ? usd.toFixed(2) : usd.toLocaleString("en-US", { maximumSignificantDigits: 2 })}`;
}
