import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rm, rmdir, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";

export interface FileLock {
  /** Whether it was taken from a holder who had died or stalled. */
  tookOver: boolean;
  isHeld(): Promise<boolean>;
  release(): Promise<void>;
}

/** Turns a missing file into `undefined`. */
export const absent = (error: NodeJS.ErrnoException): undefined => {
  if (error.code !== "ENOENT") throw error;
};

function isDead(claim: string): boolean {
  const [host, pid] = claim.split(" ");
  try {
    return host === hostname() && !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/**
 * A lock between processes: a folder of numbered claims, of which the highest holds. To take over is to create
 * the next number, which only one can do. A claim lapses when its process is gone, or is not renewed for a lease.
 */
export async function lock(folder: string, leaseMs: number): Promise<FileLock | undefined> {
  const highest = async (): Promise<number> =>
    Math.max(0, ...((await readdir(folder).catch(absent)) ?? []).map(Number).filter(Boolean));
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const last = await highest();
  const [previous, path] = [last, last + 1].map((number) => join(folder, String(number))) as [string, string];
  const renewedAt = (await stat(previous).catch(absent))?.mtimeMs ?? 0;
  if (Date.now() - renewedAt < leaseMs && !isDead((await readFile(previous, "utf8").catch(absent)) ?? ""))
    return undefined;

  const claim = `${hostname()} ${process.pid} ${randomUUID()}`;
  try {
    await writeFile(path, claim, { flag: "wx", mode: 0o600 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") return undefined;
    // The last holder has just removed the folder.
    if (code === "ENOENT") return lock(folder, leaseMs);
    throw error;
  }
  const isMine = async (): Promise<boolean> => (await readFile(path, "utf8").catch(absent)) === claim;
  const renew = (): Promise<void> => utimes(path, new Date(), new Date()).catch(() => {});
  const renewal = setInterval(renew, leaseMs / 4).unref();
  const held: FileLock = {
    tookOver: last > 0,
    isHeld: async () =>
      (await Promise.all([isMine(), highest().then((number) => number === last + 1)])).every(Boolean),
    async release() {
      clearInterval(renewal);
      if (await isMine()) await rm(path, { force: true });
      await rmdir(folder).catch(() => {});
    },
  };
  if (!(await held.isHeld())) {
    await held.release();
    return undefined;
  }
  for (const name of await readdir(folder))
    if (Number(name) <= last) await rm(join(folder, name), { force: true });
  return held;
}
