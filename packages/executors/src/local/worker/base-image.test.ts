import { expect, it } from "vitest";
import engine from "#sandbox/engine.cjs";
import { loadBaseImage } from "../base-image-node";
import { loadGuest } from "../build";
import { makeBaseImage } from "./base-image";

it("ships the image that a browser gets by booting, so that a saved sandbox opens on both", async () => {
  const { memory: booted, ...bootedRest } = await makeBaseImage(
    Buffer.from(engine, "base64"),
    await loadGuest(),
  );
  const { memory: stored, ...storedRest } = await loadBaseImage();
  expect(storedRest).toEqual(bootedRest);
  expect(Buffer.compare(stored, booted)).toBe(0);
}, 60_000);
