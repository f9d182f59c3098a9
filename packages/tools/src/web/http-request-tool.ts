import type { Inputs } from "@smolact/core";
import { BaseTool, type BaseToolOptions, type Call } from "../base-tool";
import { type NetworkOptions, request } from "../http/request";
import { NUMBER, objectOf, STRING } from "../schemas";
import { replyText } from "./reply-text";

/** Options of `HttpRequestTool`. */
export interface HttpRequestToolOptions extends BaseToolOptions, NetworkOptions {
  /** `"api.example.com"`, `"example.com:8443"`, `"*.example.com"`, or `"*"` for any public host. */
  allowedHosts: readonly string[];
  /** Default: all the usual ones. */
  methods?: readonly string[];
  /** Sent with each request, such as a key. The model neither sees nor overrides them. */
  headers?: Record<string, string>;
}

interface Input {
  url: string;
  method?: string;
  headers?: Record<string, string>;
  body?: unknown;
}

interface Output {
  status: number;
  headers: Record<string, string>;
  body: unknown;
}

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

/** `http_request`: calls an API on the hosts that you list. */
export class HttpRequestTool extends BaseTool<Input, Output> {
  readonly description: string;
  readonly inputs: Inputs;
  override readonly output = objectOf({
    status: NUMBER,
    headers: { type: "object", additionalProperties: STRING },
    body: {},
  });
  override readonly idempotent = false;
  readonly #options: HttpRequestToolOptions;

  constructor(options: HttpRequestToolOptions) {
    super("http_request", options ?? {});
    if (
      !Array.isArray(options?.allowedHosts) ||
      options.allowedHosts.length === 0 ||
      options.allowedHosts.some((host) => host.includes("/"))
    ) {
      throw new TypeError('HttpRequestTool needs a list of host names: allowedHosts: ["api.example.com"].');
    }
    this.#options = options;
    this.description = `Makes an HTTP request to: ${options.allowedHosts.join(", ")}. A body that is not text is sent as JSON, and a JSON reply comes parsed. Check the status.`;
    this.inputs = {
      url: { type: "string" },
      method: { type: "string", enum: options.methods ?? METHODS, default: options.methods?.[0] ?? "GET" },
      headers: { type: "object", additionalProperties: STRING, required: false },
      body: { type: "any", required: false },
    };
  }

  async execute({ url, method = "GET", headers = {}, body }: Input, { signal }: Call = {}): Promise<Output> {
    const { allowedHosts, allowPrivate, maxBytes, headers: fixed = {} } = this.#options;
    const raw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
    // A Host header of the model's could reach another site on the same address.
    const own = Object.entries(headers).filter(
      ([name]) => !/^(host|content-length|transfer-encoding|connection|upgrade)$/i.test(name),
    );
    const all = [...(raw ? [] : [["content-type", "application/json"]]), ...own, ...Object.entries(fixed)];
    const sent = Object.fromEntries(all.map(([name = "", value]) => [name.toLowerCase(), value as string]));
    const reply = await request(url, {
      method,
      headers: sent,
      body: raw ? body : JSON.stringify(body),
      allowedHosts,
      allowPrivate,
      maxBytes,
      signal,
    });

    // Some APIs echo the request.
    const secrets = Object.values(fixed)
      .flatMap((value) => value.split(" "))
      .filter((part) => part.length > 15 && !part.includes("/"));
    const text = await replyText(reply).then(
      (said) => secrets.reduce((rest, secret) => rest.replaceAll(secret, "[key]"), said),
      () => undefined,
    );
    const received = Object.entries(reply.headers).flatMap(([name, value]) =>
      name === "set-cookie" ? [] : [[name, String(value)]],
    );
    const result = { status: reply.status, headers: Object.fromEntries(received), body: text ?? reply.bytes };
    try {
      return /json/.test(reply.headers["content-type"] ?? "")
        ? { ...result, body: JSON.parse(text ?? "") }
        : result;
    } catch {
      return result;
    }
  }
}
