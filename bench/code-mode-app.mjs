// One measurement of code-mode.mjs, which copies this file into an app that has the library installed.
// On both sides a scripted model writes one line that calls a zod-validated tool in each step, and then answers.

/** @import { Framework, LanguageModel } from "./frameworks.mjs" */

/** @param {typeof import("zod").z} z */
const inputsOf = (z) => z.object({ a: z.number(), b: z.number() });
const description = "Adds two numbers.";
/** Code mode refuses more than 32 blocks at once. */
const AT_ONCE = 20;

let calls = 0;

/** @param {{ a: number, b: number }} input */
function execute({ a, b }) {
  calls++;
  return a + b;
}

/**
 * Each takes the number of steps with code, and gives a function that does one run and resolves to its answer.
 * @type {Record<string, Framework>}
 */
const SIDES = {
  async smolact(steps) {
    const [{ CodeAgent, tool }, { z }] = await Promise.all([import("smolact"), import("zod")]);
    const usage = { inputTokens: 10, outputTokens: 5 };
    /** @type {import("smolact").Model} */
    const model = {
      modelId: "scripted",
      async generate({ messages }) {
        const code = messages.length <= steps * 2 ? "await add({ a: 1, b: 2 })" : "final_answer('done')";
        return { usage, content: `\`\`\`js\n${code}\n\`\`\`` };
      },
    };
    const tools = [tool({ name: "add", description, inputs: inputsOf(z), execute })];
    const agent = new CodeAgent({ model, tools, maxSteps: steps + 1 });
    return async () => (await agent.run("Add.")).output;
  },

  async "@ai-sdk/code-mode"(steps) {
    const [{ generateText, isStepCount, tool }, { experimental_codeModeTool: codeModeTool }, { z }] =
      await Promise.all([import("ai"), import("@ai-sdk/code-mode"), import("zod")]);
    const usage = {
      inputTokens: { total: 10, noCache: undefined, cacheRead: undefined, cacheWrite: undefined },
      outputTokens: { total: 5, text: undefined, reasoning: undefined },
    };
    const input = JSON.stringify({ js: "return await tools.add({ a: 1, b: 2 })" });
    /** @type {LanguageModel} */
    const model = {
      specificationVersion: "v4",
      provider: "bench",
      modelId: "scripted",
      supportedUrls: {},
      doStream() {
        throw new Error("The benchmark does not stream.");
      },
      async doGenerate({ prompt }) {
        const more = prompt.length < steps * 2;
        const call = /** @type {const} */ ({
          type: "tool-call",
          toolCallId: `c${prompt.length}`,
          toolName: "code_mode",
          input,
        });
        return {
          content: [more ? call : { type: "text", text: "done" }],
          finishReason: { unified: more ? "tool-calls" : "stop", raw: undefined },
          usage,
          warnings: [],
        };
      },
    };
    const options = {
      model,
      tools: { code_mode: codeModeTool(), add: tool({ description, inputSchema: inputsOf(z), execute }) },
      experimental_toolCallers: /** @type {const} */ ({ add: ["code_mode"] }),
      prompt: "Add.",
      stopWhen: isStepCount(steps + 1),
    };
    return async () => (await generateText(options)).text;
  },
};

/**
 * Does `count` runs, `atOnce` at a time, and gives their time. Each has to answer, and to call its tool in every step.
 * @param {() => Promise<unknown>} run
 * @param {number} steps
 * @param {number} count
 */
async function timeRuns(run, steps, count, atOnce = 1) {
  const started = performance.now();
  let left = count;
  calls = 0;
  async function takeRuns() {
    while (left-- > 0) if ((await run()) !== "done") throw new Error("A run did not answer.");
  }
  await Promise.all(Array.from({ length: atOnce }, takeRuns));
  if (calls !== count * steps) throw new Error(`The tool had ${calls} of ${count * steps} calls.`);
  return performance.now() - started;
}

/** @type {Record<string, (make: Framework) => Promise<number>>} */
const CASES = {
  async step(make) {
    const run = await make(20);
    await timeRuns(run, 20, 3);
    return (await timeRuns(run, 20, 10)) / 200;
  },

  async many(make) {
    const run = await make(3);
    await timeRuns(run, 3, 1);
    return timeRuns(run, 3, 200, AT_ONCE);
  },

  async first(make) {
    await timeRuns(await make(1), 1, 1);
    // This clock starts with the process.
    return performance.now();
  },
};

const [side, name] = process.argv.slice(2);
console.log(await CASES[name](SIDES[side]));
