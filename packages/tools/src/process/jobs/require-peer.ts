import { createRequire } from "node:module";
import { resolve } from "node:path";

/** Finds peers from where the program is: its file or, in a bundled app, "-" in the working folder. */
export const requirePeer = createRequire(resolve(process.argv[1] ?? "-"));
