// npm test: the quick checks first, so that a slip shows early.
import { buildAll, generateClient } from "./steps/build.js";
import { install } from "./steps/install.js";
import { runNode, tool } from "./steps/run.js";

install();
await generateClient();
console.log("Linting…");
runNode([tool("@biomejs/biome", "biome"), "check", "--error-on-warnings", "."]);
console.log("Checking types…");
runNode([tool("typescript", "tsc"), "-p", "."]);
await buildAll();
runNode([tool("vitest"), "run", "--project=unit", "--project=integration"]);
runNode([tool("@playwright/test", "playwright"), "test"], { E2E_REDIS: "1" });
