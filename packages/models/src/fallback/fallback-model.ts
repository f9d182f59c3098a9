import { type Delta, type Model, ModelError, type ModelReply, type ModelRequest } from "@smolact/core";

/** Options of `FallbackModel`. */
export interface FallbackModelOptions {
  /** In order of preference. */
  models: readonly Model[];
  /** How long a model that failed goes to the back of the line. Default 30,000. */
  cooldownMs?: number;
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
      let streamed = false;
      const onDelta = (delta: Delta): void => {
        streamed = true;
        request.onDelta?.(delta);
      };
      try {
        const reply = await model.generate({ ...request, onDelta });
        return { ...reply, modelId: reply.modelId ?? model.modelId };
      } catch (error) {
        request.signal?.throwIfAborted();
        if (
          error instanceof ModelError &&
          /^(overflow|refusal|request)$/.test(error.kind) &&
          error.status !== 404
        )
          throw error;
        errors.push(error as Error);
        this.#downUntil.set(model, performance.now() + cooldownMs);
        if (streamed) request.onDelta?.({ restart: true });
      }
    }
    const kind = errors.find((error) => error instanceof ModelError)?.kind ?? "server";
    throw new ModelError(
      kind,
      `Every model failed.\n${errors.map((error) => `- ${error?.message}`).join("\n")}`,
    );
  }
}
