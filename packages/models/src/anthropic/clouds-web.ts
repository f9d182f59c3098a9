// The SDKs of these clouds import Node's modules, and would break a browser's build merely by being installed.

import { needsNode } from "@smolact/base";

const INSTEAD = "Use fromAiSdk with that cloud's provider.";

export function bedrockModel(): never {
  throw needsNode("The prefix bedrock/", INSTEAD);
}

export function vertexModel(): never {
  throw needsNode("The prefix vertex_ai/", INSTEAD);
}
