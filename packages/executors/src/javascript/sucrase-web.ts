let sucrase: typeof import("sucrase") | undefined;
let wanted = false;

/** The TypeScript stripper, which `prepareSucrase` has fetched. */
export function loadSucrase(): typeof import("sucrase") {
  wanted = true;
  if (!sucrase) throw new Error("The TypeScript stripper has not been loaded.");
  return sucrase;
}

/** Parsing cannot wait for an import, so it is tried ahead. The stripper is fetched if `trial` asks for it. */
export function prepareSucrase(trial: () => unknown): Promise<void> | undefined {
  if (sucrase) return undefined;
  try {
    trial();
  } catch {
    // The real parse reports what is wrong with the code.
  }
  return wanted ? fetchSucrase() : undefined;
}

async function fetchSucrase(): Promise<void> {
  sucrase = await import("sucrase");
}
