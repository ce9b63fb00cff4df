import type { IncomingMessage, ServerResponse } from "node:http";
import { type App, Refusal } from "@evenhand/core";
import { chooseLanguage } from "@evenhand/core/people/accounts/language";
import { t } from "@evenhand/language";
import { isLanguage, LANGUAGES } from "@evenhand/language/languages";
import { actorOf } from "./caller";
import { storeOnDevice } from "./language";
import { replyJson } from "./reply";

export const onlyLanguages = () =>
  t("Send one of these language codes: {codes}.", { codes: Object.keys(LANGUAGES).join(", ") });

/** For this device, and for the mail of whoever is signed in. */
export async function switchLanguage(
  { app, request, response }: { app: App; request: IncomingMessage; response: ServerResponse },
  language: string,
) {
  if (!isLanguage(language)) throw new Refusal("invalid", onlyLanguages());
  const actor = await actorOf(app, request);
  if (actor) await chooseLanguage(app.db, actor.userId, language);
  storeOnDevice(app.settings, response, language);
  replyJson(response, 200, { language });
}
