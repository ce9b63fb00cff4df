import { describe, expect, it } from "vitest";
import { bruteForceShare, drawValues } from "../../test/brute-force-share";
import { Random } from "../random";
import { checkShareArgument } from "./check-argument";
import { checkShareProof } from "./check-proof";
import { maximinShare } from "./maximin-share";
import { searchAgain } from "./search-again";

// Receipts hold proofs like these for good, so they are written out and not taken from the solver.
const CLAIMS = {
  average: { values: [100, 10, 10, 5], bundles: 3, upper: 10, proof: { kind: "average", setAside: 1, step: 5 } },
  counting: {
    values: [100, 99, 98, 97, 96, 1],
    bundles: 2,
    upper: 200,
    proof: { kind: "counting", setAside: 0, step: 1, counted: 5, piles: 1 },
  },
  weights: {
    values: [22, 18, 12],
    counts: [2, 1, 1],
    bundles: 2,
    upper: 34,
    proof: { kind: "weights", weights: [3, 3, 1] },
  },
  search: { values: [46, 39, 27, 26, 16, 13, 10], bundles: 3, upper: 56, proof: { kind: "search" } },
};

describe("checkShareProof", () => {
  it.each(Object.entries(CLAIMS))("accepts a proof by %s, and not for one less", (_, claim) => {
    expect(checkShareProof(claim)).toBe(true);
    expect(checkShareProof({ ...claim, upper: claim.upper - 1 })).toBe(false);
  });

  it("rejects weights with one weight spoiled", () => {
    for (const weights of [
      [3, 3, 3],
      [3, 1, 1],
      [1, 3, 1],
    ]) {
      expect(checkShareProof({ ...CLAIMS.weights, proof: { kind: "weights", weights } })).toBe(false);
    }
  });

  it("rejects the solver's own weights once the most valuable item weighs nothing", () => {
    const values = [46, 39, 27, 26, 16, 13, 10];
    const { upper, proof } = maximinShare(values, 3);
    expect(proof.kind).toBe("weights");
    const spoiled = { kind: "weights", weights: proof.weights.with(0, 0) };
    expect(checkShareProof({ values, bundles: 3, upper, proof: spoiled })).toBe(false);
  });

  it("accepts no proof of a bound below the share", () => {
    const random = new Random("forgeries");
    for (let run = 0; run < 300; run++) {
      const values = drawValues(random, 3 + random.below(7));
      const bundles = 2 + random.below(3);
      const claim = { values, bundles, upper: bruteForceShare(values, bundles) - 1 };
      expect(searchAgain(claim)).toBe("refuted");
      for (let forgery = 0; forgery < 20; forgery++) {
        const shape = { setAside: random.below(4), step: 1 + random.below(2) * random.below(6) };
        const proofs = [
          { kind: "average", ...shape },
          { kind: "counting", ...shape, counted: random.below(10), piles: random.below(5) },
          {
            kind: "weights",
            weights: values.map((value) => Math.floor((value * 9) / (1 + claim.upper || 1)) + random.below(2)),
          },
        ];
        expect(proofs.filter((proof) => checkShareProof({ ...claim, proof }))).toEqual([]);
      }
    }
  });

  it.each([
    null,
    "average",
    { kind: "trust" },
    { kind: "average" },
    { kind: "average", setAside: 3, step: 1 },
    { kind: "average", setAside: 1, step: 10 },
    { kind: "average", setAside: "1", step: 5 },
    { kind: "counting", setAside: 1, step: 5, counted: 1e15, piles: 1 },
    { kind: "weights" },
    { kind: "weights", weights: [1, 1, 1] },
    { kind: "weights", weights: [9, 1, 1, -1] },
    { kind: "weights", weights: [1e300, 1, 1, 1] },
    { kind: "weights", weights: [9, 1, 1, Number.NaN] },
  ])("rejects the malformed proof %j", (proof) => {
    expect(checkShareProof({ ...CLAIMS.average, proof })).toBe(false);
  });

  it.each([{ counts: [1e12, 1, 1, 1] }, { values: null }, { bundles: 0 }, { upper: Infinity }])(
    "rejects a claim with %j",
    (change) => {
      expect(checkShareProof({ ...CLAIMS.average, ...change })).toBe(false);
    },
  );

  it("gives up on weights whose knapsack is too large", () => {
    const random = new Random("large");
    const values = Array.from({ length: 60 }, () => random.below(1e9));
    const proof = { kind: "weights", weights: values };
    expect(checkShareProof({ values, bundles: 2, upper: 1e12, proof })).toBe(false);
  });

  it("leaves a search to searchAgain, which says when its work ran out", () => {
    expect(checkShareArgument(CLAIMS.search)).toBe(false);
    expect(searchAgain(CLAIMS.search)).toBe("holds");
    expect(searchAgain(CLAIMS.search, { effort: 0 })).toBe("undecided");
  });
});
