import type { Model, ModelReply, ModelRequest, Prices } from "@smolact/core";
import { AnthropicModel, type AnthropicModelOptions } from "../anthropic/anthropic-model";
import { bedrockModel, type CloudOptions, vertexModel } from "../anthropic/clouds-node";
import { environment } from "../api/api-model";
import { OllamaModel, type OllamaModelOptions } from "../ollama/ollama-model";
import { AzureOpenAIModel, type AzureOpenAIModelOptions } from "../openai/azure-openai-model";
import { InferenceClientModel } from "../openai/inference-client-model";
import { OpenAIModel, OpenAIStyleModel } from "../openai/openai-model";

/** Options of `LiteLLMModel`. Each provider takes those that it knows. */
export type LiteLLMModelOptions = Omit<
  AzureOpenAIModelOptions & AnthropicModelOptions & OllamaModelOptions & CloudOptions,
  "client"
>;

type Route = (options: LiteLLMModelOptions) => Model;

/** Fills in the key and the URL from LiteLLM's variables. */
function from(options: LiteLLMModelOptions, ...prefixes: string[]): LiteLLMModelOptions {
  const read = (suffix: string): string | undefined =>
    environment(...prefixes.map((prefix) => prefix + suffix));
  return {
    ...options,
    apiKey: options.apiKey ?? read("_API_KEY"),
    baseUrl: options.baseUrl ?? read("_API_BASE"),
  };
}

function compatible(provider: string, url: string, variables = [provider.toUpperCase()]): Route {
  return (given) => {
    const options = from(given, ...variables);
    const keyVariable = url.startsWith("https:") && !options.baseUrl ? `${variables[0]}_API_KEY` : undefined;
    return new OpenAIStyleModel({ ...options, baseUrl: options.baseUrl ?? url }, { provider, keyVariable });
  };
}

const ollama: Route = (options) => new OllamaModel(from(options, "OLLAMA"));

const ROUTES: Record<string, Route> = {
  anthropic: (options) => new AnthropicModel(from(options, "ANTHROPIC")),
  azure: (options) =>
    new AzureOpenAIModel({
      ...from(options, "AZURE"),
      apiVersion: options.apiVersion ?? environment("AZURE_API_VERSION"),
    }),
  bedrock: bedrockModel,
  cerebras: compatible("cerebras", "https://api.cerebras.ai/v1"),
  deepseek: compatible("deepseek", "https://api.deepseek.com"),
  gemini: compatible("gemini", "https://generativelanguage.googleapis.com/v1beta/openai"),
  groq: compatible("groq", "https://api.groq.com/openai/v1"),
  hosted_vllm: compatible("hosted_vllm", "http://localhost:8000/v1"),
  huggingface(options) {
    const [first, ...rest] = options.modelId.split("/");
    const routed = rest.length > 1 && { provider: first, modelId: rest.join("/") };
    return new InferenceClientModel({ ...from(options, "HUGGINGFACE"), ...routed });
  },
  litellm_proxy: compatible("litellm_proxy", "http://localhost:4000/v1"),
  llamafile: compatible("llamafile", "http://localhost:8080/v1"),
  lm_studio: compatible("lm_studio", "http://localhost:1234/v1"),
  mistral: compatible("mistral", "https://api.mistral.ai/v1"),
  ollama,
  ollama_chat: ollama,
  openai: (options) =>
    new OpenAIModel(
      from({ ...options, baseUrl: options.baseUrl ?? environment("OPENAI_BASE_URL") }, "OPENAI"),
    ),
  openrouter: compatible("openrouter", "https://openrouter.ai/api/v1"),
  together_ai: compatible("together_ai", "https://api.together.xyz/v1", ["TOGETHER", "TOGETHERAI"]),
  vertex_ai: vertexModel,
  xai: compatible("xai", "https://api.x.ai/v1"),
};

function split(name: string): [prefix: string, modelId: string] {
  const slash = name.indexOf("/");
  if (slash >= 0) return [name.slice(0, slash), name.slice(slash + 1)];
  return [/^(gpt-(?!oss)|o\d)/.test(name) ? "openai" : name.startsWith("claude-") ? "anthropic" : "", name];
}

/** Any provider by one name, `"provider/model"`, with LiteLLM's prefixes and variables. It needs no Python. */
export class LiteLLMModel implements Model {
  readonly modelId: string;
  readonly provider?: string;
  readonly prices?: Prices;
  readonly #model: Model;

  constructor(options: LiteLLMModelOptions) {
    const [prefix, modelId] = split(String(options?.modelId ?? ""));
    const route = Object.hasOwn(ROUTES, prefix) ? ROUTES[prefix] : undefined;
    if (!route) {
      const known = `Write "provider/model", with one of: ${Object.keys(ROUTES).join(", ")}. For others, use fromAiSdk.`;
      throw new TypeError(`"${options?.modelId}" names no known provider. ${known}`);
    }
    this.#model = route({ ...options, modelId });
    this.modelId = options.modelId;
    this.provider = this.#model.provider;
    this.prices = this.#model.prices;
  }

  generate(request: ModelRequest): Promise<ModelReply> {
    return this.#model.generate(request);
  }
}
