import type { Tape } from "../executor";
import { refuseImport } from "../javascript/imports";
import { DEFAULT_LOCAL_LIMITS, type LocalLimits, mountNames, type Settings } from "./settings";

/** Of the guest. It rises when code can tell a change, so that a recorded block replays in the guest that it had. */
export const EDITION = 2;

/** The default locale and the time zone. */
export interface Region {
  locale: string;
  zone: string;
}

/** What a block ran under, as the first entry of its tape has it. Empty parts are left out. */
export interface Setup extends Region {
  /** Those that are not at their default. JSON has no infinity, so that is null. */
  limits?: Partial<Record<keyof LocalLimits, number | null>>;
  imports?: string[];
  mounts?: string[];
  /** 1 if it is left out. */
  edition?: number;
}

/** What a recorded block runs under, in the place of the executor's settings. */
export interface Pinned extends Pick<Settings, "limits" | "authorizedImports">, Partial<Region> {
  edition: number;
}

let region: { of?: string; value: Region } | undefined;

function currentRegion(): Region {
  // Only a change of TZ changes either in a running process.
  const TZ = globalThis.process?.env?.TZ;
  if (region && region.of === TZ) return region.value;
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  region = { of: TZ, value: { locale, zone: timeZone && isZone(timeZone) ? timeZone : `TZ=${TZ}` } };
  return region.value;
}

function isZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export function setupOf({ limits, authorizedImports, mounts }: Settings): Setup {
  const changed = Object.entries(limits)
    .filter(([name, value]) => value !== DEFAULT_LOCAL_LIMITS[name as keyof LocalLimits])
    .map(([name, value]) => [name, Number.isFinite(value) ? value : null]);
  return {
    ...currentRegion(),
    edition: EDITION,
    ...(changed.length > 0 && { limits: Object.fromEntries(changed) }),
    ...(authorizedImports.length > 0 && { imports: authorizedImports }),
    ...(mounts.length > 0 && { mounts: mountNames(mounts) }),
  };
}

/** A tape that is empty, or of release 0.1.0, has none. */
export function recordedSetup(tape?: Tape): Setup | undefined {
  return (tape?.recorded[0] as { setup?: Setup } | undefined)?.setup;
}

export function limitsOf(setup: Setup): LocalLimits {
  const changed = Object.entries(setup.limits ?? {}).map(([name, value]) => [name, value ?? Infinity]);
  return { ...DEFAULT_LOCAL_LIMITS, ...Object.fromEntries(changed) };
}

/** The locale and the zone are there only if they are not those of this process. */
export function pin(setup: Setup): Pinned {
  const { locale, zone } = currentRegion();
  return {
    edition: setup.edition ?? 1,
    limits: limitsOf(setup),
    authorizedImports: setup.imports ?? [],
    locale: setup.locale === locale ? undefined : setup.locale,
    zone: setup.zone === zone || !isZone(setup.zone) ? undefined : setup.zone,
  };
}

/** Why a block that was begun under `setup` cannot go on under these settings, if it cannot. */
export function obstacle(setup: Setup, settings: Settings): string | undefined {
  const [before, now] = [setup.mounts ?? [], mountNames(settings.mounts)].map((names) => names.join(", "));
  if (before !== now) return `The mounts have changed from ${before || "none"} to ${now || "none"}.`;
  const withdrawn = setup.imports?.find(
    (name) =>
      !settings.authorizedImports.includes(name) &&
      refuseImport(name.replace(/\/\*$/, ""), settings.authorizedImports),
  );
  if (withdrawn) return `The import "${withdrawn}" is no longer allowed.`;
  if (setup.zone !== currentRegion().zone && !isZone(setup.zone))
    return `The time zone has changed, and "${setup.zone}" is not known here.`;
  return undefined;
}
