import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { js } from "../packages/core/src/fixtures/replies";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { ROOT, scratch, start } from "./support";

/** The built command line. */
export const CLI = join(ROOT, "dist/cli.js");

/** A folder with these files, and a scripted server that `.env` and `model` point to. */
export async function setUp(turns, files = {}) {
  const [cwd, { url, requests }] = [
    scratch(),
    await provider(
      chat,
      turns.map((turn) => (typeof turn === "string" ? { text: js(turn) } : turn)),
    ),
  ];
  const all = {
    ".env": Buffer.from(`\uFEFFSMOLACT_MODEL=m\r\nSMOLACT_API_KEY="dummy"\r\nURL=${url}/v1\r\n`, "utf16le"),
    ...files,
  };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(cwd, name), content);
  const launch = (args, input = "") => start("node", [CLI, ...args], { cwd, input });
  const model = ["--base-url", `${url}/v1`];
  return {
    cwd,
    requests,
    model,
    launch,
    run: (...args) => launch([...args, ...model]).done,
    bare: (...args) => launch(args).done,
  };
}
