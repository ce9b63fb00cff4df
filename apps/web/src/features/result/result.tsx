"use client";

import { standingOf } from "@evenhand/certificate/standing";
import { listPeople } from "@evenhand/report/listing";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useMemo } from "react";
import { useTRPC, useTRPCClient } from "@/api/trpc";
import type { Division, Outputs } from "@/api/types";
import { Card } from "@/ui/card";
import { ErrorState } from "@/ui/error-state";
import { Notice } from "@/ui/notice";
import { PageSkeleton } from "@/ui/skeleton";
import { toast } from "@/ui/toast";
import { Allocation } from "./allocation";
import { BundleComparison } from "./bundle-comparison";
import { Downloads } from "./downloads";
import { ItemList } from "./item-list";
import { MyShare } from "./my-share";
import { CheckWarning, OwnCheckCard, useOwnCheck } from "./own-check";

export function Result({ division }: { division: Division }) {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queries = useQueryClient();
  const input = { divisionId: division.id };
  const { data, error, refetch } = useQuery(trpc.results.get.queryOptions(input));

  async function erase() {
    await client.results.eraseValues.mutate(input);
    queries.setQueryData(trpc.results.get.queryKey(input), (old) => old && { ...old, receipt: null, erased: true });
    toast("Your values are erased.");
  }

  if (data) return <Published division={division} {...data} onErase={erase} />;
  if (error) return <ErrorState title="The result didn’t load" error={error} onRetry={refetch} />;
  return <PageSkeleton label="Loading the result" />;
}

type Props = Outputs["results"]["get"] & { division: Division; onErase: () => Promise<void> };

function Published({ division, certificate, receipt, erased, onErase }: Props) {
  const position = division.seats.findIndex(({ id }) => id === division.me.seatId);
  const mySeat = receipt?.seat ?? (position < 0 ? undefined : position);
  const details = useMemo(() => new Map(division.items.map((item) => [item.name, item])), [division.items]);
  const standing = useMemo(() => receipt && standingOf(certificate, receipt), [certificate, receipt]);
  const check = useOwnCheck({ divisionId: division.id, certificate, receipt, mySeat });
  const mine = mySeat === undefined ? undefined : listPeople(certificate)[mySeat].entries;

  return (
    <div className="space-y-6">
      <CheckWarning answer={check.answer} />
      {mine && (
        <Card title="You receive" className="border-brand/25 bg-brand-soft!">
          {mine.length > 0 ? (
            <ItemList large entries={mine} owner="what you receive" details={details} />
          ) : (
            <p className="text-lg">No item goes to you in this division.</p>
          )}
        </Card>
      )}
      {receipt && standing && (
        <>
          <MyShare certificate={certificate} receipt={receipt} standing={standing} />
          {standing.total > 0 && (
            <BundleComparison certificate={certificate} standing={standing} mySeat={receipt.seat} />
          )}
        </>
      )}
      {erased && (
        <Notice title="You erased your values">
          Your share can no longer be shown here. The result stands, and a receipt that you saved can still be checked.
        </Notice>
      )}
      <Allocation certificate={certificate} details={details} mySeat={mySeat} />
      <OwnCheckCard certificate={certificate} receipt={receipt} {...check} />
      <Downloads divisionId={division.id} hasReceipt={receipt !== null} onErase={onErase} />
    </div>
  );
}
