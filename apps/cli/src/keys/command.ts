import type { Command } from "commander";
import { operatorAction } from "../operator-action";

export function addKeyCommands(program: Command): void {
  const keys = program.command("keys").description("make or rotate the server's secrets");
  keys
    .command("new")
    .description("print fresh secrets, in the form of a .env file")
    .action(operatorAction(async () => (await import("./keys")).printNewSecrets()));
  keys
    .command("rotate")
    .description("seal and sign with new keys from now on; the old ones still open what they sealed")
    .action(operatorAction(async () => (await import("./keys")).rotateKeys()));
}
