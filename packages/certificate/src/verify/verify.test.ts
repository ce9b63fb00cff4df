import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FileError, newSecretKey, publicKeyOf, readFiles, verify } from "../index";
import { isSignedBy } from "../signature";
import { ESTATE, forge, issueSample, SAMPLE_KEY } from "../testing/sample";

const estate = issueSample(ESTATE);
const keys = [publicKeyOf(SAMPLE_KEY)];
const idsWith = (status, options) =>
  verify(options)
    .checks.filter((check) => check.status === status)
    .map(({ id }) => id);

/** Copies of a JSON value, each changed in one place. */
function* changes(value, path = "") {
  if (typeof value === "boolean") yield [path, !value];
  else if (typeof value === "number") yield [path, value + 1];
  else if (typeof value === "string") yield [path, value.replace(/[^Z](?=Z?$)/, (last) => (last === "0" ? "1" : "0"))];
  else if (Array.isArray(value)) {
    yield [`${path} longer`, [...value, value.at(-1) ?? { item: 0, units: 1 }]];
    if (value.length > 0) yield [`${path} shorter`, value.slice(1)];
    for (const [at, entry] of value.entries()) {
      for (const [place, changed] of changes(entry, `${path}.${at}`)) yield [place, value.with(at, changed)];
    }
  } else {
    yield [`${path} extra field`, { ...value, extra: 1 }];
    for (const [key, entry] of Object.entries(value)) {
      yield [`${path}.${key} removed`, { ...value, [key]: undefined }];
      for (const [place, changed] of changes(entry, `${path}.${key}`)) yield [place, { ...value, [key]: changed }];
    }
  }
}

function verdictOn(...documents) {
  try {
    const files = documents.map((document) => ({ name: "file", bytes: Buffer.from(JSON.stringify(document)) }));
    return verify(readFiles(files)).verdict;
  } catch (error) {
    if (error instanceof FileError) return "refused";
    throw error;
  }
}

describe("changing any one field", () => {
  const { certificate, receipts } = estate;

  it("of a certificate fails it", () => {
    const all = [...changes(certificate)];
    expect(verdictOn(certificate)).toBe("holds");
    expect(all.length).toBeGreaterThan(150);
    expect(all.filter(([, changed]) => verdictOn(changed) === "holds").map(([place]) => place)).toEqual([]);
  });

  it("of a receipt fails it", () => {
    const all = [...changes(receipts[0])];
    expect(verdictOn(certificate, receipts[0])).toBe("holds");
    expect(all.length).toBeGreaterThan(60);
    expect(all.filter(([, changed]) => verdictOn(certificate, changed) === "holds").map(([place]) => place)).toEqual(
      [],
    );
  });
});

describe("what is not checked is said to be so", () => {
  it("leaves nothing open given every receipt and the key", () => {
    expect(verify({ ...estate, keys }).checks.filter(({ status }) => status !== "holds")).toEqual([]);
  });

  it("names the key and the group's claims given one receipt, however often", () => {
    const receipts = [estate.receipts[0], estate.receipts[0], estate.receipts[0]];
    expect(idsWith("unchecked", { ...estate, receipts })).toEqual(["key", "all-fractions", "all-properties", "rerun"]);
  });

  it.each([{ version: "0.0.0" }, { cutShort: true }, { effort: "1e+300" }])("does not run again for %j", (engine) => {
    const files = { ...forge(estate, ({ certificate }) => Object.assign(certificate.engine, engine)), keys };
    expect(verify(files).verdict).toBe("holds");
    expect(idsWith("unchecked", files)).toEqual(["rerun"]);
  });

  const row = Array.from({ length: 60 }, (_, item) => Number(7n ** BigInt(item + 40) % 999_999_999_989n));
  const ranged = issueSample({ values: [row, row.toReversed(), row, row, row], effort: 0.001 });

  it("confirms an honest range", () => {
    const { lower, upper } = ranged.receipts[0].share;
    expect(lower).toBeLessThan(upper);
    expect(idsWith("holds", ranged)).toEqual(expect.arrayContaining(["share-range", "rerun"]));
    expect(verify(ranged).verdict).toBe("holds");
  });

  it("does not pass a share whose search it could not finish", () => {
    const { certificate, receipts } = forge(ranged, (files) => {
      const [{ share, received }] = files.receipts;
      Object.assign(share, { upper: share.lower, proof: { kind: "search" } });
      files.certificate.fractions[0] = Math.min(10_000, Number((BigInt(received) * 10_000n) / BigInt(share.lower)));
    });
    const options = { certificate, receipts: [receipts[0]], maxEffort: 1e-9 };
    expect(idsWith("undecided", options)).toEqual(["share-upper"]);
    expect(verify(options).verdict).toBe("undecided");
  });
});

describe("keys", () => {
  it("accepts an old key for as long as it is published, and no other", () => {
    const current = publicKeyOf(newSecretKey());
    expect(idsWith("holds", { ...estate, keys: [current, ...keys] })).toContain("key");
    expect(idsWith("fails", { ...estate, keys: [current] })).toEqual(["key"]);
    expect(idsWith("fails", { ...estate, keys: [] })).toEqual(["key"]);
  });

  it("refuses the key for which one signature fits every message", () => {
    const identity = `01${"00".repeat(31)}`;
    expect(isSignedBy({ signature: `${identity}${"00".repeat(32)}` }, identity)).toBe(false);
  });

  it("refuses a receipt of another division", () => {
    const { receipts } = issueSample({ ...ESTATE, setup: { ...ESTATE.setup, id: "another" } });
    expect(idsWith("fails", { ...estate, receipts: [receipts[0]] })).toEqual(["receipt"]);
  });
});

it("agrees with the engine on divisions of every kind", () => {
  const item = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({
        name: fc.string(),
        quantity: fc.integer({ min: 1, max: 3 }),
        divisible: fc.constant(false),
      }),
    },
    fc.constant({ name: "Cash", quantity: 1, divisible: true }),
  );
  const person = fc.record({ name: fc.string({ unit: "grapheme" }), shares: fc.constantFrom(1, 1, 1, 2, 4) });
  const setups = fc.record({
    rule: fc.constantFrom("fairest", "approx-mms"),
    people: fc.array(person, { minLength: 2, maxLength: 4 }),
    items: fc.array(item, { minLength: 1, maxLength: 5 }),
  });
  const samples = setups.chain((setup) => {
    const exactly = (entry, { length }) => fc.array(entry, { minLength: length, maxLength: length });
    return fc.record({
      setup: fc.constant(setup),
      effort: fc.constant(0.02),
      values: exactly(exactly(fc.nat(9), setup.items), setup.people),
    });
  });
  fc.assert(
    fc.property(samples, (sample) => {
      expect(verify({ ...issueSample(sample), keys }).checks.filter(({ status }) => status !== "holds")).toEqual([]);
    }),
    { seed: 5, numRuns: 50 },
  );
});
