import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { js } from "../packages/core/src/fixtures/replies";
import { setUp } from "./cli-folder";

it("compares models on tasks with GAIA's and DABStep's fields, and runs only what is left", async () => {
  const tasks = [
    { task_id: "g", Question: "Sum?", "Final answer": "1,200", file_name: "n.txt" },
    { task_id: "d", question: "Which?", guidelines: "A list.", answer: "a, b" },
  ];
  const turns = [
    "final_answer(Number(n_txt))",
    "final_answer(7)",
    "final_answer(['B', 'A'])",
    { status: 401, message: "Bad key" },
    "final_answer('a,b')",
  ];
  const { run, requests } = await setUp(turns, {
    "t.jsonl": tasks.map((task) => JSON.stringify(task)).join("\r\n"),
    "n.txt": "1200",
  });
  const args = ["eval", "t.jsonl", "-m", "one", "-m", "two", "--concurrency", "1"];
  expect(await run(...args)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/one code +100.0%.*\ntwo code +0.0% +0 +2 +1/),
  });
  const { code, stdout } = await run(...args, "--json");
  expect([code, requests.length, JSON.parse(stdout)]).toMatchObject([
    0,
    5,
    [
      { accuracy: 1, steps: 1 },
      { accuracy: 0.5, failed: 0 },
    ],
  ]);
});

it("scores earlier results anew with a benchmark's scorer, and runs nothing again", async () => {
  const { run, requests, cwd } = await setUp(["final_answer(-5)"], {
    "t.jsonl": '{"question": "?", "answer": "5"}',
  });
  const accuracy = async (...flags) =>
    JSON.parse((await run("eval", "t.jsonl", "--json", ...flags)).stdout)[0].accuracy;
  expect([await accuracy("--scorer", "dabstep"), await accuracy(), requests.length]).toEqual([1, 0, 1]);
  const line = JSON.parse(readFileSync(join(cwd, "t.results.jsonl"), "utf8"));
  expect(line).toMatchObject({ output: "-5", correct: true, scorer: "dabstep" });
});

it("gives the mean cost of a task for each model whose provider states one", async () => {
  const costing = (cost) => {
    const choices = [{ delta: { content: js("final_answer(1)") }, finish_reason: "stop" }];
    const usage = { prompt_tokens: 3, completion_tokens: 2, cost };
    return { frames: [`data: ${JSON.stringify({ choices, usage })}\n\n`, "data: [DONE]\n\n"] };
  };
  const { run } = await setUp([costing(0.25), costing(0.5), costing(0.75), costing(undefined)], {
    "t.jsonl": '{"question": "One?", "answer": "1"}\n{"question": "And?", "answer": "1"}',
  });
  const { stdout } = await run("eval", "t.jsonl", "-m", "one", "-m", "two", "--concurrency", "1");
  expect(stdout).toMatch(/one code .* \$0\.50\ntwo code .* -\n/);
});
