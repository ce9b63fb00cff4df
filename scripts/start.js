import { buildAll } from "./steps/build.js";
import { install } from "./steps/install.js";
import { stopWithParent } from "./steps/stop-with-parent.js";

if (process.env.npm_lifecycle_event) stopWithParent();
install();
await buildAll();
// In this very process, so that signals need no passing on.
process.argv.splice(2, 0, "serve");
await import("../bin/evenhand.js");
