import { instanceOf, issue, seedFrom, verify } from "@evenhand/certificate";
import type { FrozenInput, Signed } from "@evenhand/core/results/compute-division";
import { divide, maximinShare, type Progress, type Share } from "@evenhand/engine";

type Report = (progress: Progress) => void;

/** What a thread can be asked to do. */
export const tasks = {
  share: ({ values, bundles, counts }: { values: number[]; bundles: number; counts: number[] }, _: Report) =>
    maximinShare(values, bundles, { counts }),

  divide(task: FrozenInput & { shares?: Share[]; secretKey: string }, onProgress: Report): Signed {
    const { setup, openings, commitments, shares, secretKey } = task;
    const outcome = divide(instanceOf(setup, openings), {
      rule: setup.rule,
      seed: seedFrom(commitments),
      shares,
      onProgress,
    });
    const signed = issue({ setup, openings, outcome, issuedAt: new Date(), secretKey });

    // Nothing is published that a participant's own check would reject.
    if (signed.certificate.commitments.join() !== commitments.join())
      throw new Error("The values do not open the commitments");
    // In two parts, because given every receipt at once the verifier would run the whole rule again.
    for (const receipts of [signed.receipts.slice(0, 1), signed.receipts.slice(1)]) {
      if (verify({ certificate: signed.certificate, receipts }).verdict === "fails")
        throw new Error("The result does not verify");
    }
    return signed;
  },
};

export type Tasks = typeof tasks;
