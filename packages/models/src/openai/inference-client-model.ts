import { environment } from "../api/api-model";
import { type OpenAIModelOptions, OpenAIStyleModel } from "./openai-model";

/** Options of `InferenceClientModel`. */
export interface InferenceClientModelOptions extends OpenAIModelOptions {
  /** An inference provider, or `"fastest"` (the router's default), `"cheapest"` or `"preferred"`. */
  provider?: string;
  /** The organisation that pays. */
  billTo?: string;
}

/** A model behind Hugging Face's router. */
export class InferenceClientModel extends OpenAIStyleModel {
  constructor({ provider, billTo, ...options }: InferenceClientModelOptions) {
    super(
      {
        ...options,
        modelId: provider && options.modelId ? `${options.modelId}:${provider}` : options.modelId,
        baseUrl: options.baseUrl ?? "https://router.huggingface.co/v1",
        apiKey: options.apiKey ?? environment("HF_TOKEN"),
        headers: billTo ? { "X-HF-Bill-To": billTo, ...options.headers } : options.headers,
      },
      { provider: "huggingface", keyVariable: "HF_TOKEN" },
    );
  }
}
