// Runs that a release begins and stores, and that every later build has to finish. All models are scripted.
// Stored journals depend on these, so add scenarios, and leave the present ones as they are.
//
// agent    Builds the agent. `model(before, after)` has the replies for the recording and for the resumption.
// begin    What the release does. By default it runs one task.
// stored   The states that listRuns gives for the journal. By default one run is paused.
// finish   What a later build does. By default it approves all that waits.
// effects  Every tool call that `finish` makes, in order.
// hears    Texts that have to reach a model during `finish`.
// forgets  Texts that must not.
// killed   Whether `begin` ends by the death of its process.
// answer   The output, or a function from the waiting calls to it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const js = (code) => `\`\`\`js\n${code}\n\`\`\``;
const calls = (...pairs) => ({ toolCalls: pairs.map(([name, input]) => ({ name, arguments: input })) });
const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

/** A decision to approve each of these calls. */
export const approving = (pending = []) =>
  Object.fromEntries(pending.map(({ id }) => [id, { approved: true }]));

/** A CodeAgent whose model writes these blocks. */
const coder =
  (before, after = [], options = {}) =>
  ({ CodeAgent, model, shared }) =>
    new CodeAgent({ ...shared, ...options, model: model(before.map(js), after.map(js)) });

/** Code that pauses in its second step, in one of the other formats. */
const inFormat = (codeFormat, reply) => ({
  agent: ({ CodeAgent, model, shared }) =>
    new CodeAgent({
      ...shared,
      codeFormat,
      model: model(
        [reply("const a = await look({ n: 1 }); a"), reply("const b = await pay({ n: a }); b")],
        [reply("final_answer([a, b])")],
      ),
    }),
  effects: ["pay 10"],
  hears: ["await look", "paid 10"],
  answer: [10, "paid 10"],
});

async function twoTurns({ agent, id, image }) {
  const session = agent.session({ id });
  await session.run("Add the rows.", {
    additionalArgs: { rows: [1, 2], since: new Date(86_400_000), names: new Map([["a", 5n]]) },
    media: [image(Buffer.from(PIXEL, "base64"))],
  });
  await session.run("Add the extra.", { additionalArgs: { extra: 4 } });
  await session.close();
}
const FIRST_TURN =
  "let total = await look({ n: rows[0] + rows[1] }); const picture = media[0]; final_answer(total)";
const LAST_TURN = 'final_answer([total, extra, since.getTime(), names.get("a"), picture.mimeType])';

export const scenarios = {
  loop: {
    agent: coder(
      [
        `const next = ((count) => () => ++count)(0);
const drawn = [Math.random(), Date.now(), new Date().toISOString(), crypto.randomUUID()];
console.log("before the fault", next());
null.field;`,
        `let caught;
try { await fail({ n: 0 }) } catch (error) { caught = error.message }
const receipts = [];
for (const n of [1, 2, 3]) {
  await new Promise((resolve) => setTimeout(resolve, 1));
  console.log("turn", n, await look({ n }));
  receipts.push(await pay({ n: next(), note: drawn }));
}`,
      ],
      ["final_answer({ receipts, drawn, caught, count: next() })"],
    ),
    async begin({ agent, id }) {
      const { pending } = await agent.run("Pay thrice.", { runId: id });
      await agent.resume(id, { decisions: approving(pending) });
    },
    effects: ["pay 3", "look 3", "pay 4"],
    hears: ["before the fault 1", "TypeError", "turn 1 10\nturn 2 20\nturn 3 30"],
    answer: ([{ input }]) => ({
      receipts: ["paid 2", "paid 3", "paid 4"],
      drawn: input.note,
      caught: "out of stock",
      count: 5,
    }),
  },

  parallel: {
    agent: coder([
      "final_answer(await Promise.all([pay({ n: 1 }), look({ n: 2 }), pay({ n: 3 }), pay({ n: 4 })]))",
    ]),
    async begin({ agent, id }) {
      const { pending } = await agent.run("Pay at once.", { runId: id });
      await agent.resume(id, { decisions: approving([pending[1]]) });
    },
    effects: ["pay 1", "pay 4"],
    answer: ["paid 1", 20, "paid 3", "paid 4"],
  },

  workers: {
    agent({ CodeAgent, ToolCallingAgent, model, shared }) {
      const teller = new ToolCallingAgent({
        name: "teller",
        description: "Pays.",
        tools: shared.tools,
        model: model(
          [calls(["look", { n: 3 }]), calls(["pay", { n: 30 }])],
          [calls(["final_answer", { answer: "settled" }])],
        ),
      });
      const clerk = new CodeAgent({
        name: "clerk",
        description: "Has the teller pay.",
        tools: shared.tools,
        managedAgents: [teller],
        model: model([js('final_answer([given, await look({ n: 2 }), await teller({ task: "Pay." })])')]),
      });
      const code =
        'final_answer([await look({ n: 1 }), await clerk({ task: "Settle.", additionalArgs: { given: 7 } })])';
      return new CodeAgent({ ...shared, managedAgents: [clerk], model: model([js(code)]) });
    },
    effects: ["pay 30"],
    hears: ["paid 30"],
    answer: [10, [7, 20, "settled"]],
  },

  files: {
    agent({ CodeAgent, LocalExecutor, model, shared, folder, recording }) {
      const files = {
        "node_modules/twice/package.json":
          '{ "name": "twice", "version": "1.0.0", "type": "module", "main": "index.js" }',
        "node_modules/twice/index.js": "export const twice = (n) => n * 2;",
        // What was read has changed since, and what was written is there already.
        "data/price.txt": recording ? "617.25" : "0",
        "out/log.txt": recording ? "" : "first\n",
      };
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(join(folder, path, ".."), { recursive: true });
        writeFileSync(join(folder, path), text);
      }
      const executor = new LocalExecutor({
        authorizedImports: ["twice"],
        packagesFrom: folder,
        mounts: { "/data": join(folder, "data"), "/out": { path: join(folder, "out"), writable: true } },
      });
      const first = `import fs from "node:fs";
import { twice } from "twice";
const price = twice(Number(fs.readFileSync("/data/price.txt", "utf8")));
fs.appendFileSync("/out/log.txt", "first\\n");`;
      const second = `const shown = [price.toLocaleString("de-DE"), new Intl.DateTimeFormat("en-GB", { timeZone: "UTC" }).format(0)];
const sorted = ["z", "ä", "a"].sort((a, b) => a.localeCompare(b, "de"));
await pay({ n: price, note: [shown, sorted, price.toLocaleString(), new Date(0).getHours()] });
fs.appendFileSync("/out/log.txt", "second\\n");
final_answer([shown, sorted, twice(4)]);`;
      return new CodeAgent({ ...shared, executor, model: model([js(first), js(second)]) });
    },
    async finish(world) {
      const { output, ...result } = await approveAll(world);
      return { ...result, output: [...output, readFileSync(join(world.folder, "out/log.txt"), "utf8")] };
    },
    effects: ["pay 1234.5"],
    answer: [["1.234,5", "01/01/1970"], ["a", "ä", "z"], 8, "first\nsecond\n"],
  },

  "native-calls": {
    agent: ({ ToolCallingAgent, model, shared }) =>
      new ToolCallingAgent({
        ...shared,
        model: model(
          [calls(["fail", { n: 1 }]), calls(["look", { n: 77 }], ["pay", { n: 3 }])],
          [calls(["final_answer", { answer: "done" }])],
        ),
      }),
    effects: ["pay 3"],
    hears: ["out of stock", "770", "paid 3"],
    answer: "done",
  },
  "code-as-tool": inFormat("tool", (code) => calls(["run_code", { code }])),
  "code-as-structure": inFormat("structured", (code) => JSON.stringify({ thought: "Go on.", code })),

  question: {
    agent: ({ CodeAgent, UserInputTool, model, shared }) =>
      new CodeAgent({
        ...shared,
        tools: [...shared.tools, new UserInputTool()],
        model: model([
          js('final_answer([await look({ n: 1 }), await user_input({ question: "Which city?" })])'),
        ]),
      }),
    finish: ({ agent, id, pending }) =>
      agent.resume(id, { decisions: { [pending.find((call) => call.asksUser).id]: { answer: "Oslo" } } }),
    effects: [],
    answer: [10, "Oslo"],
  },

  "plan-and-summary": {
    agent({ CodeAgent, ModelError, model, shared }) {
      // An overflow brings the summary about, so that it does not hang on the length of the prompts.
      const before = [
        "The first plan.",
        js('const a = await look({ n: 1 }); console.log("filler ".repeat(600))'),
        js("const b = await look({ n: 2 })"),
        new ModelError("overflow", "Too long."),
        "The notes on a.",
        "The second plan.",
        js("const c = await pay({ n: a + b })"),
      ];
      return new CodeAgent({
        ...shared,
        planningInterval: 2,
        model: model(before, [js("final_answer([a, b, c])")]),
      });
    },
    effects: ["pay 30"],
    hears: ["The notes on a.", "The second plan."],
    forgets: ["filler filler"],
    answer: [10, 20, "paid 30"],
  },

  killed: {
    agent: coder([
      `const a = await look({ n: 1 });
final_answer([a, await crash({ n: 2 }).catch((error) => /unknown/.test(error.message)), await look({ n: 3 })])`,
    ]),
    killed: true,
    stored: ["unfinished"],
    effects: ["look 3"],
    answer: [10, true, 30],
  },

  "persistent-worker": {
    agent({ CodeAgent, ManagedAgent, model, shared }) {
      const worker = new CodeAgent({
        tools: shared.tools.filter(({ needsApproval }) => !needsApproval),
        model: model(
          [js("const kept = await look({ n: 1 }); final_answer(kept)"), js("final_answer(kept + 1)")],
          [js("final_answer(typeof kept)")],
        ),
      });
      const keeper = new ManagedAgent({
        agent: worker,
        name: "keeper",
        description: "Remembers.",
        persistent: true,
      });
      const code = `const told = [await keeper({ task: "Keep." }), await keeper({ task: "Add one." })];
final_answer([told, await pay({ n: told[1] }), await keeper({ task: "What is left?" })])`;
      return new CodeAgent({ ...shared, managedAgents: [keeper], model: model([js(code)]) });
    },
    effects: ["pay 11"],
    answer: [[10, 11], "paid 11", "undefined"],
  },

  "session-finished": {
    agent: coder([FIRST_TURN, "total += extra; final_answer(total)"], [LAST_TURN]),
    begin: twoTurns,
    stored: ["success", "success"],
    async finish({ agent, id }) {
      const session = agent.session({ id });
      return session.run("Tell all.").finally(() => session.close());
    },
    effects: [],
    hears: ["Add the rows.", "Add the extra.", PIXEL],
    answer: [34, 4, 86_400_000, 5n, "image/png"],
  },

  "session-paused": {
    agent: coder([FIRST_TURN, "total += extra; await pay({ n: total }); final_answer(total)"], [LAST_TURN]),
    begin: twoTurns,
    stored: ["success", "paused"],
    async finish({ agent, id, pending }) {
      const session = agent.session({ id });
      await session.resume({ decisions: approving(pending) });
      return session.run("Tell all.").finally(() => session.close());
    },
    effects: ["pay 34"],
    hears: ["Add the rows.", "Add the extra.", PIXEL],
    answer: [34, 4, 86_400_000, 5n, "image/png"],
  },

  docker: {
    agent: (world) =>
      coder(
        [
          "const a = await look({ n: 1 }); a",
          "await look({ n: 2 }); await pay({ n: a }); await look({ n: 3 })",
        ],
        ["final_answer([typeof a, process.getuid()])"],
        { executor: new world.DockerExecutor({ image: world.dockerImage }) },
      )(world),
    effects: ["pay 10"],
    hears: ["const a = await look", "paid 10"],
    answer: ["undefined", 65534],
  },

  // The release got these wrong. Its blocks go on with its values, and only later ones have the right ones.
  "corrected-values": {
    agent: coder(
      [
        `const probe = () => {
  let message;
  try { Math.max(...{}) } catch (error) { message = error.message }
  return [new Date(2024, 2, 10, 9).toISOString(), Buffer.from("a,b").indexOf(","), message];
};
const first = probe();`,
        "await pay({ n: 1, note: first }); const second = [Buffer.from(',').indexOf(',')];",
      ],
      ["final_answer([first, second, probe().slice(1)])"],
    ),
    // Recorded with TZ=America/Los_Angeles, where 09:00 was 16:00 UTC.
    effects: ["pay 1"],
    answer: [
      ["2024-03-10T17:00:00.000Z", -1, "Math.max is not iterable"],
      [-1],
      [1, "Math.max is not iterable"],
    ],
  },

  "out-of-time": {
    agent: (world) =>
      coder(
        [
          "let turns = 0; for (;;) turns += new Date(0).getUTCDate() + Buffer.alloc(1).fill(1).indexOf(1);",
          "await pay({ n: 1, note: turns })",
        ],
        ["final_answer(turns)"],
        { executor: new world.LocalExecutor({ timeoutMs: world.recording ? 200 : 10_000 }) },
      )(world),
    effects: ["pay 1"],
    answer: ([{ input }]) => input.note,
  },
};

/** Resumes a run, and approves its calls until it ends. */
export async function approveAll({ agent, id, pending }) {
  const result = await agent.resume(id, { decisions: approving(pending) });
  return result.state === "paused" ? approveAll({ agent, id, pending: result.pending }) : result;
}

const JOB = "final_answer([await look({ n: order }), guarded ? await pay({ n: order }) : due.getTime()])";

/** The agent behind the queue. It is asked once before the keys are stored, and once after. */
export const queuedAgent = coder([JOB], [JOB]);
