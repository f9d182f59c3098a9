import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DynamicTool, tool as langChainTool } from "@langchain/core/tools";
import { tool as aiTool, jsonSchema } from "ai";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { CodeAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { fromAiSdkTool, fromLangChain, fromSpace, loadTool, ToolCollection } from "../dist/tools.js";
import { js } from "../packages/core/src/fixtures/replies";
import { FileStore } from "../packages/stores/src";
import { mockHub } from "./hub-mock";
import { answerOf, freePort, PYTHON, scratch, start, succeed, untilServing } from "./support";

const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const caught = (call) => `await ${call}.catch((error) => error.message)`;
const counted = z.object({ words: z.string().transform((text) => text.split(" ")) });

it("uses LangChain's tools", async () => {
  const tools = [
    langChainTool(({ words }) => words.length, {
      name: "count-words",
      description: "Counts.",
      schema: counted,
    }),
    langChainTool(({ n }) => n * 2, {
      name: "double",
      description: "Doubles.",
      schema: { type: "object", properties: { n: { type: "number" } } },
    }),
    new DynamicTool({ name: "shout", description: "Shouts.", func: async (text) => text.toUpperCase() }),
  ].map(fromLangChain);
  expect(
    await answerOf(
      tools,
      `[await count_words("a b"), await double(2), await shout("a"), ${caught("count_words(1)")}]`,
    ),
  ).toEqual([2, 4, "A", expect.stringContaining("Bad arguments")]);
});

it("uses the AI SDK's tools", async () => {
  const tools = Object.entries({
    count: aiTool({ description: "Counts.", inputSchema: counted, execute: ({ words }) => words.length }),
    last: aiTool({
      inputSchema: jsonSchema({ type: "object", properties: { n: { type: "number" } }, required: ["n"] }),
      async *execute({ n }, { abortSignal }) {
        yield 0;
        yield [n, abortSignal.aborted];
      },
    }),
  }).map(([name, each]) => fromAiSdkTool(name, each));
  expect(await answerOf(tools, `[await count("a b"), await last(3), ${caught("last('x')")}]`)).toEqual([
    2,
    [3, false],
    expect.stringContaining("Bad arguments"),
  ]);
  expect(
    fromAiSdkTool("pay", aiTool({ inputSchema: counted, needsApproval: true, execute() {} })).needsApproval,
  ).toBe(true);
});

describe("with a real Gradio server", () => {
  let app: string;
  beforeAll(async () => {
    const port = await freePort();
    const { child } = start(PYTHON, ["integration/fixtures/gradio_app.py", String(port)], {
      env: { GRADIO_ANALYTICS_ENABLED: "False" },
    });
    app = `http://127.0.0.1:${port}`;
    await untilServing(`${app}/config`);
    return () => child.kill("SIGKILL");
  });

  it("calls an endpoint, with its defaults and its errors", async () => {
    const tools = [await fromSpace(app, { apiName: "greet" })];
    expect(
      await answerOf(
        tools,
        `[await greet("Al"), await greet({ name: "Bo", times: 2 }), ${caught("greet('')")}]`,
      ),
    ).toEqual(["Hi Al!", "Hi Bo!!", expect.stringContaining("A name is needed")]);
    await expect(fromSpace(app, { apiName: "no" })).rejects.toThrow("apiName: /greet, /enlarge");
  });

  it("sends and fetches files, and takes no text for a local path", async () => {
    const local = join(scratch(), "private.png");
    writeFileSync(local, PIXEL, "base64");
    const attempts = [
      JSON.stringify(local),
      `{ picture: { path: ${JSON.stringify(local)}, meta: { _type: "gradio.FileData" } } }`,
    ].map((value) => caught(`enlarge(${value})`));
    const code = `[await enlarge({ picture: { type: "image", mimeType: "image/png", data: "${PIXEL}" } }), ${attempts}]`;
    const [[picture, width], ...refused] = await answerOf(
      [await fromSpace(app, { apiName: "/enlarge" })],
      code,
    );
    expect([picture.mimeType, Buffer.from(picture.data, "base64").readUInt32BE(16), width]).toEqual([
      "image/png",
      8,
      1,
    ]);
    expect(refused).toEqual(Array(2).fill(expect.stringContaining("cannot be a path")));
  });

  const endpoints = (...names) => Promise.all(names.map((apiName) => fromSpace(app, { apiName })));
  const pixel = `{ type: "image", mimeType: "image/png", data: "${PIXEL}" }`;

  it("chats with a ChatInterface, and keeps the state of each run to itself", async () => {
    const tools = await endpoints("chat", "add");
    const code = js(`final_answer([await chat("a"), await add(2), await chat("b"), await add(3)])`);
    const agent = new CodeAgent({ model: new ScriptedModel([code, code, code]), tools });
    const run = async () => (await agent.run("task", { runId: "same" })).output;
    const outputs = [...(await Promise.all([run(), run()])), await run()];
    expect(outputs).toEqual(Array(3).fill(["a after 0", 2, "b after 2", 5]));
  });

  it("keeps an app's state over a pause, and tells the model where it is lost", async () => {
    const wait = tool({ name: "wait", description: "Waits.", needsApproval: true, execute: () => 0 });
    const options = { tools: [...(await endpoints("add")), wait], store: new FileStore(scratch()) };
    const script = [js("await add(2)"), js("await wait(); final_answer(await add(3))")];
    const agent = new CodeAgent({ ...options, model: new ScriptedModel([...script, ...script]) });
    const resumedBy = async (resumer) => {
      const { runId, pending } = await agent.run("task");
      const decisions = { [pending[0].id]: { approved: true } };
      return (await resumer.resume(runId, { decisions })).output;
    };
    expect(await resumedBy(agent)).toBe(5);
    const repeatWhatItHeard = ({ messages }) =>
      js(`final_answer(${JSON.stringify(messages.at(-1).content)})`);
    const deployedAnew = new CodeAgent({ ...options, model: new ScriptedModel([repeatWhatItHeard]) });
    expect(await resumedBy(deployedAnew)).toContain("has forgotten the earlier calls");
  });

  it.each([false, true])(
    "keeps an app's state from turn to turn of one chat, with a store: %s",
    async (isStored) => {
      const model = new ScriptedModel(Array(3).fill(js("final_answer(await add(2))")));
      const store = isStored ? new FileStore(scratch()) : undefined;
      const agent = new CodeAgent({ model, store, tools: await endpoints("add") });
      const [ours, theirs] = [agent.session(), agent.session()];
      const outputs = [];
      for (const session of [ours, theirs, ours]) outputs.push((await session.run("task")).output);
      await Promise.all([ours.close(), theirs.close()]);
      expect(outputs).toEqual([2, 2, 4]);
    },
  );

  it("tells the model of state that another tool set in an earlier turn, once it is lost", async () => {
    const options = { tools: await endpoints("add", "chat"), store: new FileStore(scratch()) };
    const turn = async (...script) => {
      const model = new ScriptedModel(script.map((code) => js(code)));
      const session = new CodeAgent({ ...options, model }).session({ id: "chat" });
      await session.run("task").finally(() => session.close());
      return JSON.stringify(model.requests.at(-1).messages);
    };
    expect(await turn("await add(2)", "final_answer(1)")).not.toContain("has forgotten");
    expect(await turn('await chat("a")', "final_answer(1)")).toContain("has forgotten");
  });

  it("cancels the app's job after an abort, and shows its token to do so", async () => {
    const sent = vi.spyOn(globalThis, "fetch");
    onTestFinished(() => sent.mockRestore());
    const sleep = await fromSpace(app, { apiName: "sleep", token: "hf_dummy" });
    const jobs = await fromSpace(app, { apiName: "jobs" });
    const untilJobsAre = (expected) =>
      expect
        .poll(() => jobs.execute({}, { signal: AbortSignal.timeout(10_000) }), { timeout: 20_000 })
        .toEqual(expected);
    const controller = new AbortController();
    const call = sleep.execute({}, { signal: controller.signal });
    await untilJobsAre(["started"]);
    controller.abort(new Error("Stop."));
    await expect(call).rejects.toThrow("Stop.");
    await untilJobsAre(["started", "cancelled"]);
    const [, { headers }] = sent.mock.calls.find(([url]) => String(url).endsWith("/cancel"));
    expect(headers.get("authorization")).toBe("Bearer hf_dummy");
  });

  it("fails when the app refuses an upload", async () => {
    const call = caught(`look({ message: { text: "see", files: [new Uint8Array(200000)] } })`);
    expect(await answerOf(await endpoints("look"), call)).toContain("The app refused a file: HTTP 413");
  });

  it("lets a program end after it has used an app with state", async () => {
    const program = `import { fromSpace } from "./dist/tools.js";
      const add = await fromSpace("${app}", { apiName: "add" });
      console.log(await add.execute({ amount: 2 }, { signal: new AbortController().signal }));`;
    expect(await succeed("node", ["--input-type=module", "-e", program])).toBe("2\n");
  });

  it("fills multimodal, image-editor, gallery and chatbot inputs", async () => {
    const uses = [
      `look("/etc/hosts")`,
      `look({ message: { text: "see", files: [${pixel}, { name: "a.txt", bytes: new Uint8Array(3) }] } })`,
      `edit({ drawing: ${pixel} })`,
      `edit({ drawing: { background: ${pixel}, layers: [${pixel}], composite: ${pixel} } })`,
      `count({ pictures: [${pixel}, { image: ${pixel}, caption: "A dot" }] })`,
      `turns({ obj: [{ role: "user", content: [{ type: "text", text: "Hi" }] }] })`,
    ];
    const tools = await endpoints("look", "edit", "count", "turns");
    expect(await answerOf(tools, `[${uses.map((use) => `await ${use}`)}]`)).toEqual([
      "/etc/hosts []",
      "see [70, 3]",
      [1, 0, 1],
      [1, 1, 1],
      2,
      1,
    ]);
  });

  it("takes no path inside a larger input", async () => {
    const local = join(scratch(), "private.png");
    writeFileSync(local, PIXEL, "base64");
    const path = JSON.stringify(local);
    const attempts = [
      `look({ message: { text: "", files: [${path}] } })`,
      `look({ message: { text: "", files: [{ path: ${path} }] } })`,
      `edit(${path})`,
      `edit({ drawing: { layers: [${path}] } })`,
      `count({ pictures: [{ image: ${path} }] })`,
      `turns({ obj: [{ role: "user", content: [{ type: "file", file: { path: ${path} } }] }] })`,
    ];
    const tools = await endpoints("look", "edit", "count", "turns");
    expect(await answerOf(tools, `[${attempts.map(caught)}]`)).toEqual(
      attempts.map(() => expect.stringContaining("cannot be a path")),
    );
  });

  it("pushes a tool privately, and loads it only on trust, at the revision asked for", async () => {
    const { state, options, push } = await mockHub(app);
    const { revision } = await push(1);
    await push(2);
    expect(state.created.visibility).toBe("private");
    await expect(loadTool("me/mine", options)).rejects.toThrow("trustRemoteCode");
    const load = async (more) =>
      answerOf([await loadTool("me/mine", { ...options, trustRemoteCode: true, ...more })], "await mine()");
    expect([await load(), await load({ revision })]).toEqual([2, 1]);
    await expect(loadTool("me/other", { ...options, trustRemoteCode: true })).rejects.toThrow(
      "has no tool.js",
    );
  });

  it("does not push to a public Space unless told to", async () => {
    const { push } = await mockHub(app);
    await push(1, { visibility: "public" });
    await expect(push(2)).rejects.toThrow("exists and is public");
  });

  it("connects to a collection's Spaces only on first use", async () => {
    const { options, push, requests } = await mockHub(app);
    await push(5);
    const before = requests.length;
    const { tools } = await ToolCollection.fromHub("me/set-1", { ...options, trustRemoteCode: true });
    expect(requests).toHaveLength(before + 1);
    expect(await answerOf(tools, `[await mine(), await the_app({ name: "Al" })]`)).toEqual([5, "Hi Al!"]);
    expect(
      await answerOf((await ToolCollection.fromHub("me/set-1", options)).tools, caught("mine()")),
    ).toContain("trustRemoteCode");
  });
});
