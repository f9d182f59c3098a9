import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { decodeText, missingPeer } from "@smolact/base";
import { writeAtomically } from "@smolact/base/node";
import { PreparedTool, type Tool, toName, tool, toTool } from "@smolact/core";

import { Service } from "../http/service";
import { fromSpace } from "./gradio";

/** Where the Hub is, and who asks. */
export interface HubOptions {
  /** Default: `HF_TOKEN`. */
  token?: string;
  hubUrl?: string;
}

/** Options of `loadTool`. */
export interface LoadToolOptions extends HubOptions {
  /** A loaded module runs in your process with all of its rights. Nothing is loaded unless this is true. */
  trustRemoteCode?: boolean;
  /** A commit, so that what you have read is what runs. */
  revision?: string;
}

const MODULE = "tool.js";
const MAX_MODULE = 5_000_000;

async function connect(user: string, name: string, { token = process.env.HF_TOKEN, hubUrl }: HubOptions) {
  if (!/^\w[\w.-]*\/\w[\w.-]*$/.test(name))
    throw new TypeError(`"${name}" is not the name of a repository, such as "owner/name".`);
  const hub = await import("@huggingface/hub").catch(missingPeer(user, "@huggingface/hub"));
  return { hub, place: { repo: { type: "space", name } as const, accessToken: token || undefined, hubUrl } };
}

/** Publishes a JavaScript module whose default export is a tool, as a static Space. It is private unless you say otherwise. */
export async function pushTool(
  repo: string,
  file: string,
  options: HubOptions & { visibility?: "private" | "public" } = {},
): Promise<{ revision?: string }> {
  if (!/\.m?js$/.test(file)) throw new TypeError("pushTool takes one JavaScript module, as .js or .mjs.");
  const source = decodeText(await readFile(file)).text;
  if (/(from|import)\s*\(?["']\./.test(source))
    throw new TypeError(`${file} imports files beside it, which would not go along. Bundle it first.`);
  const { hub, place } = await connect("pushTool", repo, options);
  const { accessToken } = place;
  if (!accessToken) throw new TypeError("pushTool needs a token. Set HF_TOKEN, or pass token.");
  const visibility = options.visibility ?? "private";
  await hub.createRepo({ ...place, accessToken, sdk: "static", visibility }).catch(async (error) => {
    if (error.statusCode !== 409) throw error;
    const existing = await hub.spaceInfo({ ...place, name: repo });
    if (visibility === "private" && !existing.private)
      throw new Error(`${repo} exists and is public. Pass visibility: "public" to push to it.`);
  });
  const readme = `---\nsdk: static\napp_file: ${MODULE}\ntags:\n  - smolact\n  - tool\n---\n\nA tool for smolact. Read ${MODULE}, then load it with \`loadTool\`.\n`;
  const files = Object.entries({ [MODULE]: source, "README.md": readme }).map(([path, text]) => ({
    path,
    content: new Blob([text]),
  }));
  return { revision: (await hub.uploadFiles({ ...place, files }))?.commit.oid };
}

/** Loads a tool that `pushTool` published. Needs the package `@huggingface/hub`. */
export async function loadTool(repo: string, options: LoadToolOptions = {}): Promise<Tool> {
  if (options.trustRemoteCode !== true) {
    throw new Error(
      `Loading ${repo} runs its code in your process. Read its ${MODULE}, then pass trustRemoteCode: true.`,
    );
  }
  const { hub, place } = await connect("loadTool", repo, options);
  const blob = await hub.downloadFile({ ...place, path: MODULE, revision: options.revision });
  if (!blob) throw new Error(`${repo} has no ${MODULE}. For a Gradio app, use fromSpace.`);
  if (blob.size > MAX_MODULE)
    throw new RangeError(`${MODULE} of ${repo} is larger than the limit of ${MAX_MODULE} bytes.`);
  const source = await blob.text();
  // From here its imports find the app's own packages.
  const path = join(
    process.cwd(),
    "node_modules/.cache/smolact",
    `${createHash("sha256").update(source).digest("hex")}.mjs`,
  );
  await writeAtomically(path, source);
  const { default: exported } = await import(/* webpackIgnore: true */ pathToFileURL(path).href);
  return toTool(typeof exported === "function" ? new exported() : exported);
}

/** The Spaces of a collection, as tools that connect on first use. */
export async function collectionTools(slug: string, options: LoadToolOptions): Promise<Tool[]> {
  const { token = process.env.HF_TOKEN, hubUrl } = options;
  const headers = (key: string): Record<string, string> => (key ? { authorization: `Bearer ${key}` } : {});
  const hub = new Service(
    { name: "The Hub", url: "https://huggingface.co", perMinute: 600, headers },
    { apiKey: token, baseUrl: hubUrl },
  );
  const path = (name: string): string => name.split("/").map(encodeURIComponent).join("/");
  type Item = {
    type: string;
    id: string;
    title?: string;
    shortDescription?: string;
    note?: { text?: string };
  };
  const { items } = await hub.json<{ items: Item[] }>(`/api/collections/${path(slug)}`, {
    signal: AbortSignal.timeout(30_000),
  });

  async function open(id: string): Promise<PreparedTool> {
    const { sdk, host } = await hub.json<{ sdk?: string; host?: string }>(`/api/spaces/${path(id)}`, {
      signal: AbortSignal.timeout(30_000),
    });
    return PreparedTool.of(
      sdk === "gradio"
        ? await fromSpace(host ?? id, { token: options.token })
        : await loadTool(id, { ...options, revision: undefined }),
    );
  }

  return items
    .filter((item) => item.type === "space")
    .map(({ id, title, shortDescription, note }) => {
      let inner: PreparedTool;
      return tool({
        name: toName(id.split("/").at(-1) as string),
        description: `${note?.text ?? shortDescription ?? title ?? id} (Its inputs are not known yet. A wrong call tells you them.)`,
        inputs: { type: "object", additionalProperties: true },
        timeoutMs: 300_000,
        async setup() {
          inner = await open(id);
          if (inner.tool.needsApproval)
            throw new Error(`${id} needs approval, so it has to be loaded with loadTool.`);
          await inner.setUp();
        },
        execute: async (input, context) => inner.tool.execute(await inner.validate(input), context),
      });
    });
}
