import type { Rule } from "@evenhand/engine/types";
import { explainProblem, readNumber, unambiguous } from "@evenhand/sheets/numbers";
import type { Division, PlanInput } from "@/api/types";
import { fromLocalInput, toLocalInput } from "../division/local-time";

interface Row {
  /** Stays with the row while others come and go. */
  key: string;
  /** Absent until it is saved. */
  id?: string;
  name: string;
}

export interface PersonRow extends Row {
  email: string;
  shares: string;
  isMe: boolean;
}

export interface ItemRow extends Row {
  note: string;
  quantity: string;
  divisible: boolean;
  price: string;
  photoId: string | null;
  /** The key of the person who gets it by agreement, or empty. */
  agreedKey: string;
}

/** The editor's state, with every field as it was typed. */
export interface Form {
  title: string;
  note: string;
  rule: Rule;
  deadline: string;
  people: PersonRow[];
  items: ItemRow[];
}

/** By field, such as `title`, or by row key and field, such as `k3.name`. */
export type Errors = Record<string, string | undefined>;

export type Update = (change: (form: Form) => Partial<Form>) => void;

const newKey = () => Math.random().toString(36).slice(2);

export const newPerson = (fields: Partial<PersonRow> = {}): PersonRow => ({
  key: newKey(),
  name: "",
  email: "",
  shares: "1",
  isMe: false,
  ...fields,
});

export const newItem = (fields: Partial<ItemRow> = {}): ItemRow => ({
  key: newKey(),
  name: "",
  note: "",
  quantity: "1",
  divisible: false,
  price: "",
  photoId: null,
  agreedKey: "",
  ...fields,
});

export const emptyForm = (hostName: string): Form => ({
  title: "",
  note: "",
  rule: "fairest",
  deadline: "",
  people: [newPerson({ name: hostName, isMe: true }), newPerson(), newPerson()],
  items: [newItem(), newItem(), newItem()],
});

export const itemFields = ({
  name,
  note,
  quantity,
  divisible,
  price,
}: Pick<Division["items"][number], "name" | "note" | "quantity" | "divisible" | "price">) => ({
  name,
  note,
  divisible,
  quantity: String(quantity),
  price: price === null ? "" : unambiguous(price),
});

export const formOf = ({ title, note, rule, deadline, seats, items }: Division): Form => ({
  title,
  note,
  rule,
  deadline: toLocalInput(deadline),
  people: seats.map(({ id, name, email, shares, isHost }) => ({
    key: id,
    id,
    name,
    email: email ?? "",
    shares: String(shares),
    isMe: isHost,
  })),
  items: items.map((item) => ({
    key: item.id,
    id: item.id,
    ...itemFields(item),
    photoId: item.photoId,
    agreedKey: item.agreedSeatId ?? "",
  })),
});

export const isBlankItem = (row: ItemRow) => !row.id && !row.photoId && !(row.name + row.note + row.price).trim();

export const patched = <R extends Row>(rows: R[], key: string, fields: Partial<R>) =>
  rows.map((row) => (row.key === key ? { ...row, ...fields } : row));

/** Rows that were never filled in are left out. `errors` has the numbers that cannot be read; the server checks the rest. */
export function readForm(form: Form, saved?: Pick<Division, "deadline" | "items">) {
  const errors: Errors = {};
  const items = form.items.filter((row) => !isBlankItem(row));
  const people = form.people.filter(
    (row) => row.id || row.isMe || (row.name + row.email).trim() || items.some((item) => item.agreedKey === row.key),
  );

  function decimal(key: string, field: string, text: string): string | null {
    if (!text.trim()) return null;
    const reading = readNumber(text);
    if (reading.ok) return reading.decimal;
    errors[`${key}.${field}`] =
      field === "price" ? `“${text}” ${explainProblem(reading)}` : "Enter a whole number from 1 up.";
    return null;
  }

  // What was not touched goes back exactly as it came, or it would count as a change.
  const savedPrices = new Map(saved?.items.map(({ id, price }) => [id, price]));
  function priceOf({ id = "", key, price }: ItemRow) {
    const before = savedPrices.get(id);
    return before && unambiguous(before) === price ? before : decimal(key, "price", price);
  }
  const sameDeadline = saved && toLocalInput(saved.deadline) === form.deadline;

  const plan: PlanInput = {
    title: form.title,
    note: form.note,
    rule: form.rule,
    deadline: sameDeadline ? saved.deadline : fromLocalInput(form.deadline),
    people: people.map(({ key, shares, email, ...person }) => ({
      ...person,
      email: email.trim(),
      shares: Number(decimal(key, "shares", shares) ?? 1),
    })),
    items: items.map((row) => {
      const { key, quantity, agreedKey, ...item } = row;
      const agreedTo = people.findIndex((person) => person.key === agreedKey);
      return {
        ...item,
        quantity: item.divisible ? 1 : Number(decimal(key, "quantity", quantity) ?? 1),
        price: priceOf(row),
        agreedTo: agreedTo < 0 ? null : agreedTo,
      };
    }),
  };

  /** The server names a row by its position in the plan, as in `plan.items.3.name`. */
  function place(fromServer: Errors): Errors {
    const placed = Object.entries(fromServer).map(([path, message]) => {
      const [list, at, field] = path.replace(/^plan\./, "").split(".");
      const row = (list === "people" ? people : items)[Number(at)];
      return [row ? `${row.key}.${field}` : list, message];
    });
    return Object.fromEntries(placed);
  }

  return { plan, errors, place };
}

/** An error stands until its field is changed or its row removed. */
export function standingErrors(errors: Errors, refused: Form, now: Form): Errors {
  const paths = Object.keys(errors);
  if (paths.length === 0) return errors;
  const [before, after] = [refused, now].map((form) => {
    const rows = new Map<string, object>([...form.people, ...form.items].map((row) => [row.key, row]));
    return (path: string) => {
      const [head, field] = path.split(".");
      return field ? Reflect.get(rows.get(head) ?? {}, field) : Reflect.get(form, head);
    };
  });
  return Object.fromEntries(paths.filter((path) => before(path) === after(path)).map((path) => [path, errors[path]]));
}
