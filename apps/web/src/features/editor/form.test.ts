import { expect, test } from "vitest";
import { toLocalInput } from "../division/local-time";
import { emptyForm, itemFields, newItem, newPerson, patched, readForm, standingErrors } from "./form";

const form = {
  ...emptyForm("Hana"),
  people: [newPerson({ key: "gap" }), newPerson({ key: "ada", name: "Ada" }), newPerson({ key: "ben", name: "Ben" })],
  items: [newItem(), newItem({ key: "ring", name: "Ring", agreedKey: "ben" }), newItem({ key: "rug", name: "Rug" })],
};

test("empty rows are left out, and positions follow the rows that remain", () => {
  const { plan, place } = readForm(form);
  expect(plan.people.map((person) => person.name)).toEqual(["Ada", "Ben"]);
  expect(plan.items.map((item) => item.agreedTo)).toEqual([1, null]);
  expect(place({ "plan.items.1.name": "a", "people.0.email": "b", people: "c" })).toEqual({
    "rug.name": "a",
    "ada.email": "b",
    people: "c",
  });
});

test("numbers are read as people type them, and doubtful ones are refused", () => {
  const read = (fields) => readForm({ ...form, items: patched(form.items, "rug", fields) });
  expect(read({ price: "1 200,50 €", quantity: " 6" }).plan.items[1]).toMatchObject({ price: "1200.5", quantity: 6 });
  expect(read({ price: "1,234" }).errors["rug.price"]).toContain("could mean 1234 or 1.234");
  expect(read({ quantity: "six" }).errors["rug.quantity"]).toContain("whole number");
  expect(read({ quantity: "six", divisible: true }).errors).toEqual({});
});

test("an untouched price and deadline go back exactly as they came", () => {
  const item = { id: "a", name: "Rug", note: "", quantity: 1, divisible: false, price: "12.50" };
  const saved = { deadline: "2030-01-15T17:00:42.000Z", items: [item] };
  const untouched = {
    ...form,
    deadline: toLocalInput(saved.deadline),
    items: [newItem({ id: "a", ...itemFields(item) })],
  };
  expect(readForm(untouched, saved).plan).toMatchObject({ deadline: saved.deadline, items: [{ price: "12.50" }] });
});

test("an error stands until its own field changes", () => {
  const errors = { title: "a", "rug.name": "b", "ring.name": "c", "ben.name": "d" };
  const now = { ...form, items: patched(form.items, "rug", { name: "Mat" }), people: form.people.slice(0, 2) };
  expect(standingErrors(errors, form, now)).toEqual({ title: "a", "ring.name": "c" });
});
