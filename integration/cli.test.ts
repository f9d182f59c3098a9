import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { RunQueue } from "../dist/queue.js";
import { ToolCollection } from "../dist/tools.js";
import { js } from "../packages/core/src/fixtures/replies";
import { serve } from "../packages/tools/src/fixtures/setup";
import { CLI, setUp } from "./cli-folder";
import { answerOf, PYTHON, ROOT, startRedis, succeed } from "./support";

const LONG = { timeout: 30_000 };
const shell = (command) => ({ calls: [{ name: "shell", input: { command } }] });

it("answers about a file on standard output, with progress on standard error", async () => {
  const sum = "final_answer(sales_csv.reduce((sum, row) => sum + row.Betrag, 0))";
  const { run, launch, model, requests } = await setUp([sum, "final_answer({ at: new Date(0) })"], {
    "sales.csv": Buffer.from("Ort;Betrag\r\nKöln;1.200,50\r\nBonn;3,25\r\n", "latin1"),
  });
  expect(await run("Sum it", "--file", "sales.csv", "--tools", "web_search")).toEqual({
    code: 0,
    stdout: "1203.75\n",
    stderr: expect.stringContaining("Step 1"),
  });
  expect(JSON.stringify(requests[0].body)).toMatch(/web_search.*Köln/s);
  const { stdout, stderr } = await launch([...model, "--json", "--quiet"], "From a pipe").done;
  expect([JSON.parse(stdout), stderr]).toMatchObject([
    { task: "From a pipe", state: "success", output: { at: { $: "Date" } } },
    "",
  ]);
});

it.each([
  [["task", "--modle", "x"], 2, 'Did you mean "--model"'],
  [["task", "--tools", "web_serch"], 2, 'Did you mean "web_search"'],
  [["task", "--max-steps", "many"], 2, "whole number"],
  [["valdate", "bad.yaml"], 2, 'Did you mean "validate"'],
  [[], 2, "There is no task"],
  [["runs"], 2, "--store"],
  [["task", "--file", "nope.csv"], 1, "nope.csv cannot be read: no such file"],
  [["validate", "bad.yaml"], 1, 'bad.yaml:2: "entrypont"'],
  [["task"], 1, "key"],
])("fails on %j with exit code %i", async (args, code, message) => {
  const { run } = await setUp([{ status: 401, message: "Bad key" }], {
    "bad.yaml": "agents: {}\nentrypont: a",
  });
  expect(await run(...args)).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
});

it("prints a failure once, when it runs and when it resumes", async () => {
  const refusal = { status: 401, message: "No such key" };
  const { run } = await setUp([refusal, refusal]);
  for (const args of [
    ["task", "--id", "r"],
    ["resume", "r"],
  ])
    expect((await run(...args, "--store", "runs")).stderr.match(/No such key/g)).toHaveLength(1);
});

it("cancels a research run at Exa before it exits on Ctrl-C", async () => {
  const exa = await serve(() => [200, { id: "r1", status: "running" }]);
  const workflow = {
    tools: { research: { type: "exa_research", config: { baseUrl: exa.url, apiKey: "dummy" } } },
    agents: { agent: { type: "ToolCallingAgent", tools: ["research"] } },
    entrypoint: "agent",
  };
  const turn = { calls: [{ name: "research", input: { query: "why?" } }] };
  const { launch, model } = await setUp([turn], { "flow.yaml": JSON.stringify(workflow) });
  const { child, done } = launch(["flow.yaml", "task", "--model", "m", ...model]);
  await vi.waitUntil(() => exa.requests.length > 0, LONG);
  child.kill("SIGINT");
  expect((await done).code).toBe(130);
  expect(exa.requests.at(-1).path).toBe("/agent/runs/r1/cancel");
});

it("attaches standard input when asked to, and prints a BigInt bare", async () => {
  const { launch, model } = await setUp(["final_answer(BigInt(input_file) ** 2n)"]);
  expect((await launch(["Square it", "--file", "-", ...model], "12").done).stdout).toBe("144\n");
});

it("says when the steps ran out, and runs no command that nobody approved", async () => {
  const { run, cwd } = await setUp(["1", "final_answer('guess')", shell("touch x")]);
  expect(await run("task", "--max-steps", "1")).toMatchObject({ code: 4, stdout: "guess\n" });
  expect(await run("task", "--agent", "terminal")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--yes"),
  });
  expect(existsSync(join(cwd, "x"))).toBe(false);
});

it("runs a workflow in the form of smol-js, pauses it, and resumes it", async () => {
  const flow = `name: old\nmodel: { modelId: vendor/name, baseUrl: $URL, apiKey: $SMOLACT_API_KEY, maxTokens: 99, timeout: 60000 }
tools: { http: { type: curl, config: { timeout: 5000 } } }
agents:
  operator: { type: TerminalAgent, description: Runs commands., temperature: 0.5, maxOutputLength: 100 }
  boss: { type: ToolUseAgent, tools: [http, read_file], agents: [operator], maxContextLength: 9000, memoryStrategy: truncate }
entrypoint: boss`;
  const { bare, requests } = await setUp(
    [
      { calls: [{ name: "operator", input: { task: "go" } }] },
      shell("echo live"),
      { text: "ran" },
      { text: "done" },
    ],
    { "flow.yaml": flow },
  );
  const hint = "resume r --approve all flow.yaml --store runs";
  expect(await bare("validate", "flow.yaml")).toMatchObject({ code: 0 });
  expect(await bare("flow.yaml", "--task", "go", "--store", "runs", "--id", "r")).toMatchObject({
    code: 3,
    stderr: expect.stringContaining(`smolact ${hint}\n`),
  });
  expect((await bare("runs", "--store", "runs")).stdout).toMatch(/^r +paused/m);
  expect(await bare(...hint.split(" "))).toEqual({
    code: 0,
    stdout: "done\n",
    stderr: expect.stringContaining("live\n[exit code 0]"),
  });
  expect(requests[1].body).toMatchObject({ model: "vendor/name", temperature: 0.5 });
});

it("leaves a run resumable after Ctrl-C, and replays and exports it", async () => {
  const { launch, model, requests, run, cwd } = await setUp([
    "const kept = 41; console.log('<b>')",
    { text: "never", cut: "hang" },
    "final_answer(kept + 1)",
  ]);
  const { child, done } = launch(["task", "--store", "runs", "--id", "r", ...model]);
  await vi.waitUntil(() => requests.length === 2, LONG);
  child.kill("SIGINT");
  expect(await done).toMatchObject({ code: 130, stderr: expect.stringContaining("smolact resume r") });
  expect(await run("resume", "r", "--store", "runs")).toMatchObject({ code: 0, stdout: "42\n" });
  expect((await run("replay", "r", "--store", "runs")).stdout).toMatch(/const kept.*Final answer: 42/s);

  await run("export", "r", "--store", "runs", "--out", "r.ipynb");
  const check =
    "import json, nbformat; book = json.load(open('r.ipynb')); nbformat.validate(book); print([cell['cell_type'] for cell in book['cells']].count('code'))";
  expect(await succeed(PYTHON, ["-W", "error", "-c", check], { cwd })).toBe("2\n");
  const { messages } = JSON.parse((await run("export", "r", "--store", "runs", "--format", "chat")).stdout);
  expect(messages).toEqual([
    ...requests[2].body.messages,
    { role: "assistant", content: js("final_answer(kept + 1)") },
  ]);
  await run("runs", "--store", "runs", "--delete", "r");
  expect((await run("runs", "--store", "runs", "--json")).stdout).toBe("[]\n");
});

it("shows and takes a decision for a call that waited when its run was cut off", async () => {
  const { run, cwd } = await setUp([shell("echo once >> made"), { text: "done" }]);
  const flags = ["--agent", "terminal", "--store", "runs"];
  await run("task", "--id", "r", ...flags);
  // As it is when a process dies while it asks.
  const journal = join(cwd, "runs/r.jsonl");
  const cutOff = readFileSync(journal, "utf8").replace(/^.*"type":"pause".*\n/m, "");
  writeFileSync(journal, cutOff);
  writeFileSync(join(cwd, "runs/stray.jsonl"), '{"some":"thing"}\n');
  expect(await run("runs", ...flags)).toEqual({
    code: 1,
    stdout: expect.stringMatching(/^(?!.*stray).*\nr +unfinished/s),
    stderr: expect.stringContaining("stray"),
  });
  expect(await run("resume", "r", ...flags)).toMatchObject({
    code: 3,
    stderr: expect.stringContaining("r.1.1 waits for a decision: shell"),
  });
  writeFileSync(journal, cutOff);
  expect(await run("resume", "r", "--approve", "all", ...flags)).toMatchObject({ code: 0, stdout: "done\n" });
  expect(readFileSync(join(cwd, "made"), "utf8")).toBe("once\n");
});

it("prints the command that takes a diverged chat on, and the chat goes on after it", async () => {
  const { run, bare, launch, model, cwd } = await setUp([
    shell("touch x"),
    { text: "went on" },
    { text: "next" },
  ]);
  const say = (text, kind) =>
    launch(["chat", "--id", "c", "--store", "runs", "--agent", kind, ...model], text).done;
  expect((await say("Make it", "terminal")).code).toBe(3);
  expect((await say("Hello?", "tool")).stderr).toContain("To go on: smolact resume c --approve all");
  const resume = ["resume", "c", "--approve", "all", "--store", "runs", "--agent", "tool"];
  const { code, stderr } = await run(...resume);
  expect([code, stderr]).toEqual([1, expect.stringContaining("shell")]);
  expect((await run(...resume, "--without-variables")).code).toBe(2);
  const [, command] = /: smolact (resume .* --without-variables .*)/.exec(stderr);
  const words = command.split(" ").map((word) => word.replaceAll("'", ""));
  expect(await bare(...words)).toMatchObject({ code: 0, stdout: "went on\n" });
  expect(await say("More", "tool")).toMatchObject({ code: 0, stdout: "next\n" });
  expect(existsSync(join(cwd, "x"))).toBe(false);
});

it("answers a greeting in a chat with one model call, and prints the answer once", async () => {
  const answer = { calls: [{ name: "final_answer", input: { answer: "Hello again" } }] };
  const { launch, model, requests } = await setUp([{ text: "Hello there" }, answer]);
  const { stdout, stderr } = await launch(["chat", ...model], "hi").done;
  expect([stdout, requests.length]).toEqual(["Hello there\n", 1]);
  const called = await launch(["chat", "--agent", "tool", ...model], "hi").done;
  expect(called.stdout).toBe("Hello again\n");
  expect(stderr).toContain("Total:");
  expect(stderr + called.stderr).not.toContain("Hello");
});

it("takes words for an answer when it resumes a chat, but not in a single run or against a workflow", async () => {
  const words = { text: "In words" };
  const code = "final_answer('in code')";
  const { launch, run, model } = await setUp(
    ["console.log(await user_input('Who?'))", words, words, code, words, code],
    {
      "flow.yaml": "agents:\n  a:\n    proseAnswers: false\nentrypoint: a\n",
    },
  );
  const stored = ["--store", "runs", "--tools", "user_input"];
  const { stderr } = await launch(["chat", "--id", "c", ...stored, ...model], "hi").done;
  const [, call] = /(\S+) waits for a decision/.exec(stderr);
  expect((await run("resume", "c", "--answer", `${call}=Ada`, ...stored)).stdout).toBe("In words\n");
  expect((await run("hi")).stdout).toBe("in code\n");
  expect((await launch(["chat", "flow.yaml", "-m", "m", ...model], "hi").done).stdout).toBe("in code\n");
});

it("serves its agent over MCP, uses an MCP server, serves the page, and works a queue", async () => {
  const { cwd, model, launch, run } = await setUp([
    "final_answer('over mcp')",
    "final_answer(await echo('hi'))",
    "final_answer('queued')",
  ]);
  const mcp = await ToolCollection.fromMcp({ command: "node", args: [CLI, "mcp", "-q", ...model], cwd });
  expect(await answerOf(mcp.tools, "await agent('task')").finally(() => mcp.close())).toBe("over mcp");
  expect(
    (await run("task", "--mcp", `"${ROOT}integration/node_modules/.bin/mcp-server-everything" stdio`)).stdout,
  ).toBe("Echo: hi\n");

  const redis = await startRedis();
  const [ui, worker, queue] = [
    launch(["ui", ...model]),
    launch(["worker", "--store", redis.url, ...model]),
    new RunQueue(redis),
  ];
  onTestFinished(redis.stop);
  expect((await fetch(await vi.waitUntil(() => ui.output.stdout, LONG), { redirect: "manual" })).status).toBe(
    303,
  );
  expect((await queue.result(await queue.submit("agent", "task"))).output).toBe("queued");
  await queue.close();
  for (const { child } of [ui, worker]) child.kill("SIGTERM");
  expect([(await ui.done).code, (await worker.done).code]).toEqual([0, 0]);
});

it("chats, asks for approval and takes Ctrl-C in a real terminal", async () => {
  const beat = "while :; do echo >> beat; sleep 0.05; done";
  const { cwd, model, requests } = await setUp([
    shell("touch no"),
    shell("touch yes"),
    { text: "All set" },
    shell(beat),
  ]);
  const tmux = (...args) => succeed("tmux", ["-S", join(cwd, "tmux"), ...args], { cwd });
  await tmux("new", "-d", "-x", "120", "-y", "100", "sh");
  onTestFinished(() => tmux("kill-server"));
  const type = async (after, keys) => {
    await expect.poll(() => tmux("capture-pane", "-p"), LONG).toMatch(after);
    await tmux("send-keys", keys, "Enter");
  };
  await type("", `node ${CLI} chat --agent terminal ${model.join(" ")}`);
  await type(/^>\s*$/m, "Make a file");
  await type(/touch no.*Allow this/s, "wrong name");
  await type(/touch yes.*Allow this/s, "y");
  await type(/^All set\s+>/m, "Beat");
  await type(/while :.*Allow this/s, "y");
  await vi.waitUntil(() => existsSync(join(cwd, "beat")), LONG);
  await tmux("send-keys", "C-c");
  await type(/Interrupted/, "echo code $?");
  await type(/code 130/, "");
  const beats = readFileSync(join(cwd, "beat"), "utf8");
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect([
    existsSync(join(cwd, "no")),
    existsSync(join(cwd, "yes")),
    readFileSync(join(cwd, "beat"), "utf8"),
  ]).toEqual([false, true, beats]);
  expect(JSON.stringify(requests[3].body)).toContain("refused: wrong name");
});
