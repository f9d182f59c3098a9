import { statSync } from "node:fs";
import type { Socket } from "node:net";
import { PassThrough } from "node:stream";
import { lazily, messageOf } from "@smolact/base";
import type Docker from "dockerode";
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
  supervisorCommand,
} from "../remote/container";
import { attach } from "./attach";
import type { Engine } from "./engine";

const loadEngine = /* @__PURE__ */ lazily(() => import("./engine"));

/** Options of `DockerExecutor`. The defaults are locked down. */
export interface DockerExecutorOptions extends RemoteOptions {
  /** Any image with `node` or `python3`. Default: `node:22-slim` or `python:3.12-slim`. */
  image?: string;
  /** The text of a Dockerfile, in the place of `image`. It is built once, with an empty context. */
  dockerfile?: string;
  /** Default true. */
  readOnlyRoot?: boolean;
  /** The size of `/tmp`, which is the working directory. Default 100. */
  tmpfsMb?: number;
  /** Default 1. */
  cpus?: number;
  /** Processes and threads. Default 64. */
  maxProcesses?: number;
  /** Linux capabilities to keep. Default: none. */
  capabilities?: readonly string[];
  /** Default true. */
  noNewPrivileges?: boolean;
  /** Default: your own `uid:gid`, or `65534:65534` if you are root. */
  user?: string;
  /** Gets the lines of a pull or a build. Default: they go to standard error. */
  onProgress?(line: string): void;
}

const LABEL = "smolact.sandbox";
const NOBODY = "65534:65534";

/** Runs JavaScript on real Node, or Python, in a container of its own for each run. Needs the package `dockerode`. */
export class DockerExecutor implements Executor {
  readonly language: Executor["language"];
  readonly description: string;
  readonly hasImage?: boolean;
  readonly #options: DockerExecutorOptions;
  readonly #limits: Limits & { tmpfsMb: number; cpus: number; maxProcesses: number };
  readonly #mounts: Mount[];
  readonly #user: string;
  #engine?: Promise<Engine>;

  constructor(options: DockerExecutorOptions = {}) {
    this.#options = options;
    this.language = options.language ?? "javascript";
    this.hasImage = this.language === "javascript";
    this.#limits = resolveLimits({ ...DEFAULT_LIMITS, tmpfsMb: 100, cpus: 1, maxProcesses: 64 }, options);
    this.#mounts = resolveMounts(options.mounts);
    this.description = describeContainer(options, this.#mounts);
    this.#user = options.user ?? (process.getuid?.() ? `${process.getuid()}:${process.getgid?.()}` : NOBODY);
    if (options.dockerfile !== undefined && !/^\s*FROM\s/im.test(options.dockerfile)) {
      throw new TypeError("dockerfile is the text of a Dockerfile, with its FROM line, and not a path.");
    }
    const closed = this.#mounts.find(
      ({ hostPath, writable }) => !writable && (statSync(hostPath).mode & 0o5) !== 0o5,
    );
    if (closed && this.#user === NOBODY && process.platform === "linux") {
      throw new Error(
        `The container's user cannot read ${closed.hostPath}. Run chmod o+rx on it, or set the option "user".`,
      );
    }
  }

  open(options?: SandboxGlobals): Promise<Sandbox> {
    const mounts = this.#mounts;
    const uploads = mounts.filter((mount) => mount.writable);
    const start = (events: ContainerEvents): Promise<Container> => this.#start(events);
    return openContainer(
      {
        language: this.language,
        limits: this.#limits,
        mounts,
        uploads,
        guestLimitsMemory: false,
        start,
      },
      options,
    );
  }

  async #connect(): Promise<Engine> {
    const { prepareEngine } = await loadEngine();
    return prepareEngine(LABEL, this.#options);
  }

  async #configuration(image: string, isPodman: boolean): Promise<Docker.ContainerCreateOptions> {
    const { network, readOnlyRoot = true, capabilities = [], noNewPrivileges = true, env } = this.#options;
    const { memoryMb, cpus, maxProcesses, tmpfsMb, maxWriteBytes } = this.#limits;
    // Where the image has the folder already, the engine keeps that folder's mode, so the user has to own it.
    // Podman has its own option for that, and would also fill the folder with what the image has there.
    const ofEngine = isPodman ? "U,notmpcopyup" : `uid=${/^\d+/.exec(this.#user)?.[0] ?? 0}`;
    const tmpfs = (bytes: number): string =>
      `rw,exec,nosuid,nodev,mode=1777,${ofEngine},size=${Math.ceil(bytes)}`;
    const [writable, readOnly] = [true, false].map((flag) =>
      this.#mounts.filter((mount) => mount.writable === flag),
    ) as [Mount[], Mount[]];
    return {
      Image: image,
      Entrypoint: await supervisorCommand(this.language),
      Cmd: [],
      User: this.#user,
      WorkingDir: "/tmp",
      Env: Object.entries({ HOME: "/tmp", ...env }).map(([name, value]) => `${name}=${value}`),
      Labels: { [LABEL]: "" },
      // When the host lets go of standard input, for whatever reason, the supervisor ends and the container is removed.
      OpenStdin: true,
      StdinOnce: true,
      AttachStdin: true,
      HostConfig: {
        AutoRemove: true,
        NetworkMode: network ? "default" : "none",
        ReadonlyRootfs: readOnlyRoot,
        // Code writes to a copy in memory. Only plain files, within the quota, reach the host's folder.
        Tmpfs: {
          "/tmp": tmpfs(tmpfsMb * 2 ** 20),
          ...Object.fromEntries(writable.map(({ guestPath }) => [guestPath, tmpfs(maxWriteBytes)])),
        },
        Mounts: readOnly.map(({ hostPath, guestPath }) => ({
          Type: "bind",
          Source: hostPath,
          Target: guestPath,
          ReadOnly: true,
        })),
        Memory: Math.ceil(memoryMb * 2 ** 20),
        MemorySwap: Math.ceil(memoryMb * 2 ** 20),
        NanoCpus: Math.ceil(cpus * 1e9),
        PidsLimit: maxProcesses,
        CapDrop: ["ALL"],
        CapAdd: [...capabilities],
        SecurityOpt: noNewPrivileges ? ["no-new-privileges"] : [],
        // The engine would keep all that crosses, tool results included, in a file.
        LogConfig: { Type: "none", Config: {} },
      },
    };
  }

  async #start(events: ContainerEvents): Promise<Container> {
    this.#engine ??= this.#connect();
    const { docker, image, isPodman } = await this.#engine.catch((error) => {
      this.#engine = undefined;
      throw error;
    });
    const container = await docker.createContainer(await this.#configuration(image, isPodman));
    let socket: Socket | undefined;
    const destroy = async (): Promise<void> => {
      // A conflict means that the engine is removing it already.
      await container
        .remove({ force: true })
        .catch(
          (error) => error.statusCode === 409 && container.wait({ condition: "removed" }).catch(() => {}),
        );
      socket?.destroy();
    };
    try {
      const line = await attach(container);
      socket = line;
      const stdout = new PassThrough({ encoding: "utf8" });
      const stderr = new PassThrough({ encoding: "utf8" });
      let complaint = "";
      docker.modem.demuxStream(line, stdout, stderr);
      stdout.on("data", events.output);
      stderr.on("data", (text) => {
        complaint = (complaint + text).slice(-2000);
      });
      for (const event of ["end", "close", "error"])
        line.on(event, () => setImmediate(() => events.ended(complaint.trim())));
      await container.start();
      return {
        write: (text) => void line.write(text),
        keepAlive: (alive) => void (alive ? line.ref?.() : line.unref?.()),
        destroy,
      };
    } catch (cause) {
      await destroy();
      const needs = this.language === "python" ? "python3" : "node";
      throw new Error(`The container did not start. Does ${image} have ${needs}? ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}
