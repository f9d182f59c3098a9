import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { decodeText, sha256, toHex } from "@smolact/base";
import { type Model, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";
import { CallPieces } from "../api/call-pieces";

const FORMAT = "smolact-recording";
const VERSION = 1;

interface Exchange {
  /** Identifies the whole request. */
  request: string;
  /** Identifies its first user message and its length, which stay the same when prompts or results change. */
  position: string;
  reply: ModelReply;
}

function keysOf({ messages }: ModelRequest): Omit<Exchange, "reply"> {
  const hash = (value: unknown): string =>
    toHex(sha256().update(JSON.stringify(value)).digest()).slice(0, 16);
  const task = messages.find((message) => message.role === "user")?.content.split("\n")[0];
  return {
    request: hash(messages.map(({ role, content }) => [role, content])),
    position: hash([task, messages.length]),
  };
}

/** Wraps a model so that its replies are also written to a file, which is started afresh. Requests are stored only as hashes. */
export function recordModel(model: Model, path: string): Model {
  let started = false;
  return {
    modelId: model.modelId,
    provider: model.provider,
    prices: model.prices,
    async generate(request) {
      const reply = await model.generate(request);
      if (!started) {
        mkdirSync(dirname(path), { recursive: true });
        const header = { format: FORMAT, version: VERSION, modelId: model.modelId };
        writeFileSync(path, `${JSON.stringify(header)}\n`);
      }
      started = true;
      appendFileSync(path, `${JSON.stringify({ ...keysOf(request), reply })}\n`);
      return reply;
    },
  };
}

function readRecording(path: string): { modelId: string; exchanges: Exchange[] } {
  const lines = decodeText(readFileSync(path)).text.split(/\r\n?|\n/);
  const [header, ...exchanges] = lines.flatMap((line, index) => {
    try {
      return line.trim() ? [JSON.parse(line)] : [];
    } catch {
      throw new Error(
        `${path}, line ${index + 1}: this is not JSON. A recording has one JSON object a line.`,
      );
    }
  });
  if (header?.format !== FORMAT) throw new Error(`${path} is not a recording made by recordModel.`);
  if (header.version !== VERSION)
    throw new Error(`${path} has version ${header.version}. Upgrade smolact to replay it.`);
  return { modelId: header.modelId, exchanges };
}

/**
 * A model that gives a recording's replies. A request gets the reply to the same request, or else the one
 * to the same step of the same task. With `strict`, only the first will do.
 */
export function replayModel(path: string, { strict = false } = {}): Model {
  const { modelId, exchanges } = readRecording(path);
  return {
    modelId: `${modelId} (replayed)`,
    async generate(request) {
      const keys = keysOf(request);
      let index = exchanges.findIndex((exchange) => exchange.request === keys.request);
      if (index < 0 && !strict)
        index = exchanges.findIndex((exchange) => exchange.position === keys.position);
      const reply = index < 0 ? undefined : exchanges.splice(index, 1)[0]?.reply;
      if (!reply) throw new ModelError("request", `${path} has no reply for this request. Record it again.`);
      if (reply.content) request.onDelta?.({ content: reply.content });
      new CallPieces(request.onCallDelta).finish(reply);
      return reply;
    },
  };
}
