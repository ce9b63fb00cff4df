import { resolve } from "node:path";
import type { NextConfig } from "next";

const config: NextConfig = {
  // `npm test` checks types once for all workspaces.
  typescript: { ignoreBuildErrors: true },
  // Photos are resized on upload and served to members only, which the optimiser's cache would undo.
  images: { unoptimized: true },
  turbopack: { root: resolve(import.meta.dirname, "../..") },
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
};

export default config;
