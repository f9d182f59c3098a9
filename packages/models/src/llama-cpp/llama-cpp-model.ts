import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { messageOf, missingPeer, requireCount, unlessAborted } from "@smolact/base";
import {
  checkPrices,
  type Message,
  type Model,
  ModelError,
  type ModelReply,
  type ModelRequest,
  type Prices,
  type ToolSchema,
  withCost,
} from "@smolact/core";
import type { ChatHistoryItem, Llama, LlamaChat, LlamaGrammar } from "node-llama-cpp";
import { environment, parseArguments, unsupported } from "../api/api-model";
import { CallPieces } from "../api/call-pieces";
import { flatSchema } from "../api/flat-schema";
import { portable } from "../api/history";
import { mediaOf, withinLimits } from "../api/refused-media";
import { callSchema, codeGrammar, grammarSchema, withoutFillers } from "./grammar";
import { progressBar } from "./progress-bar";

/** Options of `LlamaCppModel`. */
export interface LlamaCppModelOptions {
  /** A `.gguf` file, or a Hub name such as `"owner/repo:Q4_K_M"`. Default: Qwen3 4B Instruct, a download of 2.5 GB. */
  modelId?: string;
  /** Tokens of context. Default: what the model and the memory allow, up to 16,384. */
  contextSize?: number;
  temperature?: number;
  /** Default 2,048. */
  maxTokens?: number;
  /** For one reply, once it is its turn. Default 600,000. */
  timeoutMs?: number;
  /** With false, a reply comes in one piece. Default true. */
  stream?: boolean;
  /** Dollars for a million tokens, for `usage.costUsd`. */
  prices?: Prices;
  /** Where downloads are kept. Default: node-llama-cpp's folder in the home directory. */
  directory?: string;
  /** Default: `HF_ENDPOINT`, else Hugging Face. */
  hubUrl?: string;
  /** Default: a progress bar on standard error. */
  onProgress?(downloadedBytes: number, totalBytes: number): void;
}

const DEFAULT_MODEL = "unsloth/Qwen3-4B-Instruct-2507-GGUF:Q4_K_M";

/** Tools go into the prompt and calls come back as JSON, which works whatever the model's chat template knows. */
function historyOf(messages: Message[], tools: ToolSchema[]): ChatHistoryItem[] {
  const list = tools
    .map((tool) => JSON.stringify({ ...tool, parameters: flatSchema(tool.parameters) }))
    .join("\n");
  const offer = list && `To call a tool, reply with {"name": "…", "arguments": {…}}. The tools:\n${list}`;
  const system = [...messages.filter(({ role }) => role === "system").map(({ content }) => content), offer]
    .join("\n\n")
    .trim();
  const history: ChatHistoryItem[] = system ? [{ type: "system", text: system }] : [];
  for (const message of messages) {
    if (message.role === "system") continue;
    if (message.role === "assistant") {
      const calls = (message.toolCalls ?? []).map((call) =>
        JSON.stringify({ name: call.name, arguments: call.arguments }),
      );
      history.push({ type: "model", response: [[message.content, ...calls].join("\n").trim()] });
      continue;
    }
    const text = message.role === "tool" ? `Result of ${message.name}: ${message.content}` : message.content;
    const last = history.at(-1);
    if (last?.type === "user") last.text += `\n\n${text}`;
    else history.push({ type: "user", text });
  }
  return [...history, { type: "model", response: [] }];
}

function grammarFor(
  llama: Llama,
  { responseSchema, codeFence }: ModelRequest,
  tools: ToolSchema[],
): Promise<LlamaGrammar> | undefined {
  if (tools.length > 0) return llama.createGrammarForJsonSchema(callSchema(tools) as never);
  if (responseSchema) return llama.createGrammarForJsonSchema(grammarSchema(responseSchema) as never);
  return codeFence ? llama.createGrammar({ grammar: codeGrammar(codeFence) }) : undefined;
}

/** A GGUF model in this process, through node-llama-cpp. It loads on first use, and answers one request at a time. */
export class LlamaCppModel implements Model {
  readonly modelId: string;
  readonly provider = "llama.cpp";
  readonly prices?: Prices;
  #chat?: Promise<LlamaChat>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: LlamaCppModelOptions = {}) {
    this.modelId = options.modelId ?? DEFAULT_MODEL;
    checkPrices(options.prices);
    this.prices = options.prices;
    for (const name of ["contextSize", "maxTokens", "timeoutMs"] as const) requireCount(name, options[name]);
  }

  generate(request: ModelRequest): Promise<ModelReply> {
    const reply = this.#queue.then(async () => {
      request.signal?.throwIfAborted();
      this.#chat ??= this.#load(request.signal).catch((error) => {
        this.#chat = undefined;
        throw error;
      });
      const answer = await this.#reply(await this.#chat, this.#suited(request));
      if (this.options.stream === false && (answer.content || answer.reasoning))
        request.onDelta?.({ content: answer.content, reasoning: answer.reasoning });
      new CallPieces(request.onCallDelta).finish(answer);
      return { ...answer, usage: withCost(answer.usage, this.prices) };
    });
    this.#queue = reply.catch(() => {});
    return unlessAborted(reply, request.signal);
  }

  /** Frees the model's memory. It loads again if it is used again. */
  async close(): Promise<void> {
    await this.#queue;
    const chat = await this.#chat;
    this.#chat = undefined;
    await chat?.model.llama.dispose();
  }

  #suited(request: ModelRequest): ModelRequest {
    if (mediaOf(request.messages).length > 0) {
      const message = `${this.modelId}: put notes in the place of images and audio. OllamaModel takes images.`;
      request.onNotice?.({ kind: "changed", message });
    }
    const messages = withinLimits(request.messages, { most: { image: 0, audio: 0 }, refused: [] });
    const onDelta = this.options.stream === false ? undefined : request.onDelta;
    return portable({ ...request, messages, onDelta }, this.provider);
  }

  async #load(signal?: AbortSignal): Promise<LlamaChat> {
    const {
      contextSize,
      directory,
      hubUrl = environment("HF_ENDPOINT"),
      onProgress = progressBar(this.modelId),
    } = this.options;
    const lib = await import("node-llama-cpp").catch(missingPeer("LlamaCppModel", "node-llama-cpp"));
    const name = this.modelId.replace(/^hf:/, "");
    const onHub =
      name !== this.modelId || (/^[\w-][\w.-]*\/[\w.-]+(:\w+)?$/.test(name) && !name.endsWith(".gguf"));
    if (!onHub && !existsSync(name))
      unsupported(`There is no file "${name}". Give a .gguf file, or a Hub name such as "${DEFAULT_MODEL}".`);
    const download = (): Promise<string> =>
      lib.resolveModelFile(`hf:${name}`, {
        directory,
        signal,
        cli: false,
        endpoints: { huggingFace: hubUrl },
        onProgress: ({ downloadedSize, totalSize }) => onProgress(downloadedSize, totalSize),
      });
    const modelPath = !onHub
      ? name
      : await download().catch((error) => {
          throw new ModelError(
            "network",
            `Could not download ${name}: ${messageOf(error)}. Check the name, and HF_TOKEN if it is gated.`,
          );
        });
    // Without "never", a machine with no prebuilt binary would start to download and compile llama.cpp unasked.
    const llama = await lib.getLlama({
      build: "never",
      logLevel: lib.LlamaLogLevel.disabled,
      maxThreads: availableParallelism(),
    });
    const model = await llama
      .loadModel({ modelPath })
      .catch((error) => unsupported(`Could not load ${name}: ${messageOf(error)}`));
    const context = await model.createContext({ contextSize: contextSize ?? { max: 16_384 } });
    return new lib.LlamaChat({ contextSequence: context.getSequence() });
  }

  async #reply(chat: LlamaChat, request: ModelRequest): Promise<ModelReply> {
    const { temperature, maxTokens = 2048, timeoutMs = 600_000 } = this.options;
    const tools = request.toolChoice === "none" ? [] : (request.tools ?? []);
    const chatHistory = historyOf(request.messages, request.tools ?? []);
    const inputTokens = chat.chatWrapper
      .generateContextState({ chatHistory })
      .contextText.tokenize(chat.model.tokenizer).length;
    // Left alone, the library would make room by forgetting the start.
    const room = chat.context.contextSize - inputTokens - 8;
    if (room < Math.min(maxTokens, 128)) {
      throw new ModelError(
        "overflow",
        `${inputTokens} tokens leave no room in a context of ${chat.context.contextSize}. Raise contextSize.`,
      );
    }
    const timeout = AbortSignal.timeout(Math.min(timeoutMs, 2 ** 31 - 1));
    let outputTokens = 0;
    let reasoningTokens = 0;
    let reasoning = "";
    const { response, metadata } = await chat
      .generateResponse(chatHistory, {
        grammar: await grammarFor(chat.model.llama, request, tools),
        temperature,
        maxTokens: Math.min(maxTokens, room),
        contextShift: { size: 1 },
        signal: request.signal ? AbortSignal.any([request.signal, timeout]) : timeout,
        onResponseChunk({ type, text, tokens }) {
          outputTokens += tokens.length;
          if (type === "segment") {
            reasoning += text;
            reasoningTokens += tokens.length;
            request.onDelta?.({ reasoning: text });
          } else if (tools.length === 0) request.onDelta?.({ content: text });
        },
      })
      .catch((error) => {
        throw timeout.aborted
          ? new ModelError("network", `No whole reply came within timeoutMs (${timeoutMs} ms).`)
          : error;
      });
    const reply = {
      content: response,
      ...(reasoning && { reasoning }),
      usage: { inputTokens, outputTokens, reasoningTokens },
    };
    if (metadata.stopReason === "maxTokens") return { ...reply, finishReason: "length" };
    if (tools.length === 0) {
      const { responseSchema: schema } = request;
      // Text that parsing would change is passed on as it is.
      const content =
        schema && typeof parseArguments(response) !== "string"
          ? JSON.stringify(withoutFillers(JSON.parse(response), flatSchema(schema)))
          : response;
      return { ...reply, content, finishReason: "stop" };
    }
    if (typeof parseArguments(response) === "string")
      return {
        ...reply,
        rejected: "The call is no JSON, or an integer in it has too many digits to arrive unchanged.",
      };
    const call = JSON.parse(response);
    const parameters = flatSchema(tools.find((tool) => tool.name === call.name)?.parameters ?? {});
    const toolCalls = [{ id: "", name: call.name, arguments: withoutFillers(call.arguments, parameters) }];
    return { ...reply, content: "", toolCalls, finishReason: "tool_calls" };
  }
}
