// What a connection needs of an MCP SDK. Both of its versions are made to fit this.

import type { McpAuthProvider, ProgramServer } from "./server";

/** The parameters or the result of a request. */
export type Fields = Record<string, unknown>;

/** The id of a JSON-RPC request. */
export type RequestId = string | number;

/** As much of `fetch` as the SDKs use. */
export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/** Carries messages to a server. */
export interface Transport {
  start(): Promise<void>;
  send(message: object, options?: object): Promise<void>;
  close(): Promise<void>;
  terminateSession?(): Promise<void>;
}

/** The options of one request, as both SDKs name them. */
export interface RequestOptions {
  signal: AbortSignal;
  timeout: number;
  /** The SDKs hand this to the transport's `send`, and do not send it. */
  relatedRequestId: RequestId;
  onprogress(): void;
}

/** What a client hears from its server without having asked. */
export interface Listener {
  onToolsChanged(): void;
  onQuestion(params: Fields, id: RequestId, signal: AbortSignal): Promise<Answer>;
  onError(error: Error): void;
  onClose(): void;
}

/** The protocol's `ElicitResult`. */
export type Answer = {
  action: "accept" | "decline";
  content?: Record<string, string | number | boolean | string[]>;
};

/** `legacy` is the handshake of the revisions up to 2025-11-25. `auto` briefly asks for a newer one first, and `modern` expects one. */
export type Handshake = "legacy" | "auto" | "modern";

/** One SDK client. */
export interface Client {
  connect(transport: Transport): Promise<void>;
  capabilities(): { tools?: object; resources?: object } | undefined;
  instructions(): string | undefined;
  request(method: string, params: Fields, options: RequestOptions): Promise<Fields>;
  close(): Promise<void>;
}

/** The options of the SDKs' `auth`. */
export interface AuthOptions {
  serverUrl: string;
  resourceMetadataUrl?: URL;
  scope?: string;
  authorizationCode?: string;
  iss?: string;
  fetchFn: Fetch;
}

type HttpTransportClass = new (url: URL, options: { fetch: Fetch; requestInit: RequestInit }) => Transport;

/** One version of the SDK. */
export interface Sdk {
  /** Whether it speaks the revision 2026-07-28. */
  isModern: boolean;
  Stdio: new (server: ProgramServer & { stderr: "pipe"; maxBufferSize: number }) => Transport;
  Http: HttpTransportClass;
  Sse: HttpTransportClass;
  makeClient(listener: Listener, handshake: Handshake): Client;
  auth(provider: McpAuthProvider, options: AuthOptions): Promise<"AUTHORIZED" | "REDIRECT">;
  readChallenge(response: Response): { resourceMetadataUrl?: URL; scope?: string; error?: string };
}

/** How the client introduces itself. */
export const CLIENT_INFO = { name: "smolact", version: "1" };

/** What the client can do for a server: have a person fill in a form. */
export const CAPABILITIES = { elicitation: { form: {} } };
