import { lazily } from "@smolact/base";
import { type Model, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import { ApiModel, type ApiModelOptions, type Attempt } from "../api/api-model";
import { withExtraBody } from "../api/extra-body";
import { httpError } from "../api/failure";
import { type Body, type Quirk, refuses, without } from "../api/quirks";
import { isStaleReasoning } from "../api/stale-reasoning";
import { promptOf, withoutReplay } from "./prompt";
import type { Part, SdkReply } from "./reply";

const loadReader = /* @__PURE__ */ lazily(() => import("./reply"));

/** A language model of the AI SDK, of specification v2, v3 or v4. */
export interface AiSdkModel {
  readonly specificationVersion: string;
  readonly provider: string;
  readonly modelId: string;
  doStream(options: never): PromiseLike<{ stream: unknown }>;
  doGenerate?(options: never): PromiseLike<unknown>;
}

/** `extraBody` holds the SDK's own call options, such as `providerOptions`. */
type Options = Omit<ApiModelOptions, "modelId" | "baseUrl" | "apiKey" | "fetch"> & {
  /** Whether the prompt carries cache marks. Default: if the model's name says that it is Claude. */
  cache?: boolean;
};

/** The SDK's call option for each field that a provider may refuse. */
const DROPPABLE = {
  temperature: "temperature",
  tool_choice: "toolChoice",
  response_format: "responseFormat",
};

const QUIRKS: readonly Quirk[] = [
  {
    when: isStaleReasoning,
    apply: (body) => ({ ...body, prompt: withoutReplay(body.prompt as Body[]) }),
    once: true,
  },
  ...Object.entries(DROPPABLE).map(
    ([field, option]): Quirk => ({
      when: (error) => refuses(error, field),
      apply: (body) => without(body, option),
    }),
  ),
];

/** The error in a body, where a router's real reason is. */
function errorIn(body: string): object {
  try {
    const { error } = [JSON.parse(body)].flat()[0];
    return typeof error === "object" ? error : {};
  } catch {
    return {};
  }
}

/** The SDK's errors hold the whole request, so only the status, the reply and its headers are taken. */
function translate(thrown: unknown): unknown {
  const { name, message, statusCode, responseBody, responseHeaders } = Object(thrown);
  if (name === "AI_LoadAPIKeyError") return new ModelError("auth", message);
  if (/^AI_(Unsupported|Invalid(Prompt|Argument)|LoadSetting)/.test(name))
    return new ModelError("request", message);
  if (statusCode >= 400)
    return httpError(
      statusCode,
      { message: message || responseBody, responseBody, ...errorIn(responseBody) },
      responseHeaders,
    );
  return thrown instanceof Error ? thrown : httpError(undefined, thrown);
}

class AiSdkAdapter extends ApiModel {
  readonly #model: AiSdkModel;
  readonly #cache: boolean;

  constructor(model: AiSdkModel, options: Options) {
    super(model.provider, { ...options, modelId: model.modelId });
    this.#model = model;
    this.#cache = options.cache ?? /claude/i.test(model.modelId);
    if (!this.options().stream && !model.doGenerate)
      throw new TypeError("stream: false needs a model that has doGenerate.");
  }

  override async generate(request: ModelRequest): Promise<ModelReply> {
    const { ignored = [], ...reply }: SdkReply = await super.generate(request);
    const message = `${this.modelId}: left out ${ignored.join(" and ")}, which its provider does not support.`;
    if (ignored.length > 0) request.onNotice?.({ kind: "changed", message });
    return reply;
  }

  protected body({ messages, tools = [], toolChoice, responseSchema }: ModelRequest): Body {
    const { temperature, maxTokens, headers, extraBody } = this.options();
    const functions = tools.map(({ parameters, ...tool }) => ({
      type: "function",
      ...tool,
      inputSchema: parameters,
    }));
    const body = {
      prompt: promptOf(messages, this.#model.specificationVersion, this.#cache),
      temperature,
      maxOutputTokens: maxTokens,
      headers,
      ...(tools.length > 0 && { tools: functions, toolChoice: toolChoice && { type: toolChoice } }),
      responseFormat: responseSchema && { type: "json", schema: responseSchema },
    };
    return withExtraBody(body, without(extraBody ?? {}, "stream"));
  }

  protected quirks(): readonly Quirk[] {
    return QUIRKS;
  }

  protected async send(body: Body, attempt: Attempt): Promise<ModelReply> {
    const options = { ...body, abortSignal: attempt.signal } as never;
    const { partsOf, readParts } = await loadReader();
    try {
      const parts = this.options().stream
        ? ((await this.#model.doStream(options)).stream as AsyncIterable<Part>)
        : partsOf((await this.#model.doGenerate?.(options)) as Parameters<typeof partsOf>[0]);
      return await readParts(parts, this.origin, attempt);
    } catch (error) {
      throw translate(error);
    }
  }
}

/** Any provider of the AI SDK as a model: `fromAiSdk(bedrock("…"))`. The `ai` package itself is not needed. */
export function fromAiSdk(model: AiSdkModel, options: Options = {}): Model {
  if (typeof model?.doStream !== "function" || !/^v[234]$/.test(model.specificationVersion)) {
    throw new TypeError(
      'fromAiSdk takes a provider\'s language model of AI SDK 5 or later, such as bedrock("…").',
    );
  }
  return new AiSdkAdapter(model, options);
}
