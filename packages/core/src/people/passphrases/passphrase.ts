import { t } from "@evenhand/language";
import { z } from "zod";
import { Refusal } from "../../platform/refusal";
import { hashPassword, passwordMatches } from "../accounts/passwords";

const SHORTEST = 8;
/** Over 150 years of the tries that a seat allows. */
const FEWEST_GUESSES = 1e6;
/** The estimate slows down on long text, and the start is enough to judge by. */
const JUDGED_LENGTH = 32;

export const typedPassphrase = z
  .string({ error: () => t("Enter your passphrase.") })
  .max(200, { error: () => t("A passphrase has at most 200 characters.") })
  .regex(/\S/, { error: () => t("Enter your passphrase.") });

/** Phones add capitals, spaces and curly quotes unasked, so none of these counts. */
const folded = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, "")
    .replace(/[‘’“”„"]/g, "'");

async function loadEstimator() {
  const [{ ZxcvbnFactory }, { dictionary, adjacencyGraphs }] = await Promise.all([
    import("@zxcvbn-ts/core"),
    import("@zxcvbn-ts/language-common"),
  ]);
  return new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });
}

let estimator: ReturnType<typeof loadEstimator> | undefined;

interface KnownToHost {
  name: string;
  email: string | null;
  title: string;
  hostName: string;
}

/** Refuses what the host would try first: common passwords, dates, and the names on the invitation. */
export async function requireHardToGuess(passphrase: string, { name, email, title, hostName }: KnownToHost) {
  if ([...passphrase.trim()].length < SHORTEST) {
    throw Refusal.at(
      "passphrase",
      t(
        "A passphrase needs at least {count, plural, one {# character} other {# characters}}. Two or three words will do.",
        { count: SHORTEST },
      ),
    );
  }
  // Untranslated: words to guess with.
  const known = [name, email ?? "", title, hostName, "evenhand passphrase"]
    .flatMap((text) => [text, ...text.split(/[^\p{L}\p{N}]+/u)])
    .map((text) => folded(text).slice(0, JUDGED_LENGTH))
    .filter(Boolean);
  estimator ??= loadEstimator();
  if ((await estimator).check(folded(passphrase).slice(0, JUDGED_LENGTH), known).guesses < FEWEST_GUESSES) {
    throw Refusal.at(
      "passphrase",
      t("That passphrase is too easy to guess. Try three unrelated words, with no names or dates."),
    );
  }
}

export async function hashNewPassphrase(passphrase: string, seat: KnownToHost) {
  await requireHardToGuess(passphrase, seat);
  return hashPassword(folded(passphrase));
}

export const passphraseMatches = (passphrase: string, hash: string | null | undefined) =>
  passwordMatches(folded(passphrase), hash);
