/** Why a provider gave no reply. */
export type ModelErrorKind =
  "auth" | "quota" | "rate" | "overflow" | "refusal" | "network" | "server" | "request";

/** A model call failed. The message says what to do, and never holds a key. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  constructor(
    readonly kind: ModelErrorKind,
    message: string,
    /** The HTTP status, if there was one. */
    readonly status?: number,
    /** The provider's id of the request, for its support. */
    readonly requestId?: string,
  ) {
    super(message);
  }
}
