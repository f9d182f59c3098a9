import { lazily } from "@smolact/base";
import type { Executor, Sandbox, SandboxGlobals } from "../executor";
import { packagesFolder, resolveMounts } from "../files/folders-node";
import { describeMounts, type Mounts } from "../files/mounts";
import { resolveLimits } from "../limits";
import { MEMORY } from "./memory-range-node";
import { checkPoolLimits } from "./pool-limits";
import { DEFAULT_LOCAL_LIMITS, type LocalLimits, type PoolLimits, type Settings } from "./settings";

const loadSandbox = /* @__PURE__ */ lazily(() => import("./local-sandbox"));

/** Options of `LocalExecutor`. */
export interface LocalExecutorOptions extends Partial<LocalLimits> {
  /** Packages that code may import: `"lodash"` with its subpaths, `"@scope/*"`, or `"*"` for all installed. */
  authorizedImports?: readonly string[];
  /** The folder whose `node_modules` holds those packages. Default: the working directory. */
  packagesFrom?: string;
  /** Host folders that code reaches through `node:fs`. With none there is no file access. */
  mounts?: Mounts;
  /** Limits on all sandboxes together, of every executor that is given the same numbers. Work past them waits. */
  pool?: PoolLimits;
}

/** Runs JavaScript in QuickJS, compiled to WebAssembly, on a worker thread where there are any. The default executor. */
export class LocalExecutor implements Executor {
  readonly language = "javascript";
  readonly replays = true;
  readonly hasImage?: boolean = true;
  readonly description: string;
  readonly #settings: Settings;

  constructor(private readonly options: LocalExecutorOptions = {}) {
    const { authorizedImports = [] } = options;
    const limits = resolveLimits({ ...DEFAULT_LOCAL_LIMITS, memoryMb: MEMORY.usual }, options);
    if (limits.memoryMb < 2 || limits.memoryMb > MEMORY.most) {
      throw new RangeError(`memoryMb must be from 2 to ${MEMORY.most}, but it is ${limits.memoryMb}.`);
    }
    if (!Array.isArray(authorizedImports) || authorizedImports.some((name) => typeof name !== "string")) {
      throw new TypeError('authorizedImports must be a list of package names, such as ["lodash"].');
    }
    const mounts = resolveMounts(options.mounts);
    const files = mounts.length > 0 ? ["node:fs", "node:path"] : [];
    this.#settings = {
      limits,
      pool: options.pool === undefined ? undefined : checkPoolLimits(options.pool, limits.memoryMb),
      mounts,
      packagesFrom: packagesFolder(authorizedImports, options.packagesFrom),
      authorizedImports: [...new Set([...authorizedImports, ...files])],
    };
    this.description = [
      `There is no network. Allowed imports: ${this.#settings.authorizedImports.join(", ") || "none"}.`,
      // With no mounts it says nothing of files, since a tool may well read them.
      ...(mounts.length > 0 ? [`Folders: ${describeMounts(mounts)}.`] : []),
    ].join(" ");
  }

  async open(options?: SandboxGlobals): Promise<Sandbox> {
    const { LocalSandbox } = await loadSandbox();
    return LocalSandbox.open(this.#settings, options);
  }

  async restore(
    image: Uint8Array,
    options?: Pick<SandboxGlobals, "functions">,
  ): Promise<Sandbox | undefined> {
    const { LocalSandbox } = await loadSandbox();
    return LocalSandbox.restore(this.#settings, image, options?.functions);
  }

  withImports(names: readonly string[]): LocalExecutor {
    const authorizedImports = [...(this.options.authorizedImports ?? []), ...names];
    return new LocalExecutor({
      ...this.options,
      packagesFrom: this.#settings.packagesFrom,
      authorizedImports,
    });
  }
}
