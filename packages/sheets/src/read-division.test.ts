import { describe, expect, test } from "vitest";
import { readDivision } from "./read-division";

const CLEAN = "Item,Zoë,Ben\nPiano,1200.5,3000\nCafé table,450,20.25\nRug,0,7\n";
const EXPECTED = {
  people: [
    { name: "Zoë", shares: 1, values: [12005, 4500, 0], decimals: 1 },
    { name: "Ben", shares: 1, values: [300000, 2025, 700], decimals: 2 },
  ],
  items: ["Piano", "Café table", "Rug"].map((name) => ({ name, quantity: 1, divisible: false })),
};
const utf16 = (text) => Buffer.from(text, "utf16le");
const semicolons = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

describe("a table as people save it", () => {
  test.each([
    ["clean", Buffer.from(CLEAN)],
    ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
    ["UTF-16 with tabs", utf16(`\ufeff${CLEAN.replaceAll(",", "\t")}`)],
    ["big-endian UTF-16 with no mark", utf16(CLEAN).swap16()],
    ["Windows-1252 with euro signs", Buffer.from(semicolons.replace("3000", "3.000,00 \x80"), "latin1")],
    ["one Windows byte in UTF-8", Buffer.from(CLEAN.replace("ë", "\xc3\xab"), "latin1")],
    ["detached accents", CLEAN.normalize("NFD")],
    ["mixed line ends", CLEAN.replace("\n", "\r\n").replace("7\n", "7\r").replace("0\n", "0\r")],
    ["semicolons and decimal commas", semicolons],
    ["sep=;", `sep=;\n${semicolons}`],
    ["thousands points", semicolons.replace("3000", "3.000")],
    ["thousands commas and currency", CLEAN.replace("3000", '"3,000"').replace("1200.5", '"$1,200.50"')],
    ["a title and export details", `Estate of Mum, 2024\nItems,3\n\n${CLEAN}`],
    ["a title with commas over semicolons", `Estate, as of May, 2024\n${semicolons}`],
    ["a title that its commas split", `Estate, 2024, final\n${CLEAN}`],
    ["details that look like a header", `Name,Jane Doe\nYear,2024\n${CLEAN}`],
    ["group names above the header", `,Heirs,\n${CLEAN}`],
    ["units below the header", CLEAN.replace("\n", "\n,(USD),(USD)\n")],
    ["empty rows and columns", `,,,,\n${CLEAN.replace(/^(.+?),(.*)$/gm, ",$1,,$2,\n")}`],
    ["a Total row", `${CLEAN}TOTAL:,1650.5,3027.25\n`],
    ["sums with no label", `${CLEAN},1650.5,3027.25\n`],
    ["spaces around quotes", CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ["another corner", CLEAN.replace("Item", "What")],
    ["an empty corner", CLEAN.replace("Item", "")],
    [
      "an index and other columns",
      "#,ITEM,Room,Zoë,Ben,Said,Total\n1,Piano,1,1200.5,3000,old,1\n2,Café table,2,450,20.25,,2\n3,Rug,,0,7,,3",
    ],
    ["the names last", "Zoë,Ben,Item\n1200.5,3000,Piano\n450,20.25,Café table\n0,7,Rug"],
    [
      "a Markdown table",
      `\`\`\`\n${CLEAN.replace(/.+/g, "| $& |").replaceAll(",", " | ").replace("\n", "\n|---|--:|---|\n")}\`\`\``,
    ],
    [
      "people in rows",
      "person,Piano,Café table,Rug,Total,Email\nZoë,1200.5,450,0,1,z@example.org\nBen,3000,20.25,7,2,\nTotal,1,2,3,,",
    ],
    ["Name over people", "Name,Piano,Café table,Rug\nZoë,1200.5,450,0\nBen,3000,20.25,7"],
    ["Name over items with a quantity", "Name,Qty.,Zoë,Ben\nPiano,1,1200.5,3000\nCafé table,,450,20.25\nRug,1.0,0,7"],
  ])("%s", (_, source) => {
    expect(readDivision(source)).toMatchObject(EXPECTED);
  });

  test("a clean file gets no notice, and an empty cell gets one", () => {
    expect(readDivision(CLEAN).notices).toEqual([]);
    expect(readDivision(CLEAN.replace("Rug,0", "Rug,"))).toEqual({
      ...EXPECTED,
      notices: ["Read 1 empty cell as 0: B4."],
    });
  });

  test("quantities, divisible items and entitlements, either way round", () => {
    const rows = [
      ["Item", "Quantity", "Divisible", "A", "B"],
      ["Chair", 6, "", 5, 6],
      ["Shares", "", "Yes", 90, 90],
      ["Entitlement", "", "", 2, 1],
    ];
    const expected = {
      people: [
        { name: "A", shares: 2, values: [5, 90] },
        { name: "B", shares: 1, values: [6, 90] },
      ],
      items: [
        { name: "Chair", quantity: 6, divisible: false },
        { name: "Shares", quantity: 1, divisible: true },
      ],
    };
    expect(readDivision(rows.join("\n"))).toMatchObject(expected);
    expect(
      readDivision(rows[0].map((_, at) => rows.map((row) => row[at])).join("\n"), { rows: "people" }),
    ).toMatchObject(expected);
  });

  test("people in rows need no names when the option says that they are people", () => {
    expect(readDivision("Rug,Lamp\n1,2\n3,4", { rows: "people" }).people).toMatchObject([
      { name: "Person 1", values: [1, 2] },
      { name: "Person 2", values: [3, 4] },
    ]);
  });

  test("options settle the decimal mark and the encoding", () => {
    expect(readDivision("Item;A;B\nRug;1,234;5", { decimal: "." }).people[0]).toMatchObject({
      values: [1234],
      decimals: 0,
    });
    const cyrillic = Buffer.from("Item,A,B\n\xd1\xf2\xee\xeb,1,2", "latin1");
    expect(() => readDivision(cyrillic)).toThrow(/Line 2 is in an encoding/);
    expect(readDivision(cyrillic, { encoding: "windows-1251" }).items[0].name).toBe("Стол");
  });

  test("rounds a formula's endless decimals, and says so", () => {
    const { people, notices } = readDivision("Item,A,B\nRug,333.333333333333,5\nLamp,2000,1");
    expect(people[0]).toMatchObject({ values: [333333333, 2000000000], decimals: 6 });
    expect(notices).toEqual([expect.stringMatching(/Rounded the values of "A" to 6 decimals.*B2/)]);
  });

  test.each([
    ['Item,A,B\nRug,"1,234",5', /Cell B2: "1,234" could mean 1234 or 1.234/],
    ["Item;A;B\nRug;5;1.234", /Cell C2: "1.234" could mean/],
    ["Item;A;B\nRug;2,5;2.5\nLamp;1,234;1", /Cell B3: "1,234" could mean/],
    ["Title\n\nItem,A,B\nRug,1,2\nLamp,n/a,5", /Cell B5: "n\/a" is not a number/],
    ["Item,A,B,C\nRug,n/a,5,1", /Cell B2: "n\/a"/],
    ["Item,A,B\nRug,lots,5", /Cell B2: "lots"/],
    ["Person,Rug,Lamp\nA,1,2\nB,3,-4", /Cell C3: "-4" is negative/],
    ["Item,A,B\nRug,1,200,5", /Cell D2: "5" has no heading/],
    ["Item,A,B\nRug,1,2\n rug ,3,4", /Cell A3: "rug" is also in A2/],
    ["Item,A,a\nRug,1,2", /Cell C1: "a" is also in B1/],
    ["Item,A,B\nRug,1,2\n,3,4", /Cell A3 needs an item's name/],
    ["Item,Quantity,A,B\nRug,1.5,1,2", /Cell B2: "1.5" should be a whole number/],
    ["Item,Divisible,A,B\nRug,maybe,1,2", /Cell B2: "maybe" should be yes or no/],
    ["Item,Quantity,Divisible,A,B\nCash,2,yes,1,2", /Cell B2: "2" is a quantity for a divisible item/],
    ["Item,A,B\nRug,1000000000001,2", /Cell B2.*above the limit/],
    ['Item,A,B\n"Rug,1,2\nLamp,3,4', /Row 2 has a quotation mark/],
    ["Rug,1,2\nLamp,3,4", /no header row/],
    ["A,B,C\n1,2,3\n4,5,6", /Cell A1: "A" heads numbers/],
    ["Item,A\nRug,1", /Found 1 person/],
    ["Item,A,B\n", /no items/],
    ["\n \n", /empty/],
  ])("refuses %j", (text, message) => {
    expect(() => readDivision(text)).toThrow(message);
  });

  test("takes the largest table, and refuses what is past the limits", () => {
    const table = (items) => `Item,A,B\n${Array.from({ length: items }, (_, at) => `thing ${at},1,2`).join("\n")}`;
    expect(readDivision(table(2000)).items).toHaveLength(2000);
    expect(() => readDivision(table(2001))).toThrow(/2,001 items; the limit is 2,000/);
    expect(() => readDivision(table(200_000))).toThrow(/too large at cell A2201/);
    expect(() => readDivision(new Uint8Array(5 * 1024 * 1024 + 1))).toThrow(/5 MB/);
    expect(() => readDivision(Buffer.from("%PDF-1.7\n"))).toThrow(/not a text file/);
  });
});

describe("JSON", () => {
  const values = "[[1200.50, 4.5e2, 0], [3000, 20.25, 7]]";

  test.each([
    `{"people": ["Zoë", {"name": "Ben"}], "items": ["Piano", {"name": "Café table"}, "Rug"], "values": ${values}}`,
    `// A sample\n{"valuations": {"Zoë": {"Piano": "1200.5", "Café table": 450}, "Ben": {"Rug": 7, "Piano": 3000, "Café table": 20.25},}}`,
  ])("reads %s", (text) => {
    expect(readDivision(text)).toMatchObject(EXPECTED);
  });

  test("keeps the order of numeric keys, and takes any name", () => {
    const { people, items } = readDivision('{"valuations": {"2": {"__proto__": 1, "9": 2}, "1": {"9": 3}}}');
    expect([people.map(({ name }) => name), items.map(({ name }) => name)]).toEqual([
      ["2", "1"],
      ["__proto__", "9"],
    ]);
  });

  test("names a key that it does not know", () => {
    const { notices } = readDivision('{"items": [{"name": "Chair", "quanity": 6}], "values": [[1], [2]]}');
    expect(notices).toEqual([expect.stringContaining('Ignored "quanity"')]);
  });

  test.each([
    ['{"values": [[1, 2], [3]]}', /values\[1\] has 1 value for 2 items/],
    ['{"values": [[1, null], [3, 4]]}', /values\[0\]\[1\] must be a number, not null/],
    ['{"values": [[1], [-3]]}', /values\[1\]\[0\]: -3 is negative/],
    ['{"values": [[1], [9007199254740993]]}', /9007199254740993 is above the limit/],
    ['{"values": [[1], [0.30000000000000004]]}', /too many decimals/],
    ['{"values":\n [[NaN], [1]]}', /line 2, column 4: "NaN"/],
    ['{"values": [[1], [1]', /ends too early/],
    ['{"people": ["A", "A"], "values": [[1], [1]]}', /Two people are named "A"/],
    ['{"people": ["A"], "values": [[1], [1]]}', /people has 1 name, but values has 2 rows/],
    ['{"valuations": {"A": {"x": 1, "x": 2}, "B": {}}}', /"x" appears twice/],
    ['{"items": ["x"], "valuations": {"A": {"y": 1}, "B": {}}}', /"y", which is not among the items/],
    ["[".repeat(100_000), /nested more than 32/],
  ])("refuses case %#", (text, message) => {
    expect(() => readDivision(text)).toThrow(message);
  });
});
