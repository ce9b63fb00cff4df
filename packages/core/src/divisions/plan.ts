import { ALL_RULES, HUNDREDTHS, LIMITS, type Rule } from "@evenhand/engine";
import { MAX_MINUTES } from "@evenhand/engine/chores/task";
import { gcd, sum } from "@evenhand/engine/exact";
import { RULE_TRAITS } from "@evenhand/engine/rules";
import { t } from "@evenhand/language";
import { nameKey, placeKey } from "@evenhand/sheets/names";
import { z } from "zod";
import { email, id, line, lineOrNull, paragraph } from "../platform/text-fields";
import type { ListedItem } from "./listing/listed-item";
import { ownId } from "./own-id";
import { MAX_ITEM_PHOTOS, tooManyForItem } from "./photos/limits";
import { amount, type Terms, termsSchema } from "./terms";

const count = (max: number) => {
  const error = () => t("Enter a whole number from 1 to {max, number}.", { max });
  return z.int({ error }).min(1, { error }).max(max, { error });
};

const rowIds = {
  /** Absent for a new row. */
  id: id.optional(),
  /** The id that a new row is to get, so that a client whose answer was lost can tell whether it is stored. */
  newId: ownId.optional(),
};

const NOT_AN_AMOUNT = {
  error: () => t("Enter an amount such as 1200.50 or -300, with up to 12 digits and 4 decimals."),
};
const signedAmount = z.string(NOT_AN_AMOUNT).regex(/^-?\d{1,12}(\.\d{1,4})?$/, NOT_AN_AMOUNT);

const person = z.object({
  ...rowIds,
  name: line(80, () => t("Enter a name.")),
  email: z
    .union([z.literal("").transform(() => null), email], {
      error: () => t("Enter an e-mail address, or leave this empty."),
    })
    .nullable()
    .default(null),
  shares: count(1000).default(1),
  /** In an estate: what they had in advance. Below 0 it is a credit. */
  gift: signedAmount.nullable().optional(),
  outsideGifts: z.boolean().optional(),
  /** The host's own seat. Read only for a new person, or while the division is a draft. */
  isMe: z.boolean().default(false),
});

export const MAX_NOTE = 500;
export const MOST_AT_ONCE = 100;

export const ITEM_FIELDS = {
  name: line(120, () => t("Enter a name.")),
  room: lineOrNull(80),
  note: paragraph(MAX_NOTE),
  quantity: count(LIMITS.maxUnits),
  price: amount.nullable(),
};

export const photoList = z
  .array(id)
  .max(MAX_ITEM_PHOTOS, { error: tooManyForItem })
  .transform((ids) => [...new Set(ids)]);

const item = z.object({
  ...rowIds,
  name: ITEM_FIELDS.name,
  room: ITEM_FIELDS.room.optional(),
  note: ITEM_FIELDS.note.default(""),
  quantity: ITEM_FIELDS.quantity.default(1),
  divisible: z.boolean().default(false),
  price: ITEM_FIELDS.price.default(null),
  /** In an estate: a loan that goes with it. */
  debt: ITEM_FIELDS.price.optional(),
  /** In a rota. `only` has positions in `people`. */
  task: z
    .object({
      minutes: count(MAX_MINUTES),
      whole: z.boolean().default(false),
      only: z.array(z.int().min(0)).max(LIMITS.maxPeople).nullable().default(null),
    })
    .nullable()
    .optional(),
  photoIds: photoList.optional(),
  /** Released, and read only without `photoIds`. */
  photoId: id.nullable().optional(),
  furtherPhotoIds: photoList.optional(),
  /** The position in `people` of the person who gets it by agreement. */
  agreedTo: z.int().min(0).nullable().default(null),
  /** With money, an agreed item that counts towards its holder's part. */
  counts: z.boolean().optional(),
});

const MAX_CASH_LINES = 200;

const cashLine = z.object({
  name: line(120, () => t("Say what this is, such as “Savings account”.")),
  /** A debt is negative. */
  amount: signedAmount,
});

export type CashLine = z.output<typeof cashLine>;

export const currency = z
  .string()
  .regex(/^[A-Z]{3}$/, { error: () => t("Give the currency as three capital letters, such as EUR or USD.") })
  .nullable();

export const deadline = z.iso.datetime({ offset: true, error: () => t("Enter a date and a time.") }).nullable();

export const tooFewPeople = () =>
  t("A division needs at least {count, plural, one {# person} other {# people}}.", { count: LIMITS.minPeople });

const tooManyItems = () =>
  t("A division can have at most {count, plural, one {# item} other {# items}}.", { count: LIMITS.maxItems });

const fields = z.object({
  title: line(120, () => t("Give the division a title.")),
  note: paragraph(2000).default(""),
  /** What is being divided, by the editor's name for it. It changes no result. */
  job: z
    .string()
    .regex(/^[a-z-]{1,24}$/)
    .optional(),
  rule: z.enum(ALL_RULES).optional(),
  currency: currency.optional(),
  terms: termsSchema.optional(),
  cash: z
    .array(cashLine)
    .max(MAX_CASH_LINES, {
      error: () =>
        t("Cash and debts can have at most {count, plural, one {# line} other {# lines}}.", { count: MAX_CASH_LINES }),
    })
    .optional(),
  repayGifts: z.boolean().optional(),
  throughEstate: z.boolean().optional(),
  deadline: deadline.default(null),
  people: z
    .array(person)
    .min(LIMITS.minPeople, { error: tooFewPeople })
    .max(LIMITS.maxPeople, {
      error: () =>
        t("A division can have at most {count, plural, one {# person} other {# people}}.", { count: LIMITS.maxPeople }),
    }),
  items: z.array(item).max(LIMITS.maxItems, { error: tooManyItems }),
  /** More is to be listed before values begin, so there need be no item yet, and no prices. */
  listOpen: z.boolean().optional(),
});

/** As a client sends it. `completePlan` decides what an absent field means. */
export type SentPlan = z.output<typeof fields>;

export interface Plan extends SentPlan {
  rule: Rule;
  currency: string | null;
  decimals: number;
  cash: CashLine[];
  terms: Terms;
  items: (Omit<SentPlan["items"][number], "photoId" | "furtherPhotoIds"> &
    Pick<ListedItem, "counts" | "debt" | "room" | "photoIds" | "number" | "addedBy" | "parts">)[];
}

type Faults = Generator<[path: (string | number)[], message: string]>;

export const alreadyThere = ({ name, room }: { name: string; room?: string | null }) =>
  room
    ? t("“{item}” is already on the list in {room}. Use a quantity, or tell them apart.", { item: name, room })
    : t("“{item}” is already on the list. Use a quantity, or tell them apart.", { item: name });

export function* repeatedRows({ people, items }: SentPlan): Faults {
  for (const [list, rows] of [["people", people] as const, ["items", items] as const]) {
    const names = new Set<string>();
    const ids = new Set<string>();
    for (const [at, row] of rows.entries()) {
      // A stored item that is sent without its room is judged later, once that is filled in.
      const name = list === "items" && row.id && !("room" in row) ? row.id : placeKey(row);
      const message = () =>
        list === "items"
          ? alreadyThere(row)
          : t("“{name}” is already on the list. Add an initial to tell them apart.", { name: row.name });
      if (nameKey(row.name) && names.has(name)) yield [[list, at, "name"], message()];
      const rowId = row.id ?? row.newId;
      if (rowId && ids.has(rowId)) yield [[list, at, "name"], t("This row was sent twice.")];
      names.add(name);
      if (rowId) ids.add(rowId);
    }
  }
}

/** What the people and the items, taken together, do not allow. */
export function* listFaults({ people, items, listOpen, rule, cash }: SentPlan): Faults {
  if (people.filter((row) => row.isMe).length > 1) yield [["people"], t("You can take only one seat yourself.")];

  const shares = people.map((row) => row.shares);
  if (sum(shares) / shares.reduce(gcd, 0) > LIMITS.maxBundles) {
    yield [["people"], t("The shares may add up to at most {max}. Use smaller numbers.", { max: LIMITS.maxBundles })];
  }

  for (const [at, row] of items.entries()) {
    if (row.divisible && row.quantity !== 1) {
      yield [["items", at, "quantity"], t("Something that can be split has no quantity: it is valued as a whole.")];
    }
    if (row.agreedTo !== null && row.agreedTo >= people.length) {
      yield [["items", at, "agreedTo"], t("Choose one of the people on the list.")];
    }
  }
  const open = items.filter((row) => row.agreedTo === null);
  const units = sum(open.map((row) => (row.divisible ? HUNDREDTHS : row.quantity)));
  const dividesCash = rule && RULE_TRAITS[rule].money && cash?.length;
  if (open.length === 0 && !listOpen && !dividesCash) {
    yield [
      ["items"],
      items.length > 0 ? t("Every item is agreed already, so nothing is left to divide.") : t("Add at least one item."),
    ];
  }
  if (items.length > LIMITS.maxItems) yield [["items"], tooManyItems()];
  if (units > LIMITS.maxUnits) {
    yield [
      ["items"],
      t(
        "These items make {units, plural, one {# unit} other {# units}}, and the limit is {max, number}. Something that can be split counts as {parts, number}.",
        { units, max: LIMITS.maxUnits, parts: HUNDREDTHS },
      ),
    ];
  }
}

/** All that the host decides about a division. */
export const planSchema = fields.superRefine((plan, context) => {
  for (const [path, message] of [...repeatedRows(plan), ...listFaults(plan)])
    context.addIssue({ code: "custom", path, message });
});

export type PlanInput = z.input<typeof planSchema>;
