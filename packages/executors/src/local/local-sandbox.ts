import type { BlockOptions, CodeResult, Sandbox, SandboxGlobals } from "../executor";
import { GuestSandbox } from "../protocol/guest-sandbox";
import { loadGuest } from "./build";
import { engineError } from "./host";
import { LocalGuest } from "./local-guest";
import { pack, unpack } from "./saved-sandbox";
import type { Settings } from "./settings";
import { limitsOf, recordedSetup } from "./setup";
import type { SavedGuest } from "./turns";

/** A sandbox of `LocalExecutor`, which can be saved as bytes and opened from them. */
export class LocalSandbox implements Sandbox {
  #sandbox!: GuestSandbox;
  #guest!: LocalGuest;

  private constructor(private readonly settings: Settings) {}

  static async open(settings: Settings, globals?: SandboxGlobals, saved?: SavedGuest): Promise<LocalSandbox> {
    const local = new LocalSandbox(settings);
    // Shared with the threads, so that the quota holds even when one is ended in the middle of a step.
    const Memory = settings.mounts.length > 0 ? SharedArrayBuffer : ArrayBuffer;
    const written = new Float64Array(new Memory(8) as ArrayBufferLike).fill(saved?.written ?? 0);
    let first = saved;
    local.#sandbox = await GuestSandbox.open(
      {
        ...settings,
        limitsFor(tape) {
          const setup = recordedSetup(tape);
          return setup && limitsOf(setup);
        },
        start(listener) {
          local.#guest = new LocalGuest(settings, written, listener, first);
          first = undefined;
          return local.#guest;
        },
      },
      globals,
    );
    return local;
  }

  static async restore(
    settings: Settings,
    bytes: Uint8Array,
    functions: SandboxGlobals["functions"],
  ): Promise<LocalSandbox | undefined> {
    await loadGuest().catch((cause) => Promise.reject(engineError(cause)));
    const saved = unpack(bytes, settings);
    if (!saved) return undefined;
    const local = await LocalSandbox.open(settings, { functions }, saved.guest);
    local.#sandbox.adopt(saved.host);
    if (await local.#guest.importsAreUnchanged()) return local;
    await local.close();
    return undefined;
  }

  run(code: string, options?: BlockOptions): Promise<CodeResult> {
    return this.#sandbox.run(code, options);
  }

  save(maxBytes: number): Promise<Uint8Array | undefined> {
    return this.#sandbox.between(async (host) => {
      const guest = await this.#guest.save(maxBytes);
      return guest && pack({ host, guest }, this.settings, maxBytes);
    });
  }

  close(): Promise<void> {
    return this.#sandbox.close();
  }
}
