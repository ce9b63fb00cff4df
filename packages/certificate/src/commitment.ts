import type { Rule } from "@evenhand/engine/types";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";

/** What everybody knows before giving values. A seat is a position in `people`, from 0. */
export interface Setup {
  id: string;
  revision: number;
  title: string;
  rule: Rule;
  people: { name: string; shares: number }[];
  /** The items in the calculation. */
  items: { name: string; quantity: number; divisible: boolean }[];
  /** Items given to a seat in advance, which stay out of the calculation. */
  agreed: { name: string; quantity: number; person: number }[];
}

/** What a commitment hides. Each of `values` is a whole number of 10^-`decimals`. */
export interface Opening {
  values: number[];
  decimals: number;
  salt: string;
}

export const SALT_BYTES = 16;

/** The UTF-8 bytes of the RFC 8785 form. */
export function canonicalBytes(value: object): Uint8Array {
  return utf8ToBytes(canonicalize(value) as string);
}

/** SHA-256 of the canonical form, in hex. Every caller includes a `format`, so no hash can stand for another kind. */
export function digest<Value extends { format: string }>(value: Value): string {
  return bytesToHex(sha256(canonicalBytes(value)));
}

/** Only the fields of the format, so that a richer object neither changes the fingerprint nor gets published. */
export function plainSetup({ id, revision, title, rule, people, items, agreed }: Setup): Setup {
  return {
    id,
    revision,
    title,
    rule,
    people: people.map(({ name, shares }) => ({ name, shares })),
    items: items.map(({ name, quantity, divisible }) => ({ name, quantity, divisible })),
    agreed: agreed.map(({ name, quantity, person }) => ({ name, quantity, person })),
  };
}

export function setupFingerprint(setup: Setup): string {
  return digest({ format: "evenhand-setup", version: 1, setup: plainSetup(setup) });
}

export function newSalt(): string {
  return bytesToHex(randomBytes(SALT_BYTES));
}

export function commit(fingerprint: string, seat: number, { values, decimals, salt }: Opening): string {
  return digest({ format: "evenhand-commitment", version: 1, setup: fingerprint, seat, values, decimals, salt });
}

/** The tie-breaking seed, from the commitments in order of seat. */
export function seedFrom(commitments: readonly string[]): string {
  return digest({ format: "evenhand-seed", version: 1, commitments });
}
