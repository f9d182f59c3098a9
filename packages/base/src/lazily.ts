/**
 * Wraps an `import()`, which is slow to repeat. It keeps the module and not the promise, since on workerd a promise
 * belongs to one request, and so that a load which failed is tried again. Mark the call as pure, or an app's bundle
 * keeps the module even where nothing uses it.
 */
export function lazily<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let module: Module | undefined;
  return async () => {
    module ??= await load();
    return module;
  };
}
