import { resolve } from "node:path";

/** @type {import("next").NextConfig} */
const config = {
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
