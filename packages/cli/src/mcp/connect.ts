import { type McpServer, ToolCollection } from "@smolact/tools";
import { BrowserSignIn, type OAuthConfig } from "./browser-sign-in";

interface McpConfig {
  command?: string;
  url?: string;
  headers?: Record<string, string>;
  oauth?: OAuthConfig;
}

/** Connects to the server of a workflow file or of `--mcp`. */
export async function connectMcp({ oauth, ...config }: McpConfig): Promise<ToolCollection> {
  const { command, url, headers } = config;
  if (!command === !url) throw new TypeError("An MCP server needs a command or a url.");
  if (oauth && !url) throw new TypeError("oauth goes with a url. A program gets its keys through env.");
  const authProvider = oauth && url ? await BrowserSignIn.for(url, oauth) : undefined;
  return ToolCollection.fromMcp({ ...config, authProvider } as McpServer).catch((error) => {
    if (error.status === 401 && !oauth && !headers)
      error.message += ' To sign in with a browser, add "oauth: {}" to its config.';
    throw error;
  });
}
