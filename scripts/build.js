// npm run build [-- --no-pages]: makes whatever is missing or older than its sources.
import { buildAll, buildCommand } from "./steps/build.js";
import { install } from "./steps/install.js";

install();
await (process.argv.includes("--no-pages") ? buildCommand() : buildAll());
