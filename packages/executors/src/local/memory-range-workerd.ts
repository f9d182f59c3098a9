/** The app and all of its sandboxes share the 128 MB of an isolate. */
export const MEMORY = { usual: 32, most: 64 };
