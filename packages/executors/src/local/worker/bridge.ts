import { decode, encode, ValueTooLargeError } from "@smolact/base/values";
import { toBytes, toText } from "../../bytes-node";
import { callPath, MountedFiles } from "../../files/disk-node";
import type { Files } from "../../files/files";
import { BROWSER_BUILD, GUEST_MODULES, refuseImport } from "../../javascript/imports";
import { findOperands } from "../../javascript/operands";
import type { Clock } from "../reads";
import { PATH_METHODS, type Services, URL_PARTS } from "../services";
import type { Settings } from "../settings";
import type { Region } from "../setup";
import { type Import, importKey, monotonicMs, type SandboxState } from "../turns";
import { lookUp, moduleSource, packageName, resolveModule } from "./packages-node";
import { format } from "./printing/format";
import type { Recorder } from "./recorder";
import { exactOffset, offsetOfLocal, zoneOffset } from "./region";
import { RegionalIntl } from "./regional-intl";

/** The services that steer a step, and the sandbox that they steer. */
export interface StepServices extends Pick<Services, "print" | "image" | "call" | "finish" | "unwind"> {
  readonly state: SandboxState;
  /** Those of the running block, which are the recorded ones if it is replayed. */
  readonly settings: Settings & Partial<Region>;
  wrote(path: string): void;
  diverged(reason: string): void;
}

/** Calls a method that the guest named, if it is on the list. */
function invoke(target: object, allowed: string[], method: string, args: unknown[]): unknown {
  if (!allowed.includes(method)) throw new TypeError(`${method} is not available.`);
  return Reflect.apply(Reflect.get(target, method), target, args);
}

/** Their answers can differ from one run, or one machine, to the next. */
const RECORDED = ["random", "files", "intl", "localize"];

/** Services that need nothing of the sandbox. */
const STATELESS = {
  format,
  operands: findOperands,
  url(input, base, part, value) {
    const url = new URL(input, base);
    if (part && URL_PARTS.includes(part)) Object.assign(url, { [part]: value });
    return Object.fromEntries(URL_PARTS.map((name) => [name, Reflect.get(url, name)]));
  },
  parseQuery: (query) => [...new URLSearchParams(query)],
  formatQuery: (pairs) => String(new URLSearchParams(pairs)),
  path(method, args) {
    if (!PATH_METHODS.includes(method)) throw new TypeError(`${method} is not available.`);
    return callPath(method, args);
  },
  toBytes,
  toText,
  decodeText: (bytes, label, options) => new TextDecoder(label, options).decode(bytes),
} satisfies Partial<Services>;

/**
 * The only way from the engine to the world. Besides the messages of a turn, all that can differ between
 * two runs of the same code comes in here: the clock, the locale, random bytes and files.
 */
export class Bridge {
  /** Set for a turn that is recorded or replayed. */
  recorder?: Recorder;
  readonly #services: Services;
  readonly #intl = new RegionalIntl(() => this.step.settings);
  readonly #imports = new Map<string, Import>();

  constructor(private readonly step: StepServices) {
    this.#services = {
      ...STATELESS,
      intl: this.#intl.intl,
      localize: this.#intl.localize,
      print: (text) => step.print(text),
      image: (source) => step.image(source),
      call: (id, name, input) => step.call(id, name, input),
      finish: (done) => step.finish(done),
      unwind: () => step.unwind(),
      random: (length) => crypto.getRandomValues(new Uint8Array(Math.min(length, 65_536))),
      files: (operation, args) => this.#files().perform(operation, args),
      resolve: (specifier, parent) => this.#resolve(specifier, parent),
    };
  }

  beginTurn(recorder?: Recorder): void {
    this.recorder = recorder;
    this.#imports.clear();
  }

  reading(clock: Clock, live: () => number): number {
    return this.recorder ? this.recorder.reading(clock, live) : live();
  }

  clock(monotonic: boolean): number {
    if (!monotonic) return this.reading("date", Date.now);
    const { state } = this.step;
    const live = monotonicMs() - state.openedAt;
    const elapsed = this.reading("elapsed", () => live);
    // After a replay this clock goes on from its last recorded reading, so a pause does not fire timers.
    if (Math.abs(elapsed - live) >= 1) state.openedAt += live - elapsed;
    return elapsed;
  }

  zone(seconds: number): number {
    return this.reading("zone", () => zoneOffset(seconds * 1000, this.step.settings.zone));
  }

  /** Recorded apart from `zone`, whose unit differs: in one list the two would alternate, and never form a run. */
  zoneOffset(ms: number, isLocal: number): number {
    const offset = isLocal ? offsetOfLocal : exactOffset;
    return this.reading("exactZone", () => offset(ms, this.step.settings.zone));
  }

  collate(setup: string, a: string, b: string): number {
    const live = this.#intl.collate(setup, a, b);
    return this.recorder ? this.recorder.order(live) : live;
  }

  moduleSource(id: string): string {
    return moduleSource(id);
  }

  /** Answers with an encoded `[ok, value]`. */
  request(service: keyof Services, encoded: string): string {
    const args = decode(encoded) as unknown[];
    const answer = this.#answer(service, args, encoded);
    this.recorder?.witness.saw(service, args, encoded, answer);
    // It is told from the answer, so that a write which is only replayed counts too.
    const path =
      service === "files" &&
      /^(write|rename)$/.test(String(args[0])) &&
      Object(args[1])[Number(args[0] === "rename")];
    if (typeof path === "string" && answer.startsWith("[true")) this.step.wrote(path);
    return answer;
  }

  #answer(service: keyof Services, args: unknown[], encoded: string): string {
    const live = (): string =>
      this.#outcome(() => invoke(this.#services, Object.keys(this.#services), service, args));
    if (!this.recorder || !RECORDED.includes(service)) return live();
    const [operation, given] = args as [keyof Files, unknown[]];
    if (service !== "files") return this.recorder.answer(service + encoded, live);
    if (/^(read|list|stat)$/.test(operation)) {
      const { state, settings } = this.step;
      return this.recorder.read(
        service + encoded,
        live,
        state.recordedFiles,
        settings.limits.maxRecordedBytes,
      );
    }
    const files = this.#files();
    return this.recorder.effect(
      service + encoded,
      () => String(files.sizeOf(given[0])),
      (before, again) =>
        again ? this.#outcome(() => files.complete(operation, given, Number(before))) : live(),
    );
  }

  #resolve(specifier: string, parent: string | null): string {
    const { settings, state } = this.step;
    // Code may call `require` in a loop, and the guest loads a module only once.
    const request = `${parent}\0${specifier}`;
    let found = this.#imports.get(request);
    if (!found) {
      found = lookUp(specifier, parent, settings);
      this.#imports.set(request, found);
      state.imports.set(importKey(found), found);
      if (GUEST_MODULES.includes(found.id ?? "")) return found.id as string;
      this.recorder?.imported(packageName(found), found.digest);
      // A recording may pin what was refused, but must not bring back a package that has been withdrawn.
      const name = specifier.replace(BROWSER_BUILD, "");
      if (found.id && parent === null && refuseImport(name, state.settings.authorizedImports))
        this.step.diverged(`The import "${specifier}" is no longer allowed.`);
    }
    // One that failed is tried again for its error.
    return found.id ?? resolveModule(specifier, parent, settings);
  }

  #files(): MountedFiles {
    const { settings, state } = this.step;
    return new MountedFiles(settings.mounts, settings.limits, state.written);
  }

  /** Errors go without their stack, which names the host's files. */
  #outcome(work: () => unknown): string {
    try {
      return encode([true, work() ?? null], this.step.settings.limits.maxValueBytes);
    } catch (error) {
      return encode([false, error instanceof ValueTooLargeError ? { limit: error.message } : error]);
    }
  }
}
