import { z } from "zod";

/** Control characters, the marks that reverse the direction of text, and halves of a character. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;

const atMost = (max: number) => z.string().max(max, `Use at most ${max.toLocaleString("en")} characters.`);

export const line = (max: number, whenEmpty: string) =>
  z
    .string({ error: whenEmpty })
    .transform((text) => text.replace(UNPRINTABLE, "").replace(/\s+/g, " ").trim().normalize("NFC"))
    .pipe(atMost(max).min(1, whenEmpty));

export const paragraph = (max: number) =>
  z
    .string()
    .transform((text) => text.replace(UNPRINTABLE, "").trim().normalize("NFC"))
    .pipe(atMost(max));

const NOT_AN_ADDRESS = "Enter an e-mail address, such as name@example.org.";

export const email = z
  .string({ error: NOT_AN_ADDRESS })
  .trim()
  .toLowerCase()
  .pipe(z.email(NOT_AN_ADDRESS).max(254, NOT_AN_ADDRESS));

export const id = z.string().regex(/^[0-9a-z]{1,40}$/, "This address is not complete.");

export const token = z.string().max(200);
