import type { OAuthClientProvider } from "@modelcontextprotocol/sdk/client/auth.js";
import { CAPABILITIES, CLIENT_INFO, type Sdk } from "./sdk";

/** Loads `@modelcontextprotocol/sdk`. Each import has its own `catch`, by which bundlers know that it may be absent. */
export async function loadV1(missing: (cause: unknown) => never): Promise<Sdk> {
  const types = await import("@modelcontextprotocol/sdk/types.js").catch(missing);
  const { Client } = await import("@modelcontextprotocol/sdk/client/index.js").catch(missing);
  const stdio = await import("@modelcontextprotocol/sdk/client/stdio.js").catch(missing);
  const http = await import("@modelcontextprotocol/sdk/client/streamableHttp.js").catch(missing);
  const sse = await import("@modelcontextprotocol/sdk/client/sse.js").catch(missing);
  const oauth = await import("@modelcontextprotocol/sdk/client/auth.js").catch(missing);
  return {
    isModern: false,
    Stdio: stdio.StdioClientTransport,
    Http: http.StreamableHTTPClientTransport,
    Sse: sse.SSEClientTransport,
    auth: (provider, options) => oauth.auth(provider as OAuthClientProvider, options),
    readChallenge: oauth.extractWWWAuthenticateParams,
    makeClient(listener) {
      const client = new Client(CLIENT_INFO, { capabilities: CAPABILITIES });
      client.onerror = listener.onError;
      client.onclose = listener.onClose;
      client.setNotificationHandler(types.ToolListChangedNotificationSchema, listener.onToolsChanged);
      client.setRequestHandler(types.ElicitRequestSchema, ({ params }, { requestId, signal }) =>
        listener.onQuestion(params, requestId, signal),
      );
      return {
        connect: (transport) => client.connect(transport),
        capabilities: () => client.getServerCapabilities(),
        instructions: () => client.getInstructions(),
        // The SDK's own `listTools` refuses the whole list for one odd tool.
        request: (method, params, options) => client.request({ method, params }, types.ResultSchema, options),
        close: () => client.close(),
      };
    },
  };
}
