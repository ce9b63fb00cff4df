export { packageRoot } from "@evenhand/db/package-root";
export { issueOperatorCode } from "./accounts/codes";
export { type App, openApp } from "./app";
export { Refusal } from "./refusal";
export { readSettings, type Settings, SettingsError } from "./settings";
