import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "@smolact/base/fixtures";
import { CodeAgent, listRuns } from "@smolact/core";
import { js } from "@smolact/core/fixtures";
import { LocalExecutor } from "@smolact/executors";
import { expect, it } from "vitest";
import { FileStore } from "./files/file-store";
import { deployment } from "./fixtures/deployment";
import { ANSWER, team } from "./fixtures/team";

// These were written by version 1 of the format. They are never to be written again.
it("opens and resumes the journals of version 1", async () => {
  const released = fileURLToPath(new URL("fixtures/journals-v1", import.meta.url));
  const [folder, out, log] = [scratch(), scratch(), []];
  cpSync(released, folder, { recursive: true });
  writeFileSync(join(out, "log"), "ab");
  const store = new FileStore(folder);
  const [paused, finished, chat] = await listRuns(store);
  expect([paused.state, finished.output, chat.runId]).toEqual(["paused", ANSWER, "chat#1"]);

  const { output } = await team(store, out, log).resume("paused", {
    decisions: { [paused.pending[0].id]: { approved: true } },
  });
  expect(output).toEqual(ANSWER);
  expect(log).toEqual(["approved", "manager t 3", "look paused.3.1"]);

  const session = new CodeAgent({
    store,
    model: { modelId: "scripted", generate: async () => ({ content: js("final_answer(kept)") }) },
  }).session({ id: "chat" });
  expect((await session.run("next")).output).toEqual([new Date(0), true]);
  await session.close();
});

it("does nothing with a journal of version 1 whose package now gives another printed value", async () => {
  const { deploy, effects, folder } = deployment([]);
  cpSync(fileURLToPath(new URL("fixtures/journals-v1-package", import.meta.url)), folder, {
    recursive: true,
  });
  const resumeWith = (total) => {
    const packagesFrom = scratch();
    const root = join(packagesFrom, "node_modules", "prices");
    mkdirSync(root, { recursive: true });
    writeFileSync(join(root, "package.json"), '{"name":"prices"}');
    writeFileSync(join(root, "index.js"), `exports.total = ${total}`);
    const executor = new LocalExecutor({ authorizedImports: ["prices"], packagesFrom });
    return deploy({ executor }).resume("earlier-step", {
      decisions: { "earlier-step.2.1": { approved: true } },
    });
  };
  await expect(resumeWith(5000)).rejects.toMatchObject({ kind: "diverged" });
  expect(effects).toEqual([]);
  expect([(await resumeWith(50)).output, effects]).toEqual([50, ["ship 1", "charge 50"]]);
});
