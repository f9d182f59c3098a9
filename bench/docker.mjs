// A warm container against a fresh one for each step. It needs an engine that has the image.
import assert from "node:assert/strict";
import Docker from "dockerode";
import { DockerExecutor } from "../dist/index.js";
import { medianTime, table } from "./measure.mjs";

const image = process.env.BENCH_IMAGE ?? "node:22-slim";
if (
  await new Docker()
    .getImage(image)
    .inspect()
    .catch(() => false)
) {
  const executor = new DockerExecutor({ image });
  /** @param {{ a: number, b: number }} input */
  const add = ({ a, b }) => a + b;
  const open = () => executor.open({ functions: { add } });
  /** @param {import("../dist/index.js").Sandbox} sandbox */
  const step = async (sandbox) => assert.equal((await sandbox.run("await add({ a: 1, b: 2 })")).value, 3);
  const fresh = await medianTime(9, async () => {
    const sandbox = await open();
    await step(sandbox);
    await sandbox.close();
  });
  const sandbox = await open();
  const warm = await medianTime(300, () => step(sandbox));
  await sandbox.close();
  table(
    "A Docker step with a tool call",
    ["", "ms", "× warm"],
    [
      ["warm", warm, 1],
      ["a fresh container", fresh, fresh / warm],
    ],
  );
} else console.log(`\nDocker is left out: no engine here has ${image}. Pull it, or set BENCH_IMAGE.`);
