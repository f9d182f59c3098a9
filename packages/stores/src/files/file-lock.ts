import { mkdir, open, readdir, readFile, rm, rmdir, stat, utimes } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { randomId } from "@smolact/base";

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

async function highestIn(folder: string): Promise<number> {
  const names = (await readdir(folder).catch(absent)) ?? [];
  return Math.max(0, ...names.map(Number).filter(Boolean));
}

async function isLive(path: string, leaseMs: number): Promise<boolean> {
  const renewedAt = (await stat(path).catch(absent))?.mtimeMs ?? 0;
  return Date.now() - renewedAt < leaseMs && !isDead((await readFile(path, "utf8").catch(absent)) ?? "");
}

/** On a full disk a file can be created and then not written. Left there, it would hold the lock for a lease. */
async function writeClaim(path: string, claim: string): Promise<void> {
  const file = await open(path, "wx", 0o600);
  try {
    await file.writeFile(claim).finally(() => file.close());
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}

/** `mkdir` looks at a folder that is there already, and fails if the last holder removes it in that moment. */
async function makeFolder(folder: string, triesLeft = 10): Promise<void> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || triesLeft === 0) throw error;
    await makeFolder(folder, triesLeft - 1);
  }
}

/** Whether someone has the lock. To ask takes no room on the disk. */
export async function isLocked(folder: string, leaseMs: number): Promise<boolean> {
  return isLive(join(folder, String(await highestIn(folder))), leaseMs);
}

/**
 * A lock between processes: a folder of numbered claims, of which the highest holds. To take over is to create
 * the next number, which only one can do. A claim lapses when its process is gone, or is not renewed for a lease.
 */
export async function lock(folder: string, leaseMs: number): Promise<FileLock | undefined> {
  await makeFolder(folder);
  const last = await highestIn(folder);
  const [previous, path] = [last, last + 1].map((number) => join(folder, String(number))) as [string, string];
  if (await isLive(previous, leaseMs)) return undefined;

  const claim = `${hostname()} ${process.pid} ${randomId()}`;
  try {
    await writeClaim(path, claim);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") return undefined;
    // The last holder has just removed the folder.
    if (code === "ENOENT") return lock(folder, leaseMs);
    await rmdir(folder).catch(() => {});
    throw error;
  }
  const isMine = async (): Promise<boolean> => (await readFile(path, "utf8").catch(absent)) === claim;
  const renew = (): Promise<void> => utimes(path, new Date(), new Date()).catch(() => {});
  const renewal = setInterval(renew, leaseMs / 4).unref();
  const held: FileLock = {
    tookOver: last > 0,
    isHeld: async () =>
      (await Promise.all([isMine(), highestIn(folder).then((number) => number === last + 1)])).every(Boolean),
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
