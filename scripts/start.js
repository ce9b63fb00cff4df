import { buildAll } from "./steps/build.js";
import { install } from "./steps/install.js";

install();
await buildAll();
// In this very process, so that signals need no passing on.
process.argv.splice(2, 0, "serve");
await import("../bin/evenhand.js");
