import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Stands in a stored journal for the folder that its scenario ran in. */
export const FOLDER_MARK = "<folder>";

/** What a scenario is built from: the exports of the package at `root`, and tools and models that keep count. */
export async function worldOf(root, { folder, recording = false, store, ...rest }) {
  const load = (entry) => import(pathToFileURL(join(root, "dist", `${entry}.js`)).href);
  const [smolact, { ScriptedModel }, { UserInputTool }] = await Promise.all(
    ["index", "testing", "tools"].map(load),
  );
  const effects = [];
  const scripts = [];

  const counted = (name, act, needsApproval = false) =>
    smolact.tool({
      name,
      description: `The tool ${name}.`,
      inputs: { n: { type: "number" }, note: { type: "any", required: false } },
      needsApproval,
      execute({ n }, { context }) {
        effects.push([name, n, context?.user].filter((part) => part !== undefined).join(" "));
        return act(n);
      },
    });
  const tools = [
    counted("look", (n) => n * 10),
    counted("pay", (n) => `paid ${n}`, true),
    counted("fail", () => Promise.reject(new Error("out of stock"))),
    counted("crash", () => recording && process.kill(process.pid, "SIGKILL")),
  ];

  function model(before, after = []) {
    const replies = recording ? before : after;
    const scripted = new ScriptedModel(replies);
    scripts.push({ replies, requests: scripted.requests });
    return scripted;
  }

  const shared = { tools, store: store ?? new smolact.FileStore(join(folder, "runs")) };
  return { ...smolact, ...rest, UserInputTool, folder, recording, effects, scripts, model, shared };
}
