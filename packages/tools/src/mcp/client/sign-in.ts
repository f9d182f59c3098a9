import { randomBytes } from "node:crypto";
import { unlessAborted } from "@smolact/base";
import { type Refusal, reasonOf } from "./failure";
import type { AuthOptions, Sdk } from "./sdk";
import type { McpAuthProvider } from "./server";

const REQUEST_MS = 30_000;

/** What a server wants before it takes a request. */
export interface Challenge {
  resourceMetadataUrl?: URL;
  scope?: string;
  /** The token is good, but not for this. */
  needsMoreScope: boolean;
  /** The access token that was refused. */
  token?: string;
}

/** The provider with some members replaced. Its own methods keep their `this`. */
function overlay(provider: McpAuthProvider, members: object): McpAuthProvider {
  return new Proxy(members as McpAuthProvider, {
    get(_, key) {
      const value = Reflect.get(Object.hasOwn(members, key) ? members : provider, key);
      return typeof value === "function" ? value.bind(provider) : value;
    },
  });
}

/**
 * Gets tokens for one server, by the SDK's `auth`. The transports could call that themselves, but then calls that are
 * refused together would each spend the refresh token or open a browser, while their time ran out.
 */
export class SignIn {
  #flow?: Promise<void>;
  /** What was last asked for. A token need not say what it is good for. */
  #scope?: string;

  constructor(
    private readonly sdk: Sdk,
    private readonly serverUrl: string,
    private readonly provider: McpAuthProvider,
    private readonly closed: AbortSignal,
  ) {}

  async token(): Promise<string | undefined> {
    return (await this.provider.tokens())?.access_token;
  }

  /** Gives nothing for a refusal that signing in cannot mend. */
  challengeOf({ status, response, token }: Refusal): Challenge | undefined {
    const { resourceMetadataUrl, scope, error } = this.sdk.readChallenge(response);
    const needsMoreScope = status === 403 && error === "insufficient_scope";
    return status === 401 || needsMoreScope
      ? { resourceMetadataUrl, scope, needsMoreScope, token }
      : undefined;
  }

  /** Resolves once there is another token to try. */
  meet(challenge: Challenge): Promise<void> {
    this.#flow ??= this.#renew(challenge).finally(() => {
      this.#flow = undefined;
    });
    return this.#flow;
  }

  async #renew(challenge: Challenge): Promise<void> {
    const tokens = await this.provider.tokens();
    if (tokens && tokens.access_token !== challenge.token) return;
    const scopes = challenge.needsMoreScope
      ? [this.#scope, tokens?.scope, challenge.scope]
      : [challenge.scope];
    const scope = [...new Set(scopes.flatMap((each) => each?.split(" ") ?? []))].join(" ") || undefined;
    try {
      await this.#authorize({ ...challenge, scope });
    } catch (error) {
      // An authorization server may quote what it refuses, so the error itself is not handed on.
      let reason = reasonOf(error);
      for (const secret of [tokens?.access_token, tokens?.refresh_token])
        if (secret) reason = reason.replaceAll(secret, "[token]");
      throw new Error(reason);
    }
  }

  async #authorize({ resourceMetadataUrl, scope, needsMoreScope }: Challenge): Promise<void> {
    const { sdk, serverUrl, closed } = this;
    let state: string | undefined;
    let discovery: unknown;
    const provider = overlay(this.provider, {
      state: async () => {
        state = (await this.provider.state?.()) ?? randomBytes(24).toString("base64url");
        return state;
      },
      redirectToAuthorization: (url: URL) => {
        this.#scope = url.searchParams.get("scope") ?? undefined;
        return this.provider.redirectToAuthorization(url);
      },
      // A refresh cannot widen a token's scope.
      ...(needsMoreScope && { tokens: () => undefined }),
      // The code has to go to the authorization server that the person was sent to.
      ...(!("discoveryState" in this.provider) && {
        discoveryState: () => discovery,
        saveDiscoveryState: (found: unknown) => {
          discovery = found;
        },
      }),
      // The SDK would print the authorization server's errors.
      ...(!("sdkLogger" in this.provider) && { sdkLogger: { warn() {} } }),
    });
    const fetchFn: AuthOptions["fetchFn"] = (url, init) =>
      fetch(url, { ...init, signal: AbortSignal.any([closed, AbortSignal.timeout(REQUEST_MS)]) });
    const options = { serverUrl, resourceMetadataUrl, scope, fetchFn };
    if ((await sdk.auth(provider, options)) === "AUTHORIZED") return;

    if (!provider.waitForCallback)
      throw new Error(
        "A person has to sign in first. To wait for that, give the authProvider a waitForCallback.",
      );
    const callback = await unlessAborted(provider.waitForCallback(closed), closed);
    const { code, iss, error, ...rest } = Object.fromEntries(
      new URL(callback, provider.redirectUrl).searchParams,
    );
    if (rest.state !== state)
      throw new Error("The callback's state is not the one that was sent, so its code was not used.");
    if (!code)
      throw new Error(
        `The authorization server said: ${[error ?? "no code", rest.error_description].filter(Boolean).join(", ")}`,
      );
    await sdk.auth(provider, { ...options, authorizationCode: code, iss });
  }
}
