import { buildCommand } from "../scripts/steps/build.js";

export default () => buildCommand();
