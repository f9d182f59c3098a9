import { messageOf } from "@smolact/base";
import {
  type CallDelta,
  type Delta,
  type Model,
  ModelError,
  type ModelReply,
  type ModelRequest,
  withCost,
} from "@smolact/core";
import { MissingModelError } from "../api/failure";

/** Options of `FallbackModel`. */
export interface FallbackModelOptions {
  /** In order of preference. */
  models: readonly Model[];
  /** How long a model that failed goes to the back of the line. Default 30,000. */
  cooldownMs?: number;
}

function isRequestAtFault(error: unknown): boolean {
  if (!(error instanceof ModelError) || error instanceof MissingModelError || error.status === 404)
    return false;
  return /^(overflow|refusal|request)$/.test(error.kind);
}

/** Moves on to the next model when one is down. A request that is itself at fault goes to no other. */
export class FallbackModel implements Model {
  readonly modelId: string;
  readonly #downUntil = new Map<Model, number>();

  constructor(private readonly options: FallbackModelOptions) {
    if (!options?.models?.length)
      throw new TypeError("FallbackModel needs a list: new FallbackModel({ models: [first, second] }).");
    this.modelId = options.models.map((model) => model.modelId).join(" | ");
  }

  async generate(request: ModelRequest): Promise<ModelReply> {
    const { models, cooldownMs = 30_000 } = this.options;
    const isDown = (model: Model): number => Number((this.#downUntil.get(model) ?? 0) > performance.now());
    const errors: Error[] = [];
    for (const model of models.toSorted((a, b) => isDown(a) - isDown(b))) {
      if (errors.length > 0 || model !== models[0]) {
        const why =
          errors.length > 0 ? messageOf(errors.at(-1)) : `${models[0]?.modelId} failed a moment ago.`;
        request.onNotice?.({ kind: "fallback", message: `Moving on to ${model.modelId}. ${why}` });
      }
      let streamed = false;
      const onDelta = (delta: Delta): void => {
        streamed = true;
        request.onDelta?.(delta);
      };
      const onCallDelta = (delta: CallDelta): void => {
        streamed = true;
        request.onCallDelta?.(delta);
      };
      try {
        const reply = await model.generate({ ...request, onDelta, onCallDelta });
        const usage = withCost(reply.usage, model.prices);
        return { ...reply, ...(usage && { usage }), modelId: reply.modelId ?? model.modelId };
      } catch (error) {
        request.signal?.throwIfAborted();
        if (isRequestAtFault(error)) throw error;
        errors.push(error as Error);
        this.#downUntil.set(model, performance.now() + cooldownMs);
        if (streamed) request.onDelta?.({ restart: true });
      }
    }
    const first = errors.find((error) => error instanceof ModelError);
    throw new ModelError(
      first?.kind ?? "server",
      `Every model failed.\n${errors.map((error) => `- ${error?.message}`).join("\n")}`,
      first?.status,
      first?.requestId,
    );
  }
}
