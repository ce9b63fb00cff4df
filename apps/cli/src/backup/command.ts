import type { Command } from "commander";
import { operatorAction } from "../operator-action";

export function addBackupCommands(program: Command): void {
  program
    .command("backup")
    .description("write the database and the data folder's secrets to one file; the server may keep running")
    .argument("<file>", "the file to make, such as evenhand.backup")
    .action(operatorAction(async (file: string) => (await import("./backup")).backup(file)));
  program
    .command("restore")
    .description("fill an empty data folder or database from a backup")
    .argument("<file>", "a file made by `evenhand backup`")
    .action(operatorAction(async (file: string) => (await import("./backup")).restore(file)));
}
