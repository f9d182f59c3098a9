import type { NextConfig } from "next";

// smolact needs no setting. This one keeps Next.js from taking the clone around this folder for the app.
export default { turbopack: { root: import.meta.dirname } } satisfies NextConfig;
