import { missingPeer } from "@smolact/base";

/** Says what to install. Serving needs the v1 SDK, whichever the client uses. */
export const missingMcp = missingPeer("MCP", "@modelcontextprotocol/sdk");
