import { createHash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { McpAuthProvider } from "@smolact/tools";

/** What is kept of a sign-in. */
export interface Kept {
  /** The server's origin, for a person who looks for the file. */
  server?: string;
  /** The port of the callback that `client` is registered with. */
  port?: number;
  client?: object;
  tokens?: Awaited<ReturnType<McpAuthProvider["tokens"]>>;
}

/** One server's tokens, in a file that only the user can read. It is read each time, since another process may renew them. */
export class TokenFile {
  readonly path: string;
  readonly #server: string;

  /** `client` tells apart the sign-ins that one server has for several settings. */
  constructor(url: string, client: unknown[]) {
    const hash = createHash("sha256")
      .update(JSON.stringify([url, ...client]))
      .digest("hex");
    const folder = process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
    this.path = join(folder, "smolact", "mcp-tokens", `${hash.slice(0, 32)}.json`);
    this.#server = new URL(url).origin;
  }

  /** A file that cannot be read counts as no sign-in. A parser's error would quote it. */
  async read(): Promise<Kept> {
    try {
      return Object(JSON.parse(await readFile(this.path, "utf8")));
    } catch {
      return {};
    }
  }

  async update(change: Kept): Promise<void> {
    const text = JSON.stringify({ server: this.#server, ...(await this.read()), ...change }, null, 2);
    const draft = `${this.path}.${randomUUID()}`;
    await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
    await writeFile(draft, text, { mode: 0o600, flag: "wx" });
    await rename(draft, this.path);
  }
}
