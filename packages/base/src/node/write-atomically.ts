import { mkdir, open, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { randomId } from "../environment";

/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
export async function writeAtomically(
  path: string,
  data: string | Uint8Array | AsyncIterable<string | Uint8Array>,
  newMode?: number,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const mode = (await stat(path).catch(() => undefined))?.mode ?? newMode;
  const draft = join(dirname(path), `.${randomId()}.tmp`);
  try {
    const file = await open(draft, "wx", mode);
    await writeFile(file, data)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
