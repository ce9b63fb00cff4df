import type { Kind, RuleOf } from "@evenhand/engine/rules";

/** What the pages and papers that every kind shares say of one. Functions, so that each is in the reader's language. */
export interface KindWords<K extends Kind> {
  name(): string;
  /** For a host who is choosing. */
  meaning(): string;
  /** The rules that the site offers. It recommends the first. */
  rules: readonly [RuleOf<K>, ...RuleOf<K>[]];
  /** On an invitation: what the person will be asked. */
  invitation(): { title: string; text: string };
  /** What the result makes public of an answer, if anything. */
  givesAway(): string | undefined;
  /** Where an answer can become public: one sentence that says so, and who can read it. */
  beforehand?(): string;
  /** To somebody whose turn it is. */
  question(): { title: string; text: string };
  /** On paper, where that is more than a number for each item: boxes to tick, a field to fill in, and one for all items. */
  sheet?(): { how: string; boxes: string[]; field?: string; last?: string };
  /** Beside a person’s name, given everybody’s shares. Nothing where it goes without saying. */
  part(shares: number, all: number[]): string | undefined;
  /** Such as “3 rooms”, where the items are no things. */
  counted?(items: number): string;
  /** After the result, where a swap is not of things: the button that offers one. */
  swapping?(): string;
  /** Above the signatures on the group's paper. */
  signing(): string;
}
