/**
 * The MCP SDKs' `OAuthClientProvider`, of either version. Members that are not listed here are used too.
 */
export interface McpAuthProvider {
  readonly redirectUrl: string | URL | undefined;
  readonly clientMetadata: object;
  state?(): string | Promise<string>;
  clientInformation(): unknown;
  saveClientInformation?(information: object): unknown;
  tokens(): OAuthTokens | undefined | Promise<OAuthTokens | undefined>;
  saveTokens(tokens: OAuthTokens): unknown;
  saveCodeVerifier(verifier: string): unknown;
  codeVerifier(): string | Promise<string>;
  redirectToAuthorization(url: URL): unknown;
  /** Resolves to the URL that the browser came back to. Without it, a request that needs a person to sign in fails. */
  waitForCallback?(signal: AbortSignal): Promise<string | URL>;
}

/** What an authorization server grants. */
export interface OAuthTokens {
  access_token: string;
  token_type: string;
  refresh_token?: string;
  scope?: string;
}

/** A server that is started here, and spoken to on its standard input and output. */
export interface ProgramServer {
  command: string;
  args?: string[];
  env?: Record<string, string>;
  cwd?: string;
}

/** A server that is reached over HTTP. */
export interface UrlServer {
  url: string;
  headers?: Record<string, string>;
  transport?: "http" | "sse";
  /** Signs in with OAuth when the server asks for that. */
  authProvider?: McpAuthProvider;
}

/** An MCP server: a program to start, or a URL. A URL that refuses streamable HTTP is tried as SSE. */
export type McpServer = (ProgramServer | UrlServer) & {
  /** How long a call may go with neither a result nor word of progress. Default 60,000. */
  timeoutMs?: number;
  /** A larger reply fails its call. Default 32,000,000. */
  maxReplyBytes?: number;
  /** Asks for approval of every call. */
  needsApproval?: boolean;
};

/** What a server is called in messages. The rest of a URL or a command may hold a key. */
export function nameOf(server: McpServer): string {
  return "command" in server ? server.command : new URL(server.url).origin;
}
