import type { NextConfig } from "next";

// smolact needs no setting. These keep Next.js from reading the clone around this folder, and from adding files to it.
export default {
  turbopack: { root: import.meta.dirname },
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
