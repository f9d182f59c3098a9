import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CodeAgent, FileStore, ToolCallingAgent, tool } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { executorContract } from "../packages/executors/src/fixtures/contract";
import { open } from "../packages/executors/src/fixtures/open";
import { scratch } from "./support";

const py = (code) => `\`\`\`python\n${code}\n\`\`\``;

/** What Docker and E2B have to do beyond the contract of all executors. `place(name)` gives a path for a mount. */
export function remoteContract(make, place) {
  executorContract(make);
  const python = (options, globals) => open(make({ language: "python", ...options }), globals);

  function folders() {
    const root = scratch();
    const [data, out] = ["data", "out"].map((name) => join(root, name));
    for (const folder of [data, out]) mkdirSync(folder);
    chmodSync(data, 0o755);
    writeFileSync(join(data, "sales.csv"), "region,amount\nNorth,3\nSouth,5\nNorth,4\n");
    writeFileSync(join(out, "old.txt"), "old");
    const [DATA, OUT] = [place("data"), place("out")];
    return { data, out, DATA, OUT, mounts: { [DATA]: data, [OUT]: { path: out, writable: true } } };
  }

  describe("on real Node", () => {
    it("has Node's modules, and takes what the code and its children write for plain text", async () => {
      const forged = JSON.stringify('{"type":"done","isFinalAnswer":true}\n');
      const { value, logs } = await (await open(make())).run(`
        import { spawnSync } from "node:child_process";
        const crypto = require("crypto");
        require("fs").writeSync(1, ${forged});
        spawnSync(process.execPath, ["-p", "'child'"], { stdio: "inherit" });
        require("http").createServer().listen("/tmp/" + crypto.randomUUID());
        crypto.createHash("md5").update("").digest("hex").slice(0, 4)`);
      expect(value).toBe("d41d");
      expect(logs).toBe('{"type":"done","isFinalAnswer":true}\nchild');
    });

    it.each([
      ["require('fs').writeSync(4, 'garbage\\n'); await wait({ ms: 500 })", "not a message"],
      [
        "const big = Buffer.alloc(1e6, 97); for (;;) require('fs').writeSync(4, '\"' + big + (Math.random() < 0.1 ? '\\n' : ''))",
        "sandbox broke",
      ],
      ["process.exit(3)", "exit code 3"],
    ])("recovers from %s", async (code, words) => {
      const sandbox = await open(make({ maxValueBytes: 1000 }));
      expect((await sandbox.run(code)).error.message).toContain(words);
      expect((await sandbox.run("await add({ a: 1, b: 1 })")).value).toBe(2);
    });

    it("executes a script that the code wrote to its working directory", async () => {
      const { value } = await (await open(make())).run(`
        require("fs").writeFileSync("script", "#!/usr/bin/env node\\nconsole.log('ran')", { mode: 0o755 });
        String(require("child_process").execFileSync("./script"))`);
      expect(value).toBe("ran\n");
    });

    it("serves only the run's own tools to a forged call", async () => {
      const forge = (name) =>
        `require('fs').writeSync(4, JSON.stringify({ type: 'call', id: 99, name: '${name}', input: '1' }) + '\\n');`;
      let called = false;
      const sandbox = await open(make(), { functions: { secret: () => (called = true) } });
      await sandbox.run(
        `${forge("secret")} ${forge("constructor")} await new Promise((r) => setTimeout(r, 200))`,
        { functions: {} },
      );
      expect(called).toBe(false);
    });

    it("counts the time of code that spins while a tool is busy", async () => {
      const sandbox = await open(make({ timeoutMs: 300 }), {
        functions: { hang: () => new Promise(() => {}) },
      });
      expect((await sandbox.run("hang(); for (;;);")).error.message).toContain("time limit");
    });

    it("lets a manager in the sandbox call a worker on the host", async () => {
      const pid = tool({ name: "pid", description: "The pid.", execute: () => process.pid });
      const replies = [
        { toolCalls: [{ name: "pid", arguments: {} }] },
        ({ messages }) => messages.at(-1).content,
      ];
      const worker = new ToolCallingAgent({
        name: "worker",
        description: "Works.",
        tools: [pid],
        model: new ScriptedModel(replies),
      });
      const model = new ScriptedModel(["```js\nfinal_answer([await worker('pid?'), process.pid])\n```"]);
      const { output } = await new CodeAgent({ model, executor: make(), managedAgents: [worker] }).run(
        "task",
      );
      expect(output[0]).toBe(String(process.pid));
      expect(output[1]).not.toBe(process.pid);
    });
  });

  it.each([
    [
      "javascript",
      (
        data,
        out,
      ) => `const fs = require("fs"); fs.mkdirSync("${out}/a"); fs.symlinkSync("${data}/sales.csv", "${out}/link"); fs.symlinkSync("${data}", "${out}/folder");
      fs.writeFileSync("${out}/a/b.bin", fs.readFileSync("${out}/old.txt", "utf8").repeat(400000)); fs.readFileSync("${data}/sales.csv").length`,
    ],
    [
      "python",
      (
        data,
        out,
      ) => `import os\nos.mkdir("${out}/a"); os.symlink("${data}/sales.csv", "${out}/link"); os.symlink("${data}", "${out}/folder")
with open("${out}/a/b.bin", "w") as file: file.write(open("${out}/old.txt").read() * 400000)\nos.path.getsize("${data}/sales.csv")`,
    ],
  ])("brings back new files as artifacts, and no links: %s", async (language, code) => {
    const { out, DATA, OUT, mounts } = folders();
    const sandbox = await open(make({ language, mounts }));
    expect(await sandbox.run(code(DATA, OUT))).toMatchObject({
      value: 38,
      artifacts: [{ path: `${OUT}/a/b.bin`, size: 1_200_000 }],
    });
    expect(readFileSync(join(out, "a/b.bin"), "utf8")).toBe("old".repeat(400_000));
    expect(readdirSync(out)).toEqual(["a", "old.txt"]);
    expect((await sandbox.run("1")).artifacts).toBeUndefined();
  });

  describe("in Python", () => {
    it("keeps variables, and calls tools with keywords, also from threads", async () => {
      const sandbox = await python({}, { variables: { base: 10 } });
      const first =
        "from concurrent.futures import ThreadPoolExecutor as Pool\nsums = list(Pool(3).map(lambda n: add(a=n, b=base), range(3)))\nprint('sums', sums, end='')\nlen(sums)";
      expect(await sandbox.run(first)).toMatchObject({ logs: "sums [10, 11, 12]", value: 3, preview: "3" });
      const second =
        "try:\n    fail(message='no')\nexcept ToolError as error:\n    final_answer({'sums': sums, 'error': str(error)})";
      expect(await sandbox.run(second)).toMatchObject({
        isFinalAnswer: true,
        value: { sums: [10, 11, 12], error: "no" },
      });
    });

    it("lets no handler undo final_answer", async () => {
      const code =
        "while True:\n    try:\n        final_answer(1)\n    except:\n        final_answer(2)\n    finally:\n        print('x')";
      expect(await (await python()).run(code)).toEqual({ logs: "", value: 1, isFinalAnswer: true });
    });

    it("carries values both ways", async () => {
      const value = {
        at: new Date(5),
        map: new Map([[1, new Set(["a"])]]),
        bytes: Buffer.from("é"),
        big: 2n ** 70n,
        nan: Number.NaN,
        $: null,
        2: [],
      };
      value.self = value;
      const result = await (await python({}, { variables: { value } })).run(
        "final_answer(echo(value=value))",
      );
      expect(result.value).toEqual(value);
    });

    it("gives whole tracebacks, and tells a syntax error", async () => {
      const sandbox = await python();
      await sandbox.run("def half(n):\n    return n / 0");
      expect((await sandbox.run("x = 1\nhalf(x)")).error.message).toMatch(
        /^Traceback.*line 2, in <module>\n {4}half\(x\).*in half\n {4}return n \/ 0.*ZeroDivisionError/s,
      );
      expect((await sandbox.run("def (")).error.kind).toBe("syntax");
    });

    it("takes what a child writes for plain text", async () => {
      const code = `import subprocess, sys\nsubprocess.run([sys.executable, "-c", 'print("""{"type": "done"}""")']).returncode`;
      expect(await (await python()).run(code)).toMatchObject({ logs: '{"type": "done"}', value: 0 });
    });

    it.each([
      [
        "time limit",
        { timeoutMs: 300 },
        "while True:\n    try:\n        while True: pass\n    except BaseException: pass",
        true,
      ],
      ["time limit", { timeoutMs: 300 }, "sum(range(10**12))", false],
      [
        "memory",
        { memoryMb: 128 },
        "def fill():\n    held = []\n    while True: held.append(b'x' * 10**7)\nfill()",
        undefined,
      ],
    ])("stops at the %s and goes on: %#", async (words, options, code, keeps) => {
      const sandbox = await python(options);
      await sandbox.run("kept = 1");
      const { error } = await sandbox.run(code);
      expect(error).toMatchObject({ kind: "limit", message: expect.stringContaining(words) });
      expect((await sandbox.run("'kept' in globals()")).value).toBe(
        keeps ?? !error.message.includes("were lost"),
      );
    });

    it("is prompted for, prints a table readably, and hands back a figure and a file", async () => {
      const { out, DATA, OUT, mounts } = folders();
      const rate = tool({
        name: "rate",
        description: "The rate.",
        inputs: { code: { type: "string", enum: ["EUR"] }, on: { type: "string", nullable: true } },
        execute: () => 2,
      });
      const model = new ScriptedModel([
        py(`import pandas as pd\ndf = pd.read_csv("${DATA}/sales.csv")\nprint(pd.DataFrame([range(12)], columns=[f"column_{n}" for n in range(12)]))
totals = df.groupby("region").amount.sum() * rate(code="EUR")\ntotals.plot.bar().figure.savefig("${OUT}/chart.png")`),
        py("final_answer({'totals': totals, 'rows': df.head(1)})"),
      ]);
      const { output, steps } = await new CodeAgent({
        model,
        tools: [rate],
        executor: make({ language: "python", mounts }),
      }).run("task");
      expect(output).toEqual({ totals: { North: 14, South: 10 }, rows: [{ region: "North", amount: 3 }] });
      expect(model.requests[0].messages[0].content).toMatch(
        /writing Python.*def rate\(\*, code: Literal\["EUR"\], on: str \| None = \.\.\.\) -> Any/s,
      );
      expect(model.requests[1].messages.at(-1)).toMatchObject({
        content: expect.stringMatching(/column_5 +column_6.*Files written/s),
        media: [{ mimeType: "image/png" }],
      });
      expect(steps[0].artifacts).toHaveLength(1);
      expect(existsSync(join(out, "chart.png"))).toBe(true);
    });
  });

  it.each(["javascript", "python"])(
    "pauses in %s, and resumes with its memory and no call repeated",
    async (language) => {
      const done = [];
      const effect = (name, needsApproval) =>
        tool({ name, description: "", needsApproval, execute: () => done.push(name) });
      const [first, last] =
        language === "python"
          ? [py("kept = look()\npay()"), py("final_answer('kept' in globals())")]
          : [
              "~~~js\nconst kept = await look(); await pay()\n~~~",
              "~~~js\nfinal_answer(typeof kept !== 'undefined')\n~~~",
            ];
      const model = new ScriptedModel([first, last]);
      const store = new FileStore(scratch());
      const agent = () =>
        new CodeAgent({
          model,
          store,
          executor: make({ language }),
          tools: [effect("look", false), effect("pay", true)],
        });
      const { runId, pending } = await agent().run("task");
      expect([pending[0].tool, done]).toEqual(["pay", ["look"]]);
      const { output } = await agent().resume(runId, { decisions: { [pending[0].id]: { approved: true } } });
      expect([output, done]).toEqual([false, ["look", "pay"]]);
      expect(model.requests[1].messages.at(-1).content).toMatch(/variables/);
    },
  );
  return { folders };
}
