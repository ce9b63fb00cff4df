"use client";

import { useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Division } from "@/api/types";
import { Card } from "@/ui/card";
import { Dialog } from "@/ui/dialog";
import { toast } from "@/ui/toast";
import { ActionBar } from "./action-bar";
import { AgreedItems, GroundRules } from "./ground-rules";
import { GuaranteeView } from "./guarantee-view";
import { ItemsCard, type ItemsHandle } from "./items-card";
import { ReviewDialog } from "./review-dialog";
import { Shortcuts } from "./shortcuts";
import { StandingNotice } from "./standing-notice";
import { type MyValues, useDraft } from "./use-draft";
import { useGuarantee } from "./use-guarantee";
import { type Item, valuationOf } from "./valuation";

interface Props {
  division: Division;
  seat: number;
  mine: MyValues;
  storageKey: string;
  /** Resolves once the division has been fetched again. */
  refresh(): Promise<unknown>;
  onSubmitted(): void;
}

const GUARANTEE_TITLE = "Your guarantee";

export function ValuesEditor({ division, seat, mine, storageKey, refresh, onSubmitted }: Props) {
  const { setup, revision } = division;
  const { entries, save, set } = useDraft(division.id, storageKey, mine);
  const items = useMemo(() => division.items.filter(({ agreedSeatId }) => agreedSeatId === null), [division.items]);
  const valuation = useMemo(() => valuationOf(items, entries), [items, entries]);
  const { rows, scaled, total } = valuation;

  const request = useMemo(() => {
    const shares = setup.people.map((person) => person.shares);
    return total > 0 ? { ...scaled, items: setup.items, shares, seat } : undefined;
  }, [scaled, total, setup, seat]);
  const live = useGuarantee(request);
  const guaranteeView = <GuaranteeView {...live} items={items} rule={division.rule} />;

  const [first] = useState(() => ({ revision, ids: new Set(items.map(({ id }) => id)) }));
  const newItems = items.filter(({ id }) => (mine.submitted ? !(id in mine.submitted.values) : !first.ids.has(id)));

  const list = useRef<ItemsHandle>(null);
  const reviewButton = useRef<HTMLButtonElement>(null);
  const [showsMissing, setShowsMissing] = useState(false);
  const [showsGuarantee, setShowsGuarantee] = useState(false);
  // A review is of one revision, so nobody confirms a list that changed behind the dialog.
  const [reviewed, setReviewed] = useState<number>();
  if (reviewed !== undefined && reviewed !== revision) setReviewed(undefined);

  function show(item: Item) {
    flushSync(() => setReviewed(undefined));
    list.current?.show(item);
  }

  function review() {
    setShowsMissing(true);
    const wrong = rows.find(({ error }) => error);
    if (wrong) show(wrong.item);
    else setReviewed(revision);
  }

  // The notice at the top may be far out of view.
  useEffect(() => {
    if (revision !== first.revision) toast("The host changed the list. Your numbers are kept.");
  }, [revision, first]);

  return (
    <>
      <GroundRules division={division} />
      <StandingNotice
        rows={rows}
        submitted={mine.submitted}
        isConfirmed={division.seats[seat].submitted}
        listChanged={revision !== first.revision}
        newItems={newItems}
        onShow={show}
      />
      <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="min-w-0 space-y-4">
          <ItemsCard
            ref={list}
            items={items}
            valuation={valuation}
            entries={entries}
            newIds={new Set(newItems.map(({ id }) => id))}
            showsMissing={showsMissing}
            set={set}
            onEnd={() => reviewButton.current?.focus()}
          >
            <Shortcuts title={division.title} person={division.seats[seat].name} rows={rows} set={set} />
          </ItemsCard>
          <AgreedItems division={division} />
          <ActionBar
            reviewRef={reviewButton}
            rows={rows}
            save={save}
            guarantee={live.guarantee}
            onShowGuarantee={() => setShowsGuarantee(true)}
            onReview={review}
          />
        </div>
        <Card title={GUARANTEE_TITLE} className="lg:sticky lg:top-6">
          {guaranteeView}
        </Card>
      </div>
      {showsGuarantee && (
        <Dialog title={GUARANTEE_TITLE} onClose={() => setShowsGuarantee(false)}>
          {guaranteeView}
        </Dialog>
      )}
      {reviewed === revision && (
        <ReviewDialog
          division={division}
          seat={seat}
          valuation={valuation}
          entries={entries}
          set={set}
          onShow={show}
          onListChanged={refresh}
          onSubmitted={onSubmitted}
          onClose={() => setReviewed(undefined)}
        />
      )}
    </>
  );
}
