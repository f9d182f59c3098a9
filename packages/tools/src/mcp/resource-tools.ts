import { isPlainObject } from "@smolact/base";
import { showCaller, type Tool, type ToolContext } from "@smolact/core";
import type { McpConnection } from "./connection";
import { bytesOf, isBlob, mediaOf, textIn } from "./content/blob";

const METHOD_NOT_FOUND = -32_601;
const MAX_NAMED = 3;

const TEXT = { type: "string" };
const ENTRY = { uri: TEXT, uriTemplate: TEXT, name: TEXT, description: TEXT, mimeType: TEXT };

/** A server may have resources and no templates, or the other way round. */
function noneIfUnknown(error: unknown): Record<string, unknown>[] {
  if (Object(error).code === METHOD_NOT_FOUND) return [];
  throw error;
}

async function contentOf(resource: Record<string, unknown>, context?: ToolContext): Promise<unknown> {
  if (!isBlob(resource)) return resource.text ?? "";
  const read = await textIn(resource);
  if (read?.note && context?.signal) showCaller(context.signal, [read.note]);
  return read?.text ?? mediaOf(resource) ?? bytesOf(resource);
}

async function read(connection: McpConnection, uri: string, context: ToolContext): Promise<unknown> {
  const { contents } = await connection.readResource(uri, context);
  const resources = (Array.isArray(contents) ? contents : []).filter(isPlainObject);
  const [first, second] = resources;
  if (!first) throw new Error(`The MCP server gave no contents for ${uri}.`);
  if (!second) return contentOf(first, context);
  return Promise.all(
    resources.map(async (each) => ({
      uri: each.uri,
      mimeType: each.mimeType,
      content: await contentOf(each, context),
    })),
  );
}

async function list(connection: McpConnection, context: ToolContext): Promise<unknown> {
  const resources = await connection.listResources(context).catch(noneIfUnknown);
  const templates = await connection.listResourceTemplates(context).catch(noneIfUnknown);
  // An icon may be a long data URL.
  return [...resources, ...templates].map(({ icons, _meta, ...entry }) => entry);
}

/** The tools through which a model reads one server's resources. A model knows a server only by the `toolNames` that it has. */
export function resourceToolsOf(
  connection: McpConnection,
  toolNames: string[],
  needsApproval?: boolean,
): Tool[] {
  const behind =
    toolNames.length > 0 ? `the server behind ${toolNames.slice(0, MAX_NAMED).join(", ")}` : "a server";
  const listing: Tool = {
    name: "list_resources",
    description: `Lists the resources (files, records and the like) of ${behind}. Fill in a uriTemplate to get a uri.`,
    inputs: {},
    output: { type: "array", items: { type: "object", properties: ENTRY } },
    idempotent: true,
    needsApproval,
    execute: (_, context) => list(connection, context),
  };
  const reading: Tool<{ uri: string }> = {
    name: "read_resource",
    description: `Reads a resource of ${behind}, or a resource_link that its tools gave. Gives text, an image, audio or bytes. One with several parts gives a list of { uri, mimeType, content }.`,
    inputs: { uri: { type: "string" } },
    idempotent: true,
    needsApproval,
    execute: ({ uri }, context) => read(connection, uri, context),
  };
  return [listing, reading];
}
