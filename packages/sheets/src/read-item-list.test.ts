import { expect, test } from "vitest";
import { readItemList } from "./read-item-list";
import { writeXlsx } from "./write";

const item = (name, more = {}) => ({ name, quantity: 1, divisible: false, note: "", price: null, ...more });

test.each([
  ["Piano\n\n  Table, oak \nCash $12,000", [item("Piano"), item("Table, oak"), item("Cash $12,000")]],
  ["Cash $12,000\nBonds $5,000", [item("Cash $12,000"), item("Bonds $5,000")]],
  ['Item\n"Starry Night" print\n"Chairs, oak"', [item('"Starry Night" print'), item("Chairs, oak")]],
  ["- Piano\n• 6 x Chair\n* Cup ×12", [item("Piano"), item("Chair", { quantity: 6 }), item("Cup", { quantity: 12 })]],
  ["1. Rug 8 x 10\n2) 2 x 4 timber", [item("Rug 8 x 10"), item("2 x 4 timber")]],
  [
    "Chair\t6\t80\toak\nPiano\t1\t$1,200",
    [item("Chair", { quantity: 6, price: "80", note: "oak" }), item("Piano", { price: "1200" })],
  ],
  ["Item,,Money,\nName,Note,Price,Qty\nChair,oak,80,6", [item("Chair", { quantity: 6, price: "80", note: "oak" })]],
  ["Chair, 6\nCup, 12", [item("Chair", { quantity: 6 }), item("Cup", { quantity: 12 })]],
  ["Item,Description,Qty\n1,Chair,6\n2,Cup,", [item("Chair", { quantity: 6 }), item("Cup")]],
  [
    "Mum’s flat\nNAME;Qty;Divisible;Notes;Price (€)\nChair;6;;oak;80,50\nSavings;;yes;;12.000\nTotal;;;;12.483",
    [item("Chair", { quantity: 6, note: "oak", price: "80.5" }), item("Savings", { divisible: true, price: "12000" })],
  ],
])("reads %j", (text, items) => {
  expect(readItemList(text).items).toEqual(items);
});

test("says when it guessed the columns, or left one out", () => {
  expect(readItemList("Chair\t6").notices).toEqual([expect.stringContaining("A: name, B: quantity")]);
  expect(readItemList("Item,Colour\nChair,red").notices).toEqual([expect.stringContaining('"Colour" (B1)')]);
});

test("reads a workbook", async () => {
  const book = await writeXlsx([
    ["Item", "Quantity", "Price"],
    ["=Chair", 6, 0.1 + 0.2],
  ]);
  expect(readItemList(book).items).toEqual([item("=Chair", { quantity: 6, price: "0.3" })]);
});

test.each([
  ["Piano\npiano", /Cell A2: "piano" is also in A1/],
  ["Item,Price\nPiano,ask Ben", /Cell B2: "ask Ben" is not a number/],
  ["Item,Price\nPiano,1,200", /Cell C2: "200" has no heading/],
  ["Item,Quantity\nChair,0", /Cell B2: "0" should be a whole number/],
  ["Item,Quantity\n", /no items/],
  [Array.from({ length: 2001 }, (_, at) => `Book ${at}`).join("\n"), /limit is 2,000/],
])("refuses case %#", (text, message) => {
  expect(() => readItemList(text)).toThrow(message);
});
