import { needsNode } from "@smolact/base";
import { refuseImport } from "../../javascript/imports";
import type { Settings } from "../settings";
import type { Import } from "../turns";

// There is no disk here, so every import fails. One that is not allowed fails as it does on Node.

/** Throws why the module cannot be had. */
export function resolveModule(specifier: string, _parent: string | null, settings: Settings): string {
  const refusal = refuseImport(specifier, settings.authorizedImports);
  if (refusal) throw Object.assign(new Error(refusal), { code: "ERR_FORBIDDEN" });
  throw needsNode(`Importing "${specifier}"`);
}

/** No module has been resolved, so none has a source. */
export function moduleSource(_id: string): string {
  throw needsNode("Loading a package");
}

/** An import that has failed. */
export function lookUp(specifier: string, parent: string | null): Import {
  return { specifier, parent, digest: "" };
}

/** Whether each of these imports failed where it was first tried, too. */
export function areUnchanged(imports: Iterable<Import>): boolean {
  return [...imports].every(({ id }) => id === undefined);
}

/** The package that an import reaches into. */
export function packageName({ specifier }: Import): string {
  return /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
}
