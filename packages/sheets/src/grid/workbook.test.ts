import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readDivision } from "../read-division";

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const number = (value) => `<c><v>${value}</v></c>`;
const rows = (...all) => all.map((cells) => `<row>${cells.join("")}</row>`).join("");
const HEADER = ["Item", "A", "B"].map(text);
const withCell = (cell) => rows(HEADER, [text("Rug"), cell, number(5)]);

function workbook(...sheets) {
  const each = (write) => sheets.map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${each((_, at) => `<sheet name="S${at}" r:id="s${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Target="/xl/s${at}.xml"/>`)}
      <Relationship Id="a" Type="x/styles" Target="styles.xml"/><Relationship Id="b" Type="x/sharedStrings" Target="ss.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmt numFmtId="164" formatCode="#,##0.00 &quot;USD&quot;;[Red]0"/>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    "xl/ss.xml": "<sst><si><r><t>Cups &amp; </t></r><r><t>pots &#x1F375;</t></r><rPh><t>reading</t></rPh></si></sst>",
    ...Object.fromEntries(
      sheets.map((data, at) => [`xl/s${at}.xml`, `<worksheet><sheetData>${data}</sheetData></worksheet>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 1 });
}

test.each([
  ["float noise", number("0.30000000000000004"), { values: [3], decimals: 1 }],
  ["a number that would be ambiguous as text", number("1.234"), { values: [1234], decimals: 3 }],
  ["a number stored as text", text("$1,200"), { values: [1200], decimals: 0 }],
  ["a formula's result", "<c><f>2*21</f><v>42</v></c>", { values: [42], decimals: 0 }],
  ["a currency format", '<c s="2"><v>12.5</v></c>', { values: [125], decimals: 1 }],
])("reads %s", (_, cell, expected) => {
  expect(readDivision(workbook(withCell(cell))).people[0]).toMatchObject(expected);
});

test.each([
  ['<c t="e"><v>#REF!</v></c>', /Sheet "S0". Cell B2: "#REF!"/],
  ["<c><f>2*21</f><v/></c>", /Cell B2: "#UNCALCULATED FORMULA"/],
  ['<c s="1"><v>45413</v></c>', /Cell B2: "2024-05-01" is not a number/],
  ['<c t="b"><v>1</v></c>', /Cell B2: "TRUE"/],
])("never takes %s for a value", (cell, message) => {
  expect(() => readDivision(workbook(withCell(cell)))).toThrow(message);
});

test("joins rich text, and costs nothing for a cell far away", () => {
  const far = '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>end</t></is></c></row>';
  const { items } = readDivision(workbook(rows(HEADER, ['<c t="s"><v>0</v></c>', number(1), number(2)]) + far));
  expect(items.map(({ name }) => name)).toEqual(["Cups & pots 🍵"]);
});

test("passes over a cover sheet, but not over a table with a fault", () => {
  const book = workbook(rows([text("Read me")]), withCell(number(1)), withCell(number(2)));
  expect(readDivision(book)).toMatchObject({
    people: [{ values: [1] }, {}],
    notices: [expect.stringContaining('"S1"')],
  });
  expect(readDivision(book, { sheet: "s2" }).people[0].values).toEqual([2]);
  expect(() => readDivision(book, { sheet: "Other" })).toThrow(/It has "S0", "S1", "S2"/);
  expect(() => readDivision(workbook(withCell(number(-1)), withCell(number(2))))).toThrow(/negative/);
});

test("refuses what is too large unpacked, cut off, or no XLSX", () => {
  expect(() => readDivision(workbook(" ".repeat(51 * 1024 * 1024)))).toThrow(/limit of 50 MB/);
  expect(() => readDivision(workbook(withCell(number(1))).subarray(0, 450))).toThrow(/damaged/);
  expect(() => readDivision(zipSync({ "content.xml": strToU8("<a/>") }))).toThrow(/not an XLSX/);
  expect(() => readDivision(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).toThrow(/old XLS/);
});
