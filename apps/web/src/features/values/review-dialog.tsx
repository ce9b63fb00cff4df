"use client";

import { commit, newSalt, setupFingerprint } from "@evenhand/certificate/commitment";
import { counted } from "@evenhand/sheets/limits";
import { decimalPlaces, fromInteger, toInteger, unambiguous, withThousands } from "@evenhand/sheets/numbers";
import { listed } from "@evenhand/sheets/sheet-error";
import { useMutation } from "@tanstack/react-query";
import { useMemo } from "react";
import { reasonOf } from "@/api/errors";
import { useTRPC } from "@/api/trpc";
import type { Division } from "@/api/types";
import { PreviewTable } from "@/features/import/preview-table";
import { rememberAttempt, rememberCommitment } from "@/features/result/remembered-commitment";
import { Button } from "@/ui/button";
import { Dialog } from "@/ui/dialog";
import { messageOf } from "@/ui/error-message";
import { Notice } from "@/ui/notice";
import { CommitmentCode } from "./commitment-code";
import type { Entries } from "./draft-store";
import { leftAtStart, likelyExtraZeros } from "./second-look";
import { type Item, isEmpty, partOfTotal, type Row, type Valuation, worthOfAll } from "./valuation";

interface Props {
  division: Division;
  seat: number;
  valuation: Valuation;
  entries: Entries;
  set(texts: Record<string, string>): void;
  onShow(item: Item): void;
  onListChanged(): void;
  onSubmitted(): void;
  onClose(): void;
}

const MOST_HINTS = 3;

const names = (rows: readonly Row[]) =>
  listed(
    rows.map(({ item }) => item.name),
    8,
  );

function tenthOf(decimal: string): string {
  const places = decimalPlaces(decimal);
  return fromInteger(toInteger(decimal, places), places + 1);
}

function SecondLook({
  valuation: { rows, total },
  entries,
  set,
  onShow,
}: Pick<Props, "valuation" | "entries" | "set" | "onShow">) {
  const empty = rows.filter(isEmpty);
  const untouched = leftAtStart(rows, entries);
  const action = (label: string, onClick: () => void) => (
    <Button variant="secondary" size="sm" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <>
      {empty.length > 0 && (
        <Notice
          tone="warn"
          title={`${counted(empty.length, "item has", "items have")} no value yet`}
          actions={
            <>
              {action("Go back and fill in", () => onShow(empty[0].item))}
              {action(empty.length > 1 ? "I don’t want these" : "I don’t want it", () =>
                set(Object.fromEntries(empty.map(({ item }) => [item.id, "0"]))),
              )}
            </>
          }
        >
          {names(empty)}
        </Notice>
      )}
      {likelyExtraZeros(rows)
        .slice(0, MOST_HINTS)
        .map(({ row: { item, decimal = "0" }, reason }) => (
          <Notice
            key={item.id}
            tone="warn"
            title={`An extra zero in ${item.name}?`}
            actions={action(`Make it ${withThousands(tenthOf(decimal))}`, () =>
              set({ [item.id]: unambiguous(tenthOf(decimal)) }),
            )}
          >
            {withThousands(decimal)} is {reason}. If you mean it, leave it.
          </Notice>
        ))}
      {untouched.length > 0 && (
        <Notice title={`${counted(untouched.length, "item")} still at the starting value`}>{names(untouched)}</Notice>
      )}
      {total === 0 && empty.length === 0 && (
        <Notice tone="warn" title="Every value is 0">
          That says that you want none of it, so you will receive nothing.
        </Notice>
      )}
    </>
  );
}

export function ReviewDialog({ division, seat, onListChanged, onSubmitted, onClose, ...look }: Props) {
  const { rows, scaled, total } = look.valuation;
  const { setup } = division;
  const isComplete = rows.every(({ decimal }) => decimal !== undefined);
  // A second try sends the same commitment, by which the server knows it for a repeat.
  const submission = useMemo(() => {
    const opening = { ...scaled, salt: newSalt() };
    const commitment = commit(setupFingerprint(setup), seat, opening);
    return { divisionId: setup.id, revision: setup.revision, ...opening, commitment };
  }, [setup, seat, scaled]);

  const submit = useMutation(
    useTRPC().values.submit.mutationOptions({
      retry: (failures, error) => failures < 1 && !reasonOf(error),
      onMutate: ({ commitment }) => rememberAttempt(division.id, seat, commitment),
      onSuccess(_, { commitment }) {
        rememberCommitment(division.id, seat, commitment);
        onSubmitted();
      },
      onError: (error) => reasonOf(error) === "list-changed" && onListChanged(),
    }),
  );

  const isLast = division.seats.every(({ submitted }, at) => submitted || at === seat);
  const ranked = rows
    .filter((row) => !isEmpty(row))
    .sort((a, b) => worthOfAll(b) - worthOfAll(a))
    .map((row) => ({ name: row.item.name, row }));
  const footer = (
    <>
      {submit.error && (
        <Notice tone="danger" className="w-full">
          {messageOf(submit.error)} Your numbers are kept.
        </Notice>
      )}
      <Button variant="secondary" onClick={onClose}>
        Keep editing
      </Button>
      <Button
        disabled={!isComplete}
        busy={submit.isPending || submit.isSuccess}
        onClick={() => submit.mutate(submission)}
      >
        Submit my values
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title="Does this look right?"
      description={
        isLast
          ? "Everybody else has submitted, so once you do, the result is worked out and is final."
          : "You can change your values until the last person has submitted."
      }
      onClose={onClose}
      footer={footer}
    >
      <SecondLook {...look} />
      {ranked.length > 0 && (
        <PreviewTable
          label="Your items, most valued first"
          columns={["Most valued first", "Value", "Of total"]}
          rows={ranked}
          cells={({ row }) => [
            row.item.quantity > 1 ? `${row.item.quantity} × ${row.item.name}` : row.item.name,
            row.decimal === "0"
              ? "Not wanted"
              : `${withThousands(row.decimal ?? row.text)}${row.item.quantity > 1 ? " each" : ""}`,
            partOfTotal(row, total),
          ]}
        />
      )}
      {isComplete && (
        <div className="space-y-1 border-t pt-4">
          <h3>Your check code</h3>
          <CommitmentCode commitment={submission.commitment} />
        </div>
      )}
    </Dialog>
  );
}
