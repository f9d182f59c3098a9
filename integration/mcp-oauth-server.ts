// An MCP server behind the v1 SDK's own authorization server, which checks clients, redirects and PKCE.
import { randomUUID } from "node:crypto";
import { InvalidGrantError, InvalidTokenError } from "@modelcontextprotocol/sdk/server/auth/errors.js";
import { requireBearerAuth } from "@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js";
import { mcpAuthRouter } from "@modelcontextprotocol/sdk/server/auth/router.js";
import { createMcpExpressApp } from "@modelcontextprotocol/sdk/server/express.js";
import { HANDLERS, listen } from "./mcp-servers";

/** The person agrees at once. Every token starts with "secret-", and a refresh token works once. */
export async function protectedServer() {
  const [clients, codes, access, refresh] = [new Map(), new Map(), new Map(), new Map()];
  const world = {
    grants: [],
    calls: [],
    requiredScopes: [],
    clients,
    expire: () => access.clear(),
    revoke: () => refresh.clear(),
  };

  function grant(kind, scopes) {
    const [access_token, refresh_token] = [`secret-${randomUUID()}`, `secret-${randomUUID()}`];
    access.set(access_token, scopes);
    refresh.set(refresh_token, scopes);
    world.grants.push(kind);
    return { access_token, refresh_token, token_type: "bearer" };
  }

  const provider = {
    clientsStore: {
      getClient: (id) => clients.get(id),
      registerClient: (client) => clients.set(client.client_id, client).get(client.client_id),
    },
    authorize(_client, params, response) {
      const code = randomUUID();
      codes.set(code, params);
      response.redirect(`${params.redirectUri}?${new URLSearchParams({ code, state: params.state })}`);
    },
    challengeForAuthorizationCode: (_client, code) => codes.get(code).codeChallenge,
    exchangeAuthorizationCode: (_client, code) => grant("code", codes.get(code).scopes),
    exchangeRefreshToken(_client, token) {
      const scopes = refresh.get(token);
      if (!refresh.delete(token)) throw new InvalidGrantError(`Unknown: ${token}`);
      return grant("refresh", scopes);
    },
    verifyAccessToken(token) {
      if (!access.has(token) || world.refusesAll) throw new InvalidTokenError(`Unknown: ${token}`);
      return { token, scopes: access.get(token), expiresAt: Date.now() };
    },
  };

  const app = createMcpExpressApp();
  const { url } = await listen(app);
  const resourceMetadataUrl = new URL("/.well-known/oauth-protected-resource/mcp", url).href;
  app.use(mcpAuthRouter({ provider, issuerUrl: new URL("/", url), resourceServerUrl: new URL(url) }));
  const guard = (...args) =>
    requireBearerAuth({ verifier: provider, resourceMetadataUrl, requiredScopes: world.requiredScopes })(
      ...args,
    );
  app.all("/mcp", guard, HANDLERS.http({ ran: (name) => world.calls.push(name) }));
  return Object.assign(world, { url });
}
