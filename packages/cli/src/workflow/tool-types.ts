import { resolve } from "node:path";
import type { Tool } from "@smolact/core";
import * as toolbox from "@smolact/tools";
import { connectMcp } from "../mcp/connect";
import { readBytes } from "../text/read-file";
import { AMOUNT, COUNT, FLAG, mapOf, objectOf, oneOf, type Shape, TEXT, TEXTS } from "./shape";

export type Config = Record<string, unknown>;

interface ToolType {
  config: Shape;
  /** `config` has been checked against the shape, so the shape serves as its type. */
  make(config: Config, folder: string): Tool | Promise<Tool | toolbox.ToolCollection>;
}

/** `timeout` is the name that smol-js gives it. */
const LIMITS = { timeoutMs: COUNT, timeout: COUNT, needsApproval: FLAG };
const SERVICE = { apiKey: TEXT, baseUrl: TEXT, requestsPerMinute: AMOUNT };
const SEARCH = { ...SERVICE, maxResults: COUNT };
const NETWORK = { allowPrivate: {}, maxBytes: COUNT };
const HTTP = { ...NETWORK, allowedHosts: TEXTS, methods: TEXTS, headers: mapOf(TEXT) };

/** Files for smol-js name a model of Exa's retired research API. Its successor has efforts in their place. */
const EXA_EFFORTS: Record<string, string> = {
  "exa-research-fast": "low",
  "exa-research": "medium",
  "exa-research-pro": "high",
};

function type(make: ToolType["make"], properties: Record<string, Shape> = {}, required?: string[]): ToolType {
  return { make, config: objectOf({ ...properties, ...LIMITS }, required) };
}

const of =
  (Class: new (options: never) => Tool, defaults: Config = {}): ToolType["make"] =>
  (config) =>
    new Class({ ...defaults, ...config } as never);

/** With no root, a file tool works in the working directory. */
function onFiles(Class: new (options: never) => Tool, properties: Record<string, Shape> = {}): ToolType {
  const make: ToolType["make"] = ({ workingDirectory, root = workingDirectory, ...config }, folder) =>
    new Class({ ...config, root: root ? resolve(folder, String(root)) : process.cwd() } as never);
  return type(make, { root: TEXT, workingDirectory: TEXT, maxBytes: COUNT, ...properties });
}

const placed = (config: Config, folder: string, key: string): never =>
  (config[key] === undefined ? config : { ...config, [key]: resolve(folder, String(config[key])) }) as never;

/** The types of tool that a workflow file, or `--tools`, can name. */
export const TOOL_TYPES: Record<string, ToolType> = {
  web_search: type(of(toolbox.DuckDuckGoSearchTool), SEARCH),
  brave_search: type(of(toolbox.BraveSearchTool), SEARCH),
  google_search: type(of(toolbox.GoogleSearchTool), { ...SEARCH, provider: oneOf("serper", "serpapi") }),
  tavily_search: type(of(toolbox.TavilySearchTool), SEARCH),
  exa_search: type(
    ({ numResults, ...config }) => new toolbox.ExaSearchTool({ maxResults: numResults, ...config } as never),
    { ...SEARCH, numResults: COUNT, searchType: TEXT },
  ),
  exa_contents: type(of(toolbox.ExaContentsTool), SERVICE),
  exa_get_contents: type(of(toolbox.ExaContentsTool), SERVICE),
  exa_research: type(
    ({ model, ...config }) => new toolbox.ExaResearchTool({ effort: EXA_EFFORTS[String(model)], ...config }),
    { ...SERVICE, effort: TEXT, model: oneOf(...Object.keys(EXA_EFFORTS)) },
  ),
  wikipedia_search: type(of(toolbox.WikipediaSearchTool), { baseUrl: TEXT, language: TEXT, contact: TEXT }),
  visit_webpage: type(of(toolbox.VisitWebpageTool), { ...NETWORK, pageLength: COUNT }),
  http_request: type(of(toolbox.HttpRequestTool), HTTP, ["allowedHosts"]),
  curl: type(of(toolbox.HttpRequestTool, { allowedHosts: ["*"] }), HTTP),
  read_file: onFiles(toolbox.ReadFileTool),
  write_file: onFiles(toolbox.WriteFileTool),
  list_files: onFiles(toolbox.ListFilesTool),
  read_table: onFiles(toolbox.ReadTableTool),
  query: onFiles(toolbox.QueryTool, { maxRows: COUNT, maxMemoryMb: COUNT }),
  chart: type((config, folder) => new toolbox.ChartTool(placed(config, folder, "out")), { out: TEXT }),
  write_table: type(
    (config, folder) => new toolbox.WriteTableTool(placed({ out: process.cwd(), ...config }, folder, "out")),
    { out: TEXT, maxBytes: COUNT },
  ),
  javascript_interpreter: type(of(toolbox.JavaScriptInterpreterTool)),
  user_input: {
    config: objectOf({}),
    make: ({ name }) => Object.assign(new toolbox.UserInputTool(), { name }) as Tool,
  },
  sql: type((config, folder) => toolbox.SqlTool.open(placed(config, folder, "sqlite")), {
    sqlite: TEXT,
    postgres: TEXT,
    readOnly: FLAG,
    maxRows: COUNT,
  }),
  memo: type((config, folder) => new toolbox.MemoTool(placed(config, folder, "path")), { path: TEXT }, [
    "path",
  ]),
  transcribe: type(
    (config, folder) => new toolbox.SpeechToTextTool(placed(config, folder, "root")),
    { ...SERVICE, modelId: TEXT, root: TEXT },
    ["baseUrl", "modelId"],
  ),
  retrieve: type(
    async ({ files, ...config }, folder) => {
      const read = async (source: string) =>
        toolbox.searchableTexts(source, await readBytes(resolve(folder, source)));
      const documents = [];
      // One at a time, since a PDF or an Office file takes a process.
      for (const source of files as string[]) documents.push(...(await read(source)));
      return new toolbox.RetrieverTool({ ...config, documents });
    },
    { files: TEXTS, description: TEXT, chunkSize: COUNT, chunkOverlap: AMOUNT },
    ["files"],
  ),
  mcp: type((config, folder) => connectMcp(placed({ cwd: ".", ...config }, folder, "cwd")), {
    command: TEXT,
    args: TEXTS,
    env: mapOf(TEXT),
    cwd: TEXT,
    url: TEXT,
    headers: mapOf(TEXT),
    transport: oneOf("http", "sse"),
    maxReplyBytes: COUNT,
    oauth: objectOf({ clientId: TEXT, clientSecret: TEXT, scope: TEXT, port: COUNT }),
  }),
};
