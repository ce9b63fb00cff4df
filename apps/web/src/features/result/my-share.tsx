import type { Certificate, Receipt } from "@evenhand/certificate";
import { formatAmount, formatGuarantee } from "@evenhand/certificate/figures";
import type { Standing } from "@evenhand/certificate/standing";
import { entriesOf, labelOf } from "@evenhand/report/listing";
import {
  describeFraction,
  describePiles,
  describeProof,
  describeRange,
  describeZeroShare,
} from "@evenhand/report/wording";
import { Card } from "@/ui/card";
import { Notice } from "@/ui/notice";
import { Piles } from "@/ui/piles";
import { LazyDisclosure } from "./lazy-disclosure";
import { OnlyYou } from "./only-you";
import { ShareBar } from "./share-bar";

interface Props {
  certificate: Certificate;
  receipt: Receipt;
  standing: Standing;
}

export function MyShare({ certificate, receipt, standing }: Props) {
  return (
    <Card title="Your fair share" actions={<OnlyYou />}>
      <div className="space-y-5">
        <p className="text-lg text-pretty">{describeFraction(standing)}</p>
        {standing.fraction === null ? (
          <Notice title="Why your share is 0">{describeZeroShare(certificate, standing)}</Notice>
        ) : (
          <>
            <ShareBar standing={standing} />
            <p className="text-sm text-muted">
              The floor is what the method promised you before anybody gave values:{" "}
              {formatGuarantee(certificate.guarantee)} of your fair share.
            </p>
            {standing.share.lower < standing.share.upper && (
              <Notice title="Why your share is a range">{describeRange(standing)}</Notice>
            )}
            <BestPiles certificate={certificate} receipt={receipt} standing={standing} />
          </>
        )}
      </div>
    </Card>
  );
}

function BestPiles({ certificate, receipt, standing }: Props) {
  const amount = (value: number) => formatAmount(value, standing.decimals);
  // Smallest first, so that it is in view when there are too many to fit.
  const piles = receipt.share.piles
    .map((lots, position) => ({ lots, worth: standing.pileWorths[position] }))
    .sort((a, b) => a.worth - b.worth)
    .map(({ lots, worth }, position) => ({
      label: position === 0 ? "Smallest" : `Pile ${position + 1}`,
      total: amount(worth),
      highlight: position === 0,
      stones: entriesOf(certificate, lots).map((entry, line) => {
        const { item, units } = lots[line];
        return { item, label: labelOf(entry), value: units * standing.values[item] };
      }),
    }));
  const { lower, upper } = receipt.share;
  return (
    <div className="break-inside-avoid space-y-4 border-t pt-5">
      <div>
        <h3>Where your share comes from</h3>
        <p className="mt-1 text-[0.9375rem] text-muted">{describePiles(certificate, receipt, standing)}</p>
      </div>
      <Piles
        label="The best piles that you could have made"
        piles={piles}
        line={{ value: lower, label: `The smallest pile: ${amount(lower)}` }}
      />
      <div>
        <h3>{lower === upper ? "Why no better split exists" : "Why no split does much better"}</h3>
        <p className="mt-1 text-[0.9375rem] text-muted">{describeProof(receipt, standing)}</p>
      </div>
      <LazyDisclosure summary="List what is in each pile">
        {() => (
          <dl className="space-y-3 text-sm">
            {piles.map(({ label, total, stones }) => (
              <div key={label}>
                <dt className="font-semibold">
                  {label}: {total}
                </dt>
                <dd className="text-muted">
                  {stones.map((stone) => `${stone.label}: ${amount(stone.value)}`).join(" · ")}
                </dd>
              </div>
            ))}
          </dl>
        )}
      </LazyDisclosure>
    </div>
  );
}
