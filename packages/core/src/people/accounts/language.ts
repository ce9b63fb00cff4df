import type { Tx } from "@evenhand/db";
import { isLanguage, type Language } from "@evenhand/language/languages";
import { askedLanguage } from "@evenhand/language/reader";
import type { Actor } from "../../access/actor";

/** Stores the language that the request under way has named, unless the person has ever chosen one. */
export async function noteLanguage(db: Tx, { userId, language: known }: Pick<Actor, "userId" | "language">) {
  const language = askedLanguage();
  if (language && language !== known)
    await db.user.updateMany({ where: { id: userId, languageChosen: false }, data: { language } });
}

export async function chooseLanguage(db: Tx, userId: string, language: Language) {
  await db.user.updateMany({ where: { id: userId }, data: { language, languageChosen: true } });
}

/** Only a choice follows a person to a new device. Otherwise its browser knows best. */
export async function chosenLanguage(db: Tx, userId: string) {
  const user = await db.user.findFirst({ where: { id: userId, languageChosen: true }, select: { language: true } });
  return isLanguage(user?.language) ? user.language : undefined;
}
