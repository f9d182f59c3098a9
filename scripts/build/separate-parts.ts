import { basename } from "node:path";

/**
 * What an app may well do without. Each is built as an entry point that nothing imports, which puts it in a chunk of
 * its own. A bundler can drop a whole chunk that is not used, where within one it has to keep whatever may have an effect.
 */
const PARTS = [
  "core/src/agents/code-agent",
  "core/src/agents/tool-calling-agent",
  "executors/src/local/local-executor",
  "models/src/ai-sdk/from-ai-sdk",
  "models/src/anthropic/anthropic-model",
  "models/src/litellm/litellm-model",
  "models/src/ollama/ollama-model",
  "models/src/openai/azure-openai-model",
  "models/src/openai/inference-client-model",
  "models/src/openai/openai-model",
];

/** These entry points and those parts, by the names of their outputs. */
export function withSeparateParts(entries: string[]): Record<string, string> {
  return Object.fromEntries([
    ...entries.map((file) => [basename(file, ".ts"), file]),
    ...PARTS.map((part) => [`part-${basename(part)}`, `packages/${part}.ts`]),
  ]);
}
