import { spawn } from "node:child_process";
import { unlessAborted } from "@smolact/base";
import type { McpAuthProvider } from "@smolact/tools";
import { type CallbackServer, callbackUrl, freePort, listenForCallback } from "./callback-server";
import { type Kept, TokenFile } from "./token-file";

const WAIT_MINUTES = 5;
const OPENERS: Record<string, string[]> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** The `oauth` of a server in a workflow file. */
export interface OAuthConfig {
  /** For an authorization server that does not let clients register themselves. */
  clientId?: string;
  clientSecret?: string;
  /** Asked for if the server names none. */
  scope?: string;
  /** The port of the callback. */
  port?: number;
}

/** The server chose this address, and the system would open any kind, such as a file. */
function isWebPage({ protocol, hostname }: URL): boolean {
  return (
    protocol === "https:" || (protocol === "http:" && ["localhost", "127.0.0.1", "[::1]"].includes(hostname))
  );
}

function openBrowser(url: URL): void {
  const { BROWSER } = process.env;
  const [command = "xdg-open", ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? []);
  // If there is no browser, the address has been printed.
  spawn(command, [...args, url.href], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

/** Signs in through the user's browser and a callback on loopback, and keeps the tokens for later runs. */
export class BrowserSignIn implements McpAuthProvider {
  #verifier = "";
  #listening?: CallbackServer;

  private constructor(
    private readonly server: string,
    private readonly config: OAuthConfig,
    private readonly file: TokenFile,
    private readonly port: number,
  ) {}

  static async for(url: string, config: OAuthConfig): Promise<BrowserSignIn> {
    const file = new TokenFile(url, [config.clientId, config.scope, config.port]);
    const port = config.port ?? (await file.read()).port ?? (await freePort());
    return new BrowserSignIn(new URL(url).origin, config, file, port);
  }

  get redirectUrl(): string {
    return callbackUrl(this.port);
  }

  get clientMetadata(): object {
    return {
      client_name: "smolact",
      redirect_uris: [this.redirectUrl],
      grant_types: ["authorization_code", "refresh_token"],
      response_types: ["code"],
      token_endpoint_auth_method: "none",
      scope: this.config.scope,
    };
  }

  async clientInformation(): Promise<object | undefined> {
    const { clientId, clientSecret } = this.config;
    const { client } = await this.file.read();
    return clientId ? { ...client, client_id: clientId, client_secret: clientSecret } : client;
  }

  /** Of a client that the user registered, only the issuer is kept, so that its secret goes to no other. */
  async saveClientInformation(client: { issuer?: string; client_id?: string }): Promise<void> {
    const { clientId } = this.config;
    if (clientId && client.client_id !== clientId)
      throw new Error(
        `The server now names another authorization server. If that is right, delete ${this.file.path}`,
      );
    await this.file.update({ port: this.port, client: clientId ? { issuer: client.issuer } : client });
  }

  async tokens(): Promise<Kept["tokens"]> {
    return (await this.file.read()).tokens;
  }

  saveTokens(tokens: Kept["tokens"]): Promise<void> {
    return this.file.update({ tokens });
  }

  async invalidateCredentials(what: string): Promise<void> {
    if (what === "all" || what === "tokens") await this.file.update({ tokens: undefined });
    if ((what === "all" || what === "client") && !this.config.clientId)
      await this.file.update({ client: undefined });
  }

  saveCodeVerifier(verifier: string): void {
    this.#verifier = verifier;
  }

  codeVerifier(): string {
    return this.#verifier;
  }

  async redirectToAuthorization(url: URL): Promise<void> {
    if (!process.stderr.isTTY && !process.env.BROWSER)
      throw new Error(
        "It takes a browser, and there is no terminal. Run this once in a terminal, or set BROWSER.",
      );
    if (!isWebPage(url))
      throw new Error("The page to sign in on is not at an https address, so it was not opened.");
    this.#listening = await listenForCallback(this.port, String(url.searchParams.get("state"))).catch(
      (error) => this.#giveUpPort(error),
    );
    process.stderr.write(`To sign in to the MCP server ${this.server}, open this address:\n${url.href}\n`);
    openBrowser(url);
  }

  async waitForCallback(signal: AbortSignal): Promise<string> {
    const late = new AbortController();
    const timer = setTimeout(
      () => late.abort(new Error(`Nobody signed in within ${WAIT_MINUTES} minutes.`)),
      WAIT_MINUTES * 60_000,
    );
    try {
      return await unlessAborted(this.#listening?.callback ?? "", AbortSignal.any([signal, late.signal]));
    } finally {
      clearTimeout(timer);
      this.#listening?.close();
    }
  }

  /** A registration holds for one port, so the next run makes a new one. */
  async #giveUpPort(cause: unknown): Promise<never> {
    if (this.config.port) throw cause;
    await this.file.update({ port: undefined, ...(!this.config.clientId && { client: undefined }) });
    throw new Error("The callback's port is taken. Run this again, and another is used", { cause });
  }
}
