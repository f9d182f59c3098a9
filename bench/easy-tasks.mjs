// How many of ten easy tasks a real model solves: node bench/easy-tasks.mjs <file.gguf or provider/model>
import { z } from "zod";
import { CodeAgent, LiteLLMModel, LlamaCppModel, ToolCallingAgent, tool } from "../dist/index.js";
import { table } from "./measure.mjs";

const TASKS = [
  ["What is 17 times 23?", "391"],
  ["What is the sum of the numbers from 1 to 100?", "5050"],
  ["How many letters has the word 'strawberry'?", "10"],
  ["What is the largest of 14, 92 and 57?", "92"],
  ["Write 'drawer' backwards.", "reward"],
  ["What is 2 to the power of 10?", "1024"],
  ["What is the square root of 144?", "12"],
  ["What is the price of an apple?", "3"],
  ["What is the price of a pear?", "8"],
  ["What do an apple and a pear cost together?", "11"],
];

const price = tool({
  name: "get_price",
  description: "The price of a fruit.",
  inputs: z.object({ fruit: z.enum(["apple", "pear"]) }),
  output: z.number(),
  execute: ({ fruit }) => ({ apple: 3, pear: 8 })[fruit],
});

const modelId = process.argv[2];
const model = new (modelId.endsWith(".gguf") ? LlamaCppModel : LiteLLMModel)({
  modelId,
  maxTokens: 200,
  temperature: 0,
});
const rows = [];
for (const Agent of [CodeAgent, ToolCallingAgent]) {
  const results = [];
  for (const [task] of TASKS) results.push(await new Agent({ model, tools: [price], maxSteps: 3 }).run(task));
  const steps = results.flatMap((result) => result.steps);
  const solved = results.filter(({ output }, index) => String(output).trim() === TASKS[index][1]);
  rows.push([
    Agent.name,
    solved.length,
    steps.length,
    steps.filter((step) => step.type === "action" && step.error?.kind === "reply").length,
  ]);
}
table("Ten easy tasks", ["", "solved", "steps", "replies that could not be read"], rows);
