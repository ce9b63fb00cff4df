import { type Command, Option } from "commander";
import { operatorAction } from "../operator-action";

export function addServerCommands(program: Command): void {
  const run = () => import("./run");
  program
    .command("serve")
    .description("run the site and the worker, with an embedded Postgres unless DATABASE_URL is set")
    .addOption(new Option("--dev", "compile pages on demand").hideHelp())
    .action(operatorAction(async ({ dev = false }) => (await run()).serve(dev)));
  program
    .command("web")
    .description("run the site alone; start as many as you need")
    .action(operatorAction(async () => (await run()).web()));
  program
    .command("worker")
    .description("run a worker alone; start as many as you need")
    .action(operatorAction(async () => (await run()).worker()));
  program
    .command("reset-password")
    .description("print a one-time sign-in code for somebody who forgot their password")
    .argument("<email>", "the account's address")
    .action(operatorAction(async (email: string) => (await import("./reset-password")).resetPassword(email)));
}
