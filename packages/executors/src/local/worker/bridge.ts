import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { MountedFiles } from "../../files/mounted-files";
import { decode } from "../../values/decode";
import { encode, ValueTooLargeError } from "../../values/encode";
import { PATH_METHODS, type Services, URL_PARTS } from "../services";
import { monotonicMs, type SandboxState } from "../turns";
import { format } from "./format";
import { intl, localize } from "./intl";
import { moduleSource, resolveModule } from "./packages";

/** The services that steer a step, and the sandbox that they steer. */
export interface StepServices extends Pick<Services, "print" | "call" | "finish" | "unwind"> {
  readonly state: SandboxState;
}

/** Calls a method that the guest named, if it is on the list. */
function invoke(target: object, allowed: string[], method: string, args: unknown[]): unknown {
  if (!allowed.includes(method)) throw new TypeError(`${method} is not available.`);
  return Reflect.apply(Reflect.get(target, method), target, args);
}

/** Services whose answer depends on their arguments alone. */
const PURE = {
  format,
  intl,
  localize,
  url(input, base, part, value) {
    const url = new URL(input, base);
    if (part && URL_PARTS.includes(part)) Object.assign(url, { [part]: value });
    return Object.fromEntries(URL_PARTS.map((name) => [name, Reflect.get(url, name)]));
  },
  parseQuery: (query) => [...new URLSearchParams(query)],
  formatQuery: (pairs) => String(new URLSearchParams(pairs)),
  path(method, args) {
    // These two would fall back on the host's working directory. The guest's is the root.
    if (method === "resolve") return posix.resolve("/", ...(args as string[]));
    const rooted = method === "relative" ? args.map((path) => posix.resolve("/", path as string)) : args;
    return invoke(posix, PATH_METHODS, method, rooted);
  },
  toBytes: (text, encoding) => new Uint8Array(Buffer.from(text, encoding as BufferEncoding)),
  toText: (bytes, encoding) => Buffer.from(bytes).toString(encoding as BufferEncoding),
  decodeText: (bytes, label, options) => new TextDecoder(label, options).decode(bytes),
} satisfies Partial<Services>;

/**
 * The only way from the engine to the world. Besides the messages of a turn, all that can differ between
 * two runs of the same code comes in here: the clock, random bytes and files.
 */
export class Bridge {
  readonly #services: Services;

  constructor(private readonly step: StepServices) {
    this.#services = {
      ...PURE,
      print: (text) => step.print(text),
      call: (id, name, input) => step.call(id, name, input),
      finish: (done) => step.finish(done),
      unwind: () => step.unwind(),
      random: (length) => new Uint8Array(randomBytes(Math.min(length, 65_536))),
      files: (operation, args) => {
        const { settings, written } = step.state;
        return new MountedFiles(settings.mounts, settings.limits, written).perform(operation, args);
      },
      resolve: (specifier, parent) => resolveModule(specifier, parent, step.state.settings),
    };
  }

  clock(monotonic: boolean): number {
    return monotonic ? monotonicMs() - this.step.state.openedAt : Date.now();
  }

  moduleSource(id: string): string {
    return moduleSource(id);
  }

  /** Answers with an encoded `[ok, value]`. Errors go without their stack, which names the host's files. */
  request(service: keyof Services, args: string): string {
    try {
      const value = invoke(this.#services, Object.keys(this.#services), service, decode(args) as unknown[]);
      return encode([true, value ?? null], this.step.state.settings.limits.maxValueBytes);
    } catch (error) {
      if (error instanceof ValueTooLargeError)
        this.step.finish({ error: { kind: "limit", message: error.message } });
      return encode([false, error]);
    }
  }
}
