import { requireCount } from "@smolact/base";
import {
  estimateTokens,
  type Message,
  ModelError,
  type ModelReply,
  type ModelRequest,
  type ToolCall,
} from "@smolact/core";
import {
  ApiModel,
  type ApiModelOptions,
  type Attempt,
  argumentsObject,
  environment,
  roundedInteger,
  unsupported,
} from "../api/api-model";
import { withExtraBody } from "../api/extra-body";
import { cutStream, httpError } from "../api/failure";
import { flatSchema } from "../api/flat-schema";
import { type Body, type Quirk, without } from "../api/quirks";
import { ollamaUrl } from "./host";

/** Options of `OllamaModel`. */
export interface OllamaModelOptions extends ApiModelOptions {
  /** Tokens of context. Default 16,384, since Ollama's own default is often 4,096. A cloud model keeps its own. */
  contextSize?: number;
  /** Whether, or how hard, the model thinks. By default it does if it can. */
  think?: boolean | "low" | "medium" | "high" | "max";
}

interface Line {
  error?: string;
  done?: boolean;
  done_reason?: string;
  prompt_eval_count?: number;
  eval_count?: number;
  message?: {
    content?: string;
    thinking?: string;
    tool_calls?: { id?: string; function: { name: string; arguments: unknown } }[];
  };
}

const QUIRKS: readonly Quirk[] = [
  { when: (error) => /does not support thinking/.test(error), apply: (body) => without(body, "think") },
  { when: (error) => /format|structured/i.test(error), apply: (body) => without(body, "format") },
];

function ollamaMessage(message: Message): Body {
  const { role, content } = message;
  if (message.role === "tool")
    return { role, content, tool_name: message.name, tool_call_id: message.toolCallId };
  if (message.role === "assistant") {
    const calls = message.toolCalls?.map((call) => ({
      id: call.id,
      function: { name: call.name, arguments: argumentsObject(call.arguments) },
    }));
    return { role, content, thinking: message.providerData?.data, tool_calls: calls };
  }
  const media = message.role === "user" ? message.media : undefined;
  return {
    role,
    content,
    images: media?.map(({ type, data }) => (type === "image" ? data : unsupported("Ollama takes no audio."))),
  };
}

async function* readLines(body: ReadableStream<Uint8Array>): AsyncGenerator<Line> {
  let rest = "";
  for await (const chunk of body.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() as string;
    for (const line of lines) if (line.trim()) yield JSON.parse(line);
  }
  if (rest.trim().endsWith("}")) yield JSON.parse(rest);
}

/** Tells a stream that Ollama abandoned from one that was cut. A loop inside a call shows no piece at all. */
function endsInLoop(pieces: string[]): boolean {
  return pieces.length === 0 || (pieces.length >= 3 && new Set(pieces.slice(-3)).size === 1);
}

/** A model on an Ollama server, through its native API. */
export class OllamaModel extends ApiModel {
  readonly #options: OllamaModelOptions;
  readonly #contextSize?: number;

  constructor(options: OllamaModelOptions) {
    const baseUrl = ollamaUrl(options.baseUrl ?? environment("OLLAMA_HOST"));
    const apiKey =
      options.apiKey ?? (baseUrl === "https://ollama.com" ? environment("OLLAMA_API_KEY") : undefined);
    super("ollama", { ...options, baseUrl, apiKey });
    this.#options = this.options();
    const inCloud = /[:-]cloud$/.test(options.modelId) || baseUrl === "https://ollama.com";
    const given = options.contextSize ?? Object(options.extraBody?.options).num_ctx;
    this.#contextSize = given ?? (inCloud ? undefined : 16_384);
    requireCount("contextSize", this.#contextSize);
  }

  protected body({ messages, tools = [], toolChoice, responseSchema }: ModelRequest): Body {
    const { modelId, temperature, maxTokens, think, stream, extraBody } = this.#options;
    // Left alone, Ollama makes room by dropping the oldest messages, the task among them. `truncate` and
    // `shift` ask for an error instead, but older servers ignore them, so the size is also judged here.
    const tokens = estimateTokens([...messages, { role: "system", content: JSON.stringify(tools) }]);
    if (this.#contextSize && tokens > this.#contextSize) {
      const advice = "Raise contextSize, or set the agent's maxContextTokens.";
      throw new ModelError(
        "overflow",
        `${modelId}: about ${tokens} tokens do not fit a context of ${this.#contextSize}. ${advice}`,
      );
    }
    const functions = tools.map((tool) => ({
      type: "function",
      function: { ...tool, parameters: flatSchema(tool.parameters) },
    }));
    const body = {
      model: modelId,
      messages: messages.map(ollamaMessage),
      tools: tools.length > 0 && toolChoice !== "none" ? functions : undefined,
      format: responseSchema,
      think,
      stream,
      truncate: false,
      shift: false,
      options: { temperature, num_predict: maxTokens },
    };
    return withExtraBody(withExtraBody(body, extraBody), { options: { num_ctx: this.#contextSize } });
  }

  protected quirks(): readonly Quirk[] {
    return QUIRKS;
  }

  protected async send(body: Body, { signal, onDelta }: Attempt): Promise<ModelReply> {
    const toolCalls: ToolCall[] = [];
    let content = "";
    let reasoning = "";
    let last: Line | undefined;
    const pieces: string[] = [];
    for await (const line of readLines(await this.#post(body, signal))) {
      if (line.error) throw httpError(undefined, line.error);
      const { content: text = "", thinking = "", tool_calls: calls = [] } = line.message ?? {};
      pieces.push((thinking + text).trim());
      content += text;
      reasoning += thinking;
      onDelta({ ...(text && { content: text }), ...(thinking && { reasoning: thinking }) });
      for (const { id = "", function: call } of calls)
        toolCalls.push({ id, name: call.name, arguments: call.arguments });
      if (line.done) last = line;
    }
    if (!last && (body.stream ? endsInLoop(pieces) : pieces.length > 0))
      return {
        content: "",
        rejected: "Ollama gave up the reply, as it does when one token comes over and over.",
      };
    if (!last) throw cutStream();
    const rejected = roundedInteger(toolCalls);
    const usage = { inputTokens: last.prompt_eval_count ?? 0, outputTokens: last.eval_count ?? 0 };
    if (this.#contextSize && usage.inputTokens >= this.#contextSize)
      throw new ModelError("overflow", "The prompt filled the context. Raise contextSize.");
    return {
      content,
      ...(toolCalls.length > 0 && { toolCalls }),
      ...(reasoning && { reasoning }),
      // Thinking is wanted back only inside a loop of tool calls.
      ...(reasoning && toolCalls.length > 0 && { providerData: { origin: this.origin, data: reasoning } }),
      finishReason: last.done_reason === "length" ? "length" : toolCalls.length > 0 ? "tool_calls" : "stop",
      ...(rejected && { rejected }),
      usage,
    };
  }

  async #post(body: Body, signal: AbortSignal): Promise<ReadableStream<Uint8Array>> {
    const { baseUrl, apiKey, modelId, fetch: send = fetch } = this.#options;
    const headers = {
      "content-type": "application/json",
      ...(apiKey && { authorization: `Bearer ${apiKey}` }),
      ...this.#options.headers,
    };
    const response = await send(`${baseUrl}/api/chat`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
      signal,
    }).catch((error) => {
      if (error?.cause?.code !== "ECONNREFUSED") throw error;
      throw new ModelError("network", `Ollama is not running at ${baseUrl}. Start it with "ollama serve"`);
    });
    if (response.ok && response.body) return response.body;
    const text = await response.text();
    if (response.status === 404 && /model.*not found/.test(text)) {
      throw new ModelError(
        "request",
        `Ollama does not have this model. Get it with "ollama pull ${modelId}"`,
        404,
      );
    }
    if (/does not support tools/.test(text))
      throw new ModelError("request", "This model has no tool calls. Use a CodeAgent.", 400);
    throw httpError(response.status, /^\{"error":"/.test(text) ? JSON.parse(text) : text, response.headers);
  }
}
