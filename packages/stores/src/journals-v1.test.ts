import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "@smolact/base/fixtures";
import { CodeAgent, listRuns } from "@smolact/core";
import { js } from "@smolact/core/fixtures";
import { expect, it } from "vitest";
import { FileStore } from "./files/file-store";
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
