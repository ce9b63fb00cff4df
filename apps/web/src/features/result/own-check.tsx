import type { Certificate, Receipt } from "@evenhand/certificate";
import { formatAmount } from "@evenhand/certificate/figures";
import { tally } from "@evenhand/certificate/verify/outline";
import { formatIssuedAt } from "@evenhand/report/wording";
import { useMemo, useState } from "react";
import { CheckList } from "@/features/verify/check-list";
import { Fingerprint } from "@/features/verify/fingerprint";
import { useSiteKeys } from "@/features/verify/use-site-keys";
import { useVerifier } from "@/features/verify/use-verifier";
import type { Answer } from "@/features/verify/verifier.worker";
import { Button } from "@/ui/button";
import { Card } from "@/ui/card";
import { Disclosure } from "@/ui/disclosure";
import { Notice } from "@/ui/notice";
import { Spinner } from "@/ui/spinner";
import { LazyDisclosure } from "./lazy-disclosure";
import { recallCommitment } from "./remembered-commitment";

interface Subject {
  divisionId: string;
  certificate: Certificate;
  receipt: Receipt | null;
  mySeat: number | undefined;
}

interface OwnCheck {
  answer: Answer | undefined;
  retry: () => void;
}

/** Checks what the server sent exactly as /verify would check the downloaded files. */
export function useOwnCheck({ divisionId, certificate, receipt, mySeat }: Subject): OwnCheck {
  const site = useSiteKeys();
  const [attempt, setAttempt] = useState(0);
  const question = useMemo(() => {
    if (!site.settled) return undefined;
    const files = [new File([JSON.stringify(certificate)], "The certificate")];
    if (receipt) files.push(new File([JSON.stringify(receipt)], "Your receipt"));
    const commitment =
      mySeat === undefined ? undefined : recallCommitment(divisionId, mySeat, certificate.commitments[mySeat]);
    return { files, keys: site.keys, commitment, attempt };
  }, [divisionId, certificate, receipt, mySeat, site, attempt]);
  return { answer: useVerifier(question), retry: () => setAttempt(attempt + 1) };
}

/** Stands above the result when it cannot be trusted. */
export function CheckWarning({ answer }: Pick<OwnCheck, "answer">) {
  if (!answer || answer.kind === "broken") return null;
  const advice = "Download the certificate and your receipt, and show them to the group before anybody acts on it.";
  if (answer.kind === "refused") {
    return (
      <Notice tone="danger" title="This result doesn’t pass its checks">
        {answer.message} {advice}
      </Notice>
    );
  }
  const problems = answer.verification.checks.filter(({ status }) => status === "fails" || status === "undecided");
  if (problems.length === 0) return null;
  if (problems.every(({ id }) => id === "remembered")) {
    return (
      <Notice tone="warn" title="These aren’t the values last submitted from this browser">
        That is as it should be if you submitted again on another device. If you didn’t, your values were changed: look
        them over under “Checked on this device”, and tell the group.
      </Notice>
    );
  }
  const failed = problems.find(({ id, status }) => status === "fails" && id !== "remembered");
  return (
    <Notice
      tone={failed ? "danger" : "warn"}
      title={failed ? "This result doesn’t pass its checks" : "Your share couldn’t be confirmed"}
    >
      <span className="wrap-anywhere">{(failed ?? problems[problems.length - 1]).detail}</span> {advice}
    </Notice>
  );
}

export function OwnCheckCard({
  certificate,
  receipt,
  answer,
  retry,
}: Pick<Subject, "certificate" | "receipt"> & OwnCheck) {
  const verification = answer?.kind === "verified" ? answer.verification : undefined;
  const compared = verification?.checks.some(({ id }) => id === "remembered");
  return (
    <Card
      title="Checked on this device"
      description={`Your browser works out ${receipt ? "your part of the result" : "what the certificate alone can show"} again, and takes none of our numbers on trust.`}
    >
      <div className="space-y-2">
        <Notice {...summaryOf(answer, receipt !== null, retry)} />
        {receipt && verification?.verdict === "holds" && !compared && (
          <p className="pt-1 text-sm text-muted print:hidden">
            This browser has no record of your submission, so it can’t confirm that the sealed values are the ones that
            you typed. You can look them over below.
          </p>
        )}
        <div>
          {verification && (
            <Disclosure
              summary="See each check"
              open={verification.verdict !== "holds"}
              className="print:not-open:hidden"
            >
              <CheckList certificate={certificate} checks={verification.checks} />
            </Disclosure>
          )}
          {receipt && (
            <LazyDisclosure summary="See the values that were used for you">
              {() => <UsedValues certificate={certificate} receipt={receipt} />}
            </LazyDisclosure>
          )}
        </div>
        <div className="space-y-1 border-t pt-4">
          {verification && <Fingerprint fingerprint={verification.fingerprint} />}
          <p className="text-sm text-muted">Issued {formatIssuedAt(certificate)}. A published result is final.</p>
        </div>
      </div>
    </Card>
  );
}

function summaryOf(answer: Answer | undefined, hasReceipt: boolean, retry: () => void): Parameters<typeof Notice>[0] {
  if (!answer) return { icon: <Spinner />, title: "Checking…" };
  if (answer.kind === "broken") {
    const actions = (
      <Button variant="secondary" size="sm" onClick={retry}>
        Try again
      </Button>
    );
    return { tone: "warn", title: "The check couldn’t run", children: "This says nothing about the result.", actions };
  }
  if (answer.kind === "refused") return { tone: "warn", title: "Not confirmed", children: answer.message };
  const children = `${tally(answer.verification.checks)}.`;
  if (answer.verification.verdict !== "holds") return { tone: "warn", title: "Not confirmed", children };
  const keyKnown = answer.verification.checks.some(({ id, status }) => id === "key" && status === "holds");
  const rest = `What rests on other people’s private receipts is theirs to check.${keyKnown ? "" : " This site’s keys couldn’t be fetched."}`;
  const title = hasReceipt ? "Your result checks out" : "The certificate checks out";
  return {
    tone: "good",
    title,
    children: `${children} ${rest}`,
  };
}

function UsedValues({ certificate, receipt }: { certificate: Certificate; receipt: Receipt }) {
  const { values, decimals } = receipt.opening;
  return (
    <dl className="grid gap-x-8 text-sm sm:grid-cols-2">
      {certificate.setup.items.map(({ name, quantity }, item) => (
        <div key={name} className="flex min-w-0 justify-between gap-4 border-t py-1.5">
          <dt className="min-w-0">{name}</dt>
          <dd className="shrink-0 tabular-nums">
            {formatAmount(values[item], decimals)}
            {quantity > 1 && " each"}
          </dd>
        </div>
      ))}
    </dl>
  );
}
