import { cap, ModelError, type ModelErrorKind } from "@smolact/core";

/** A provider's failure as an adapter met it: an SDK's error, or one of our own making. */
export interface Failure {
  kind: ModelErrorKind;
  /** What the provider said. */
  text: string;
  /** The whole error body, for the quirks to search. */
  body: string;
  status?: number;
  retry: boolean;
  retryAfterMs?: number;
}

const QUOTA =
  /insufficient_quota|credit_balance|spend_limit|usage_limit_exceeded|credit balance is too low|insufficient (credits|balance)/i;
const OVERFLOW =
  /context_length_exceeded|context window|maximum (context|prompt) length|exceed context limit|max_new_tokens` must be|input token count|reduce the length|available context size|(greater than|exceeds) the context length|prompt is too long|request_too_large/i;
const REFUSAL = /content_filter|content_policy|ResponsibleAIPolicyViolation/i;

const ADVICE: Record<ModelErrorKind, string> = {
  auth: "Check the API key, and that it may use this model.",
  quota: "Add credit, or raise the account's limit.",
  rate: "Wait, or set requestsPerMinute.",
  overflow: "Shorten the task, or set the agent's maxContextTokens.",
  refusal: "Rephrase the task.",
  network: "Check the base URL and that the server is up.",
  server: "Try again later.",
  request: "",
};

/** An error in the shape that the SDKs throw. */
export function httpError(status: number | undefined, error: unknown, headers?: Headers): Error {
  return Object.assign(new Error("The request failed."), { status, error, headers });
}

/** The error of a stream that ended before its last event. */
export function cutStream(): Error {
  return new Error("The reply broke off before its end.");
}

function kindOf(status: number | undefined, body: string, fromProvider: boolean): ModelErrorKind {
  if (status === 402 || QUOTA.test(body)) return "quota";
  if (status === 429 || (!status && /rate_limit|slow_down/.test(body))) return "rate";
  if (status === 413 || OVERFLOW.test(body)) return "overflow";
  if (REFUSAL.test(body)) return "refusal";
  if (status === 401 || status === 403 || /API key not valid|authentication_error/.test(body)) return "auth";
  if (status) return status >= 500 || status === 408 || status === 409 ? "server" : "request";
  if (!fromProvider) return "network";
  return /invalid_request|invalid_prompt/.test(body) ? "request" : "server";
}

function retryAfter(headers: Headers): number | undefined {
  const ms = headers.get("retry-after-ms");
  const secondsOrDate = headers.get("retry-after");
  let wait = Number.NaN;
  if (ms) wait = Number(ms);
  else if (secondsOrDate) wait = Number(secondsOrDate) * 1000 || Date.parse(secondsOrDate) - Date.now();
  return wait >= 0 ? wait : undefined;
}

function innermostMessage(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return typeof value === "string" ? value : undefined;
  const { error, message, cause, errors } = value as Record<string, unknown>;
  const inner = innermostMessage(error ?? cause ?? (Array.isArray(errors) ? errors[0] : undefined));
  return inner || (typeof message === "string" ? message : JSON.stringify(value));
}

export function classify(thrown: unknown): Failure {
  if (thrown instanceof ModelError) {
    return { kind: thrown.kind, text: thrown.message, body: "", status: thrown.status, retry: false };
  }
  const {
    error,
    status: given,
    headers: sent,
  } = Object(thrown) as { error?: { code?: unknown }; status?: number; headers?: Headers };
  // Some routers put the status of an error inside a stream into its code.
  const status =
    given ??
    (typeof error?.code === "number" && error.code >= 400 && error.code < 600 ? error.code : undefined);
  const text = innermostMessage(thrown) ?? String(thrown);
  const body = `${text} ${JSON.stringify(error) ?? ""}`;
  const kind = kindOf(status, body, error !== undefined);
  const headers = new Headers(sent);
  const retry = /^(rate|server|network)$/.test(kind) && headers.get("x-should-retry") !== "false";
  return { kind, text, body, status, retry, retryAfterMs: retryAfter(headers) };
}

/** The error that the user gets. It has no `cause`, since an SDK's error can hold the request and its key. */
export function toModelError(
  { kind, text, body, status }: Failure,
  modelId: string,
  secrets: string[],
): ModelError {
  const clean = secrets.reduce((result, secret) => result.replaceAll(secret, "[key]"), text);
  const advice = body ? (status === 404 ? "Check the model's name and the base URL." : ADVICE[kind]) : "";
  const message = `${modelId}: ${status && body ? `HTTP ${status}. ` : ""}${cap(clean, 1000).trim().replace(/\.?$/, ".")} ${advice}`;
  return new ModelError(kind, message.trim(), status);
}
