import { divide } from "@evenhand/engine";
import { describe, expect, it } from "vitest";
import { seedFrom } from "../commitment";
import { ESTATE, forge, issueSample } from "../testing/sample";
import { verify } from "./verify";

const values = [
  [46, 39, 27, 26, 16, 13, 10],
  [10, 20, 30, 40, 50, 60, 70],
  [5, 5, 5, 5, 5, 5, 5],
];
const honest = issueSample({ values });
const lots = (...items) => items.map((item) => ({ item, units: 1 }));
const failed = (options) =>
  verify(options)
    .checks.filter(({ status }) => status === "fails")
    .map(({ id }) => id);
const asFirst = ({ certificate, receipts }, more = {}) => ({ certificate, receipts: [receipts[0]], ...more });
const statusOf = (options, id) => verify(options).checks.find((check) => check.id === id)?.status;

/** Gives the first person exactly these items and the second all others, and claims nothing about envy. */
function giveFirst({ certificate, receipts }, ...items) {
  certificate.bundles = [lots(...items), lots(...[...values[0].keys()].filter((item) => !items.includes(item))), []];
  certificate.properties = { proportional: false, envyFree: false, ef1: false, efx: false };
  receipts[0].received = items.reduce((sum, item) => sum + values[0][item], 0);
}

describe("a server that signs properly", () => {
  it("passes when it is honest", () => {
    expect(honest.receipts[0].share).toMatchObject({ lower: 56, upper: 56 });
    expect(failed(forge(honest, () => {}))).toEqual([]);
  });

  it("is caught changing my values under my commitment", () => {
    const forged = forge(honest, ({ receipts }) => receipts[0].opening.values.reverse());
    expect(failed(asFirst(forged))).toEqual(["commitment"]);
  });

  it("is caught changing my values and my commitment, by the one that I kept", () => {
    const commitment = honest.certificate.commitments[0];
    const forged = issueSample({ values: values.with(0, [1, 39, 27, 26, 16, 13, 10]) });
    expect(failed(asFirst(forged, { commitment }))).toEqual(["remembered"]);
    expect(statusOf(asFirst(honest, { commitment }), "remembered")).toBe("holds");
    expect(statusOf(asFirst(honest, { commitment: honest.certificate.commitments[1] }), "remembered")).toBe("fails");
  });

  it("is caught changing an item, the rule or the shares after I submitted", () => {
    for (const change of [
      (setup) => Object.assign(setup.items[0], { name: "Another" }),
      (setup) => Object.assign(setup, { rule: "approx-mms" }),
      (setup) => Object.assign(setup.people[1], { shares: 2 }),
    ]) {
      expect(failed(asFirst(forge(honest, ({ certificate }) => change(certificate.setup))))).toEqual(["commitment"]);
    }
  });

  // 62, 63 and 52: a real split, but the best reaches 56.
  const worsePiles = [lots(0, 4), lots(2, 3, 6), lots(1, 5)];
  const understated = (upper, proof) =>
    forge(honest, ({ receipts }) => {
      receipts[0].share = { lower: 52, upper, piles: worsePiles, proof };
    });

  it.each([
    { kind: "search" },
    { kind: "average", setAside: 0, step: 1 },
    { kind: "average", setAside: 0, step: 52 },
    { kind: "average", setAside: 3, step: 1 },
    { kind: "counting", setAside: 0, step: 1, counted: 7, piles: 2 },
    { kind: "weights", weights: values[0] },
    { kind: "weights", weights: [0, 0, 0, 0, 0, 0, 0] },
  ])("is caught understating my share with a real but worse split and the proof %j", (proof) => {
    expect(failed(asFirst(understated(52, proof)))).toEqual(["share-upper"]);
  });

  it("is caught passing a worse split off as a range", () => {
    expect(failed(asFirst(understated(56, { kind: "search" })))).toEqual(["share-range"]);
  });

  it("is caught leaving an item out of my piles, or using too many", () => {
    expect(failed(asFirst(forge(honest, ({ receipts }) => receipts[0].share.piles[0].pop())))).toEqual(["share-lower"]);
    expect(failed(asFirst(forge(honest, ({ receipts }) => receipts[0].share.piles.push([]))))).toEqual(["share-lower"]);
  });

  it("is caught overstating my fraction, even by a rounding", () => {
    const claiming = (fraction) =>
      forge(honest, (files) => {
        giveFirst(files, 0);
        files.certificate.fractions[0] = fraction;
      });
    // 46 / 56 = 0.82142...
    expect(failed(asFirst(claiming(8214)))).toEqual([]);
    expect(failed(asFirst(claiming(8215)))).toEqual(["fraction"]);
    expect(failed(asFirst(claiming(10_000)))).toEqual(["fraction"]);
  });

  it("is caught overstating what I received", () => {
    expect(failed(asFirst(forge(honest, ({ receipts }) => receipts[0].received++)))).toEqual(["received"]);
  });

  it("is caught breaking the promise, or lowering it", () => {
    // 43 / 56 is just under 7/9.
    const short = forge(honest, (files) => {
      giveFirst(files, 2, 4);
      files.certificate.fractions[0] = 7678;
    });
    expect(failed(asFirst(short))).toEqual(["floor"]);
    const lowered = forge(short, ({ certificate }) =>
      Object.assign(certificate.guarantee, { numerator: 3, denominator: 4 }),
    );
    expect(failed(asFirst(lowered))).toEqual(["claims"]);
  });

  it("is caught by anybody giving an item twice, keeping one back or inventing one", () => {
    for (const bundles of [
      [lots(0, 1), lots(1, 2, 3), lots(4, 5, 6)],
      [lots(0, 0, 1), lots(2, 3), lots(4, 5, 6)],
      [lots(0), lots(2, 3), lots(4, 5, 6)],
      [lots(0, 1, 7), lots(2, 3), lots(4, 5, 6)],
      [lots(0, 1), lots(2, 3), lots(4, 5), lots(6)],
    ]) {
      const { certificate } = forge(honest, (files) => Object.assign(files.certificate, { bundles }));
      expect(failed({ certificate })).toEqual(["allocation"]);
    }
  });

  it("is caught denying my envy", () => {
    const forged = forge(honest, (files) => {
      giveFirst(files, 0);
      files.certificate.fractions[0] = 8214;
      files.certificate.properties.ef1 = true;
    });
    expect(failed(asFirst(forged))).toEqual(["envy"]);
  });

  it("is caught calling something that I want unclaimed", () => {
    const forged = forge(honest, (files) => {
      giveFirst(files, 0, 1);
      files.certificate.unclaimed = [files.certificate.bundles[1].pop()];
    });
    expect(failed(asFirst(forged))).toEqual(["unclaimed"]);
  });

  it("is caught by anybody publishing a seed that it chose", () => {
    const { certificate } = forge(honest, (files) => Object.assign(files.certificate, { seed: seedFrom(["mine"]) }));
    expect(failed({ certificate })).toEqual(["seed"]);
  });

  it("is caught by all receipts together running with a seed other than the one that it published", () => {
    const tie = { values: [[1], [1]] };
    const fair = JSON.stringify(issueSample(tie).certificate.bundles);
    const rigged = Array.from({ length: 20 }, (_, roll) =>
      issueSample(tie, (instance, options) => divide(instance, { ...options, seed: `roll ${roll}` })),
    ).find(({ certificate }) => JSON.stringify(certificate.bundles) !== fair);
    expect(statusOf(asFirst(rigged), "rerun")).toBe("unchecked");
    expect(failed(rigged)).toEqual(["rerun"]);
  });

  it("is caught by all receipts together denying a property, or claiming an unproven best", () => {
    const plain = issueSample({
      values: [
        [3, 1],
        [1, 3],
      ],
      setup: { rule: "approx-mms" },
    });
    const flipped = forge(plain, ({ certificate: { properties } }) => {
      properties.proportional = !properties.proportional;
    });
    expect(verify(flipped).verdict).toBe("fails");
    expect(failed(forge(plain, ({ certificate }) => Object.assign(certificate, { optimal: true })))).toEqual(["rerun"]);
  });

  it("cannot make the verifier work on more shares or larger totals than a division has", () => {
    const estate = issueSample(ESTATE);
    const { certificate } = forge(estate, (files) =>
      Object.assign(files.certificate.setup.people[0], { shares: 2 ** 50 + 1 }),
    );
    expect(failed({ certificate })).toContain("allocation");
    expect(failed(asFirst(forge(estate, ({ receipts }) => Object.assign(receipts[0], { seat: 50 }))))).toEqual([
      "receipt",
    ]);
    const inflated = forge(estate, ({ receipts }) => Object.assign(receipts[0].share, { upper: 2 ** 53 - 1 }));
    expect(failed(asFirst(inflated))).toEqual(["share-lower"]);
  });
});
