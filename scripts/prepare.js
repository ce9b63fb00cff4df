// npm runs this before it packs, which includes installing from a git URL, and also after every install in a checkout,
// where nothing is to be built yet.
import { realpathSync } from "node:fs";
import { buildAll } from "./steps/build.js";
import { install } from "./steps/install.js";
import { root } from "./steps/run.js";

const { npm_command, npm_config_local_prefix = root } = process.env;
const inOwnFolder = realpathSync(npm_config_local_prefix) === realpathSync(root);

if (!inOwnFolder || npm_command === "pack" || npm_command === "publish") {
  install();
  await buildAll();
}
