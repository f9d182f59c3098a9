import { cap, ModelError, type ModelErrorKind } from "@smolact/core";
import { KINDS, MISSING_MODEL, REJECTED_REPLY } from "./wordings";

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
  requestId?: string;
  /** The server could not read its own model's reply. */
  rejected?: boolean;
}

/** The request is valid, but the server has no such model. */
export class MissingModelError extends ModelError {}

const REQUEST_ID_HEADERS = ["x-request-id", "request-id", "x-amzn-requestid", "apim-request-id"];
const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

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
  if (status === 402) return "quota";
  const worded = KINDS.find(([, wording]) => wording.test(body))?.[0];
  if (status === 429)
    return worded === "quota" || /Request too large for/.test(body) ? (worded ?? "rate") : "rate";
  if (status === 413 && worded !== "quota") return "overflow";
  if (worded) return worded;
  if (status === 401 || status === 403) return "auth";
  if (status) return status >= 500 || status === 408 || status === 409 ? "server" : "request";
  if (!fromProvider) return "network";
  return /invalid_request|invalid_prompt/.test(body) || MISSING_MODEL.test(body) ? "request" : "server";
}

function retryAfter(headers: Headers): number | undefined {
  const ms = headers.get("retry-after-ms");
  const secondsOrDate = headers.get("retry-after");
  let wait = Number.NaN;
  if (ms) wait = Number(ms);
  else if (secondsOrDate) wait = Number(secondsOrDate) * 1000 || Date.parse(secondsOrDate) - Date.now();
  return wait >= 0 ? wait : undefined;
}

/** A wait such as `"retryDelay": "34.4s"`, "try again in 1m2.5s" or "retry after 20 seconds". */
function waitInBody(body: string): number | undefined {
  const [, duration] =
    /(?:retryDelay\W+|(?:try again|retry) (?:in|after) )((?:[\d.]+ ?(?:ms|[smh]) ?)+)/i.exec(
      body.replaceAll("millis", "ms"),
    ) ?? [];
  if (!duration) return undefined;
  let wait = 0;
  for (const [, amount, unit = ""] of duration.toLowerCase().matchAll(/([\d.]+) ?(ms|[smh])/g))
    wait += Number(amount) * (UNIT_MS[unit] ?? 0);
  return wait >= 0 ? wait : undefined;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Routers wrap the error of the provider behind them, often as JSON in a string. */
function innermostMessage(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string")
    return (/^\s*[[{]/.test(value) && innermostMessage(parsed(value), depth + 1)) || value;
  if (typeof value !== "object" || value === null || depth > 12) return undefined;
  const { error, message, cause, errors, metadata, detail } = Object(Array.isArray(value) ? value[0] : value);
  const wrapped = metadata?.raw ?? error ?? cause ?? (Array.isArray(errors) ? errors[0] : undefined);
  const inner = [wrapped, message, detail].map((each) => innermostMessage(each, depth + 1)).find(Boolean);
  return inner ?? JSON.stringify(value);
}

export function classify(thrown: unknown): Failure {
  if (thrown instanceof ModelError) {
    const { kind, message: text, status, requestId } = thrown;
    return { kind, text, body: "", status, requestId, retry: false };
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
  const requestId =
    REQUEST_ID_HEADERS.map((name) => headers.get(name)).find(Boolean) ??
    /"request_id":"([\w-]+)"/.exec(body)?.[1];
  const retryAfterMs = retryAfter(headers) ?? waitInBody(body);
  const rejected = (kind === "request" || kind === "server") && REJECTED_REPLY.test(body);
  return { kind, text, body, status, retry, retryAfterMs, requestId, rejected };
}

/** What the provider said, as a sentence with no key in it. */
export function reasonOf({ text, body, status }: Failure, secrets: string[]): string {
  const clean = secrets.reduce((result, secret) => result.replaceAll(secret, "[key]"), text);
  return `${status && body ? `HTTP ${status}. ` : ""}${cap(clean, 1000).trim().replace(/\.?$/, ".")}`;
}

/** The error that the user gets. It has no `cause`, since an SDK's error can hold the request and its key. */
export function toModelError(
  { kind, body, status, requestId, retryAfterMs }: Failure,
  modelId: string,
  reason: string,
  sentNoKey: boolean,
): ModelError {
  const isMissing = status === 404 || MISSING_MODEL.test(body);
  let advice = isMissing ? "Check the model's name and the base URL." : ADVICE[kind];
  if (kind === "auth" && sentNoKey) advice = "No API key was sent. Pass apiKey.";
  if (kind === "rate" && Number(retryAfterMs) >= 1000)
    advice = `The server asks for a wait of ${Math.round(Number(retryAfterMs) / 1000)} s. ${advice}`;
  const parts = [`${modelId}:`, reason, body && advice, requestId && `Request id: ${requestId}.`];
  return new (isMissing ? MissingModelError : ModelError)(
    kind,
    parts.filter(Boolean).join(" "),
    status,
    requestId,
  );
}
