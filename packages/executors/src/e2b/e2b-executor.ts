import { lazily, messageOf, missingPeer } from "@smolact/base";
import type { Executor, Sandbox, SandboxGlobals } from "../executor";
import { resolveMounts } from "../files/folders-node";
import type { Mount } from "../files/mounts";
import { DEFAULT_LIMITS, type Limits, resolveLimits } from "../limits";
import {
  type Container,
  type ContainerEvents,
  describeContainer,
  openContainer,
  type RemoteOptions,
  relayCommand,
} from "../remote/container";
import { describeTemplate } from "./template";

const loadRelay = /* @__PURE__ */ lazily(() => import("./relay-process"));

/** Options of `E2BExecutor`. */
export interface E2BExecutorOptions extends RemoteOptions {
  /** Default: `E2B_API_KEY`. */
  apiKey?: string;
  /** Default: E2B's code interpreter, which has Node, Python, pandas and matplotlib. */
  template?: string;
  /** The packages that your own template has. The model is told of them, and nothing is installed. */
  templatePackages?: readonly string[];
  /** How long the sandbox outlives a host that has died. It is renewed while the run lives. Default 300,000. */
  lifetimeMs?: number;
  /** The SDK's own connection options, such as `domain` or `apiUrl`. */
  connection?: Record<string, unknown>;
}

const INSTALL_MS = 600_000;

const quote = (words: readonly string[]): string =>
  words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");

/** Runs JavaScript on real Node, or Python, in an E2B sandbox of its own for each run. Needs `@e2b/code-interpreter`. */
export class E2BExecutor implements Executor {
  readonly language: Executor["language"];
  readonly description: string;
  readonly hasImage?: boolean;
  readonly #options: E2BExecutorOptions;
  readonly #limits: Limits & { lifetimeMs: number };
  readonly #mounts: Mount[];

  constructor(options: E2BExecutorOptions = {}) {
    this.#options = options;
    this.language = options.language ?? "javascript";
    this.hasImage = this.language === "javascript";
    this.#limits = resolveLimits({ ...DEFAULT_LIMITS, lifetimeMs: 300_000 }, options);
    this.#mounts = resolveMounts(options.mounts);
    this.description = `${describeContainer(options, this.#mounts)} ${describeTemplate(options)}`;
    if (options.packages?.length && !options.network) {
      throw new TypeError(
        "E2BExecutor installs packages inside the sandbox, which needs network: true. Or use a template that has them.",
      );
    }
  }

  open(options?: SandboxGlobals): Promise<Sandbox> {
    const mounts = this.#mounts;
    const start = (events: ContainerEvents): Promise<Container> => this.#start(events);
    return openContainer(
      {
        language: this.language,
        limits: this.#limits,
        mounts,
        uploads: mounts,
        guestLimitsMemory: true,
        start,
      },
      options,
    );
  }

  async #start(events: ContainerEvents): Promise<Container> {
    const {
      apiKey = process.env.E2B_API_KEY,
      template,
      network = false,
      env: envs,
      packages = [],
      connection,
    } = this.#options;
    const { lifetimeMs } = this.#limits;
    const sdk = await import("@e2b/code-interpreter").catch(
      missingPeer("E2BExecutor", "@e2b/code-interpreter"),
    );
    if (!apiKey) throw new Error("E2BExecutor has no API key. Set E2B_API_KEY, or pass apiKey.");
    const explain = (error: unknown): string =>
      `${messageOf(error)} ${Object(error).stderr?.slice(-2000) ?? ""}`.replaceAll(apiKey, "[key]").trim();
    const settings = { ...connection, apiKey, envs, timeoutMs: lifetimeMs, allowInternetAccess: network };
    const sandbox = await (template
      ? sdk.Sandbox.create(template, settings)
      : sdk.Sandbox.create(settings)
    ).catch((error) => {
      throw new Error(`E2B made no sandbox: ${explain(error)}`);
    });
    const renew = (): Promise<void> => sandbox.setTimeout(lifetimeMs);
    // One renewal can fail without harm. If all do, the sandbox ends, and that is reported.
    const renewal = setInterval(() => renew().catch(() => {}), lifetimeMs / 3).unref();
    let hangUp = (): void => {};
    const destroy = async (): Promise<void> => {
      clearInterval(renewal);
      hangUp();
      await sandbox.kill().catch(() => {});
    };
    try {
      const folders = quote(this.#mounts.map((mount) => mount.guestPath));
      if (folders)
        await sandbox.commands.run(`mkdir -p ${folders} && chmod 777 ${folders}`, { user: "root" });
      const install =
        this.language === "python"
          ? ["python3", "-m", "pip", "install"]
          : ["npm", "install", "--no-audit", "--prefix", "."];
      if (packages.length > 0)
        await sandbox.commands.run(quote([...install, ...packages]), { timeoutMs: INSTALL_MS });

      const { startRelay } = await loadRelay();
      const command = `exec ${quote(await relayCommand(this.language))}`;
      const relay = await startRelay({ sandbox, command, renew, explain }, events);
      hangUp = () => relay.close();
      return { write: (text) => relay.write(text), inTransit: () => relay.inTransit, destroy };
    } catch (error) {
      await destroy();
      throw new Error(`The E2B sandbox could not be set up: ${explain(error)}`);
    }
  }
}
