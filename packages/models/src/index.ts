export { fromAiSdk } from "./ai-sdk/from-ai-sdk";
export { AnthropicModel, type AnthropicModelOptions } from "./anthropic/anthropic-model";
export { FallbackModel } from "./fallback/fallback-model";
export { LiteLLMModel, type LiteLLMModelOptions } from "./litellm/litellm-model";
export { LlamaCppModel, type LlamaCppModelOptions } from "./llama-cpp/llama-cpp-model";
export { OllamaModel, type OllamaModelOptions } from "./ollama/ollama-model";
export { AzureOpenAIModel, type AzureOpenAIModelOptions } from "./openai/azure-openai-model";
export { InferenceClientModel, type InferenceClientModelOptions } from "./openai/inference-client-model";
export { OpenAIModel, type OpenAIModelOptions } from "./openai/openai-model";
