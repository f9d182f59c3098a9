import type { Client } from "@gradio/client";
import { isPlainObject, onAbort, unlessAborted } from "@smolact/base";
import { type JsonSchema, type Tool, toName, tool } from "@smolact/core";
import { cancelInBackground } from "../http/cancellations";
import { request } from "../http/request";
import { type Parameter, schemaOf, toArgument, uploadFiles } from "./gradio-inputs";
import { connect, noteStatefulTool, sessionFor } from "./gradio-sessions";

/** Options of `fromSpace`. */
export interface SpaceOptions {
  name?: string;
  description?: string;
  /** The endpoint, such as `"/predict"`. Default: that one, else the first. */
  apiName?: string;
  /** For a private Space. None is taken from the environment, as the app's owner can read it. */
  token?: string;
  /** Default 300,000. */
  timeoutMs?: number;
}

const MAX_FILE = 50_000_000;

async function predict(
  client: Client,
  apiName: string,
  args: object,
  signal: AbortSignal,
): Promise<unknown[]> {
  const uploaded = await unlessAborted(uploadFiles(client, args), signal);
  const job = client.submit(apiName, uploaded as Record<string, unknown>);
  const results = async (): Promise<unknown[]> => {
    let data: unknown[] | undefined;
    let complete = false;
    for await (const event of job) {
      if (event.type === "status" && event.stage === "error")
        throw new Error(`The app failed: ${event.message ?? "it gave no reason"}`);
      if (event.type === "data") data = event.data as unknown[];
      complete ||= event.type === "status" && event.stage === "complete";
      if (data && complete) break;
    }
    return data ?? [];
  };
  // A job cannot be cancelled before the app has given it an id.
  const stopListening = onAbort(signal, () => cancelInBackground(job.wait_for_id().then(job.cancel)));
  return unlessAborted(results(), signal).finally(stopListening);
}

/** A Gradio app as a tool: a Space's name, or any app's URL. Needs the package `@gradio/client`. */
export async function fromSpace(space: string, options: SpaceOptions = {}): Promise<Tool> {
  const address = { space, token: options.token };
  const client = await connect(address);
  const endpoints = (await client.view_api()).named_endpoints as Record<
    string,
    { parameters: Parameter[]; description?: string }
  >;
  const names = Object.keys(endpoints);
  const apiName =
    options.apiName?.replace(/^\/?/, "/") ?? (names.includes("/predict") ? "/predict" : names[0]);
  const endpoint = endpoints[apiName ?? ""];
  if (!endpoint || !apiName)
    throw new RangeError(`Choose an endpoint of ${space} with apiName: ${names.join(", ")}.`);
  const app = new URL(client.config?.root ?? space);

  /** Files come back as addresses. Only the app's own are fetched. */
  async function download(value: unknown, signal: AbortSignal): Promise<unknown> {
    if (Array.isArray(value)) return Promise.all(value.map((item) => download(item, signal)));
    if (!isPlainObject(value)) return value;
    if (Object(value.meta)._type !== "gradio.FileData") {
      return Object.fromEntries(
        await Promise.all(
          Object.entries(value).map(async ([key, item]) => [key, await download(item, signal)]),
        ),
      );
    }
    const url = String(value.url);
    if (!url.startsWith(`${app.origin}/`)) return { url };
    const headers = options.token ? { authorization: `Bearer ${options.token}` } : undefined;
    const reply = await request(url, { headers, signal, allowPrivate: [app.host], maxBytes: MAX_FILE });
    if (reply.status !== 200) throw new Error(`The app's file could not be fetched: HTTP ${reply.status}.`);
    const [mimeType = ""] = (reply.headers["content-type"] ?? "").split(";");
    const type = /^(image|audio)\//.exec(mimeType)?.[1];
    return type
      ? { type, mimeType, data: reply.bytes.toString("base64") }
      : { name: value.orig_name, bytes: reply.bytes };
  }

  const parameters = endpoint.parameters.filter(({ hidden }) => !hidden);
  const name =
    options.name ?? toName(URL.canParse(space) ? apiName.slice(1) : (space.split("/").at(-1) as string));
  if (client.config?.components.some(({ type }) => type === "state")) noteStatefulTool(address, name);
  return tool({
    name,
    description: options.description ?? (endpoint.description || `Calls the Gradio app ${space}.`),
    timeoutMs: options.timeoutMs ?? 300_000,
    inputs: {
      type: "object",
      properties: Object.fromEntries(parameters.map((each) => [each.parameter_name, schemaOf(each)])),
      required: parameters.filter((each) => !each.parameter_has_default).map((each) => each.parameter_name),
      additionalProperties: false,
    } as JsonSchema,
    async execute(input, context) {
      const { signal } = context;
      const args = parameters.flatMap((each) => {
        const value = input[each.parameter_name];
        return value === undefined ? [] : [[each.parameter_name, toArgument(each, value)]];
      });
      const session = await unlessAborted(sessionFor(address, context), signal);
      const data = await predict(session, apiName, Object.fromEntries(args), signal);
      return download(data.length === 1 ? data[0] : data, signal);
    },
  });
}
