import { issueOperatorCode, readSettings } from "@evenhand/core";
import { withCleanup } from "../cleanup";
import { reachDatabase } from "../data-folder/open";
import { prepareDatabase } from "./prepare-database";

export function resetPassword(email: string): Promise<void> {
  return withCleanup(async (cleanup) => {
    await prepareDatabase(await reachDatabase(cleanup));
    const code = await issueOperatorCode(readSettings(process.env), email);
    console.log(`One-time code for ${email}: ${code}`);
    console.log("They enter it on the sign-in page, and then choose a new password on their account page.");
  });
}
