import { BROWSER_BUILD, GUEST_MODULES, refuseImport } from "../../javascript/imports";
import { digest, packageChange } from "../reads";
import type { Settings } from "../settings";
import type { TurnTape } from "../turns";
import { moduleFile, specifiersIn } from "./module-files-node";
import { lookUp } from "./packages-node";

// A block may import a package only after its pause, when it is too late to diverge. So what it names is checked ahead.

/** A digest of a module's text and of all that it names in turn. Empty if it is not found. */
function digestOfTree(specifier: string, settings: Settings): string {
  const imports = [lookUp(specifier, null, settings)];
  const browserBuild = lookUp(BROWSER_BUILD + specifier, null, settings);
  if (browserBuild.id) imports.push(browserBuild);
  const visited = new Set<string>(GUEST_MODULES);
  for (const { id } of imports) {
    if (!id || visited.has(id)) continue;
    visited.add(id);
    for (const name of moduleFile(id).specifiers) imports.push(lookUp(name, id, settings));
  }
  return imports[0]?.id ? digest(imports.map((each) => each.digest).join()) : "";
}

/** For a new block, gives the digests to record. For one that goes on, says what has changed since. */
export function checkNamedModules(
  code: string,
  settings: Settings,
  tape?: TurnTape,
): { named?: Record<string, string>; change?: string } {
  if (!tape?.pinned) return {};
  for (const [name, before] of Object.entries(tape.named ?? {})) {
    const now = digestOfTree(name, settings);
    if (now !== before) return { change: packageChange(name, before, now) };
  }
  if (tape.evidence.length > 0) return {};
  const names = specifiersIn(code).filter(
    (name) =>
      !refuseImport(name, settings.authorizedImports) && !GUEST_MODULES.includes(name.replace(/^node:/, "")),
  );
  if (names.length === 0) return {};
  return { named: Object.fromEntries(names.map((name) => [name, digestOfTree(name, settings)])) };
}
