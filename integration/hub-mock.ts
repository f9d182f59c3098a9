import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pushTool } from "../dist/tools.js";
import { serve } from "../packages/tools/src/fixtures/setup";
import { scratch } from "./support";

/** A mock of the Hub's API, for one Space that can be pushed to, and a collection of it and the Gradio app. */
export async function mockHub(app: string) {
  const state = { commits: [] };
  const server = await serve(({ path, body, headers }) => {
    if (headers.authorization !== "Bearer hf_dummy") return [401, { error: "No." }];
    if (path === "/api/repos/create") {
      if (state.created) return [409, { error: "It exists." }];
      state.created = JSON.parse(body);
      return state.created.sdk === "static"
        ? [200, { url: "made", id: "1" }]
        : [402, { error: "That needs a paid plan." }];
    }
    if (path.includes("/preupload/"))
      return [
        200,
        { files: JSON.parse(body).files.map((file) => ({ path: file.path, uploadMode: "regular" })) },
      ];
    if (path.includes("/commit/")) {
      const files = String(body)
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).value);
      return [
        200,
        {
          commitOid: `c${state.commits.push(Buffer.from(files.find((file) => file.path === "tool.js").content, "base64"))}`,
          commitUrl: "",
        },
      ];
    }
    const revision = /^\/spaces\/me\/mine\/resolve\/(\w+)\/tool.js$/.exec(path)?.[1];
    const source = state.commits.at(revision === "main" ? -1 : revision?.slice(1) - 1);
    if (revision)
      return headers.range === "bytes=0-0"
        ? [206, source.subarray(0, 1), { etag: '"e"', "content-range": `bytes 0-0/${source.length}` }]
        : [200, source];
    if (path === "/api/collections/me/set-1")
      return [
        200,
        {
          items: [
            { type: "model", id: "me/m" },
            { type: "space", id: "me/mine" },
            { type: "space", id: "me/the-app" },
          ],
        },
      ];
    if (path.startsWith("/api/spaces/me/mine"))
      return [
        200,
        { id: "me/mine", sdk: "static", private: state.created.visibility !== "public", lastModified: 0 },
      ];
    return path === "/api/spaces/me/the-app"
      ? [200, { sdk: "gradio", host: app }]
      : [404, {}, { "x-error-code": "EntryNotFound" }];
  });
  const options = { hubUrl: server.url, token: "hf_dummy" };
  const push = (value, more = {}) => {
    const file = join(scratch(), "mine.mjs");
    writeFileSync(
      file,
      `import { z } from "zod";\nexport default { name: "mine", description: "Mine.", inputs: z.object({}), execute: () => ${value} };`,
    );
    return pushTool("me/mine", file, { ...options, ...more });
  };
  return { ...server, state, options, push };
}
