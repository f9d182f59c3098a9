import { ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import { environment } from "../api/api-model";
import { refusesToolsWithReasoning } from "./chat-request";
import { type OpenAIModelOptions, OpenAIStyleModel } from "./openai-model";

/** Options of `AzureOpenAIModel`. `modelId` is the deployment's name, and `baseUrl` the resource's endpoint. */
export interface AzureOpenAIModelOptions extends OpenAIModelOptions {
  /** Chooses the classic, dated API. Without one, `/openai/v1` is used. */
  apiVersion?: string;
}

/** A deployment on Azure OpenAI. */
export class AzureOpenAIModel extends OpenAIStyleModel {
  /** The same deployment through Responses, unless the user chose the API. */
  readonly #responses?: AzureOpenAIModel;
  #needsResponses = false;

  constructor(options: AzureOpenAIModelOptions) {
    const endpoint = options.baseUrl ?? options.client?.baseURL ?? environment("AZURE_OPENAI_ENDPOINT");
    if (!endpoint)
      throw new TypeError("AzureOpenAIModel needs its endpoint. Set AZURE_OPENAI_ENDPOINT, or pass baseUrl.");
    const version = options.apiVersion ?? environment("OPENAI_API_VERSION");
    const deployment =
      options.api === "responses" ? "" : `/deployments/${encodeURIComponent(options.modelId)}`;
    const baseUrl = `${endpoint.replace(/(\/openai(\/v1)?)?\/?$/, "")}/openai${version ? deployment : "/v1"}`;
    super(
      { ...options, baseUrl, apiKey: options.apiKey ?? environment("AZURE_OPENAI_API_KEY") },
      {
        provider: "azure.ai.openai",
        keyVariable: "AZURE_OPENAI_API_KEY",
        keyHeader: "api-key",
        query: version ? { "api-version": version } : undefined,
      },
    );
    if (!options.api) this.#responses = new AzureOpenAIModel({ ...options, api: "responses" });
  }

  override async generate(request: ModelRequest): Promise<ModelReply> {
    if (!this.#responses) return super.generate(request);
    if (this.#needsResponses) return this.#responses.generate(request);
    try {
      return await super.generate(request);
    } catch (error) {
      if (!(error instanceof ModelError && refusesToolsWithReasoning(error.message))) throw error;
      const message = `${this.modelId}: moved to the Responses API, since Chat Completions refuses tools with reasoning.`;
      request.onNotice?.({ kind: "changed", message });
      const reply = await this.#responses.generate(request);
      this.#needsResponses = true;
      return reply;
    }
  }
}
