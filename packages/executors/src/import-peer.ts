/** Loads an optional peer dependency, or says how to install it. */
export async function importPeer<T>(user: string, name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if (!/MODULE_NOT_FOUND/.test(String((cause as { code?: string }).code))) throw cause;
    throw new Error(`${user} needs the package "${name}". Run: npm install ${name}`, { cause });
  }
}
