import { lazily } from "@smolact/base";
import type { Executor, Sandbox, SandboxGlobals } from "../executor";
import { describeMounts, type Mount, type Mounts } from "../files/mounts";
import type { Limits } from "../limits";

const loadLauncher = /* @__PURE__ */ lazily(() => import("./remote-launcher"));

/** A running supervisor, in a container or a remote machine. */
export interface Container {
  write(text: string): void;
  /** Whether the container should keep this process alive. */
  keepAlive?(alive: boolean): void;
  /** Whether text is held up on the network. That time is not the guest's. */
  inTransit?(): boolean;
  destroy(): Promise<void>;
}

export interface ContainerEvents {
  output(text: string): void;
  /** `detail` is what the supervisor wrote to standard error, or why the line to it broke. */
  ended(detail: string): void;
}

/** Options that `DockerExecutor` and `E2BExecutor` share. */
export interface RemoteOptions extends Partial<Limits> {
  /** Default `"javascript"`. */
  language?: Executor["language"];
  /** npm or pip packages to install first. */
  packages?: readonly string[];
  /** Host folders for the code. What it writes to a writable one comes back after each step. */
  mounts?: Mounts;
  /** Environment variables. None of the host's are passed on. */
  env?: Record<string, string>;
  /** Lets code reach the network. Default false. */
  network?: boolean;
}

/** All that a remote sandbox needs to know of its executor. */
export interface ContainerPlan {
  language: Executor["language"];
  limits: Limits;
  mounts: Mount[];
  /** The mounts whose files have to be sent. */
  uploads: Mount[];
  /** The guest has to limit its own memory, as the container does not. */
  guestLimitsMemory: boolean;
  start(events: ContainerEvents): Promise<Container>;
}

/** Opens a sandbox in a container. What talks to one is loaded only now. */
export async function openContainer(plan: ContainerPlan, globals?: SandboxGlobals): Promise<Sandbox> {
  const { openRemote } = await loadLauncher();
  return openRemote(plan, globals);
}

/** The source of a program that runs inside a container. */
export async function program(
  language: Executor["language"],
  role: "relay" | "supervisor" | "guest",
): Promise<string> {
  const { default: programs } = await import("#sandbox/containers.cjs");
  return programs[language][role];
}

async function commandOf(language: Executor["language"], role: "relay" | "supervisor"): Promise<string[]> {
  const source = await program(language, role);
  return language === "python" ? ["python3", "-c", source] : ["node", "-e", source];
}

/** The command that starts a supervisor. It needs no file and no shell. */
export function supervisorCommand(language: Executor["language"]): Promise<string[]> {
  return commandOf(language, "supervisor");
}

/** The command that starts a supervisor behind a relay, for a line that can be cut. */
export async function relayCommand(language: Executor["language"]): Promise<string[]> {
  return [...(await commandOf(language, "relay")), ...(await supervisorCommand(language))];
}

/** Checks the shared options, and gives the sentence that tells the model of them. */
export function describeContainer(
  { language = "javascript", packages = [], network }: RemoteOptions,
  mounts: Mount[],
): string {
  if (language !== "javascript" && language !== "python")
    throw new RangeError(`language is "${language}", but must be "javascript" or "python".`);
  if (
    !Array.isArray(packages) ||
    packages.some((name) => typeof name !== "string" || !/^[^\s-][^\n]*$/.test(name))
  ) {
    throw new TypeError('packages must be a list of names, such as ["lodash@4"] or ["pandas>=2"].');
  }
  return [
    language === "python" ? "The standard library is there." : "This is real Node, with all of its modules.",
    packages.length > 0 && `Installed: ${packages.join(", ")}.`,
    network ? "The network is open." : "There is no network.",
    mounts.length > 0 && `Folders: ${describeMounts(mounts)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
