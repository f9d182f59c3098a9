import { isPlainObject, missingPeer, unlessAborted } from "@smolact/base";
import { isMedia, type JsonSchema, type Tool, toName, tool } from "@smolact/core";
import { request } from "../http/request";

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

interface Parameter {
  parameter_name: string;
  label?: string;
  component: string;
  parameter_has_default?: boolean;
  python_type: { type: string };
}

const MAX_FILE = 50_000_000;
const TYPES: Record<string, string> = { str: "string", float: "number", int: "integer", bool: "boolean" };
const takesFile = ({ component, python_type }: Parameter): boolean =>
  /^(Image|Audio|Video|File|Model3d|Gallery)$/i.test(component) || /filepath/.test(python_type.type);

function schemaOf(parameter: Parameter): JsonSchema {
  const { type } = parameter.python_type;
  if (takesFile(parameter))
    return { description: "An image or a sound that you hold, bytes, or an http URL" };
  const known = Object.hasOwn(TYPES, type);
  return {
    ...(known && { type: TYPES[type] }),
    description: [parameter.label, !known && type.slice(0, 300)].filter(Boolean).join(": "),
  };
}

/** A Gradio app as a tool: a Space's name, or any app's URL. Needs the package `@gradio/client`. */
export async function fromSpace(space: string, options: SpaceOptions = {}): Promise<Tool> {
  const { Client, handle_file } = await import("@gradio/client").catch(
    missingPeer("fromSpace", "@gradio/client"),
  );
  const client = await Client.connect(space, {
    token: options.token as `hf_${string}`,
    events: ["data", "status"],
  });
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

  function upload(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(upload);
    if (isMedia(value))
      return new File([Buffer.from(value.data, "base64")], `file.${value.mimeType.split("/")[1]}`, {
        type: value.mimeType,
      });
    if (value instanceof Uint8Array) return new File([value], "file");
    // The client would take any other text for the path of a local file, and upload that.
    if (typeof value === "string" && /^https?:\/\//.test(value)) return handle_file(value);
    throw new TypeError(
      "A file must be an image or a sound that you hold, bytes, or an http URL. It cannot be a path.",
    );
  }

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

  async function predict(args: Record<string, unknown>, signal: AbortSignal): Promise<unknown[]> {
    const job = client.submit(apiName as string, args);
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
    return unlessAborted(results(), signal).finally(() => signal.aborted && job.cancel().catch(() => {}));
  }

  const { parameters } = endpoint;
  const files = parameters.filter(takesFile).map((each) => each.parameter_name);
  return tool({
    name:
      options.name ?? toName(URL.canParse(space) ? apiName.slice(1) : (space.split("/").at(-1) as string)),
    description: options.description ?? (endpoint.description || `Calls the Gradio app ${space}.`),
    timeoutMs: options.timeoutMs ?? 300_000,
    inputs: {
      type: "object",
      properties: Object.fromEntries(parameters.map((each) => [each.parameter_name, schemaOf(each)])),
      required: parameters.filter((each) => !each.parameter_has_default).map((each) => each.parameter_name),
      additionalProperties: false,
    } as JsonSchema,
    async execute(input, { signal }) {
      const args = Object.entries(input).map(([name, value]) => [
        name,
        files.includes(name) && value !== null ? upload(value) : value,
      ]);
      const data = await predict(Object.fromEntries(args), signal);
      return download(data.length === 1 ? data[0] : data, signal);
    },
  });
}
