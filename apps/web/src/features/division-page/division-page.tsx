"use client";

import { t } from "@evenhand/language";
import { usePathname } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import type { Division } from "@/api/types";
import { useLiveDivision } from "@/api/use-live-division";
import { WrongTries } from "@/features/account/wrong-tries";
import { Unavailable } from "@/features/division/unavailable";
import type { ListTask } from "@/features/listing/list-task";
import { useMyValues } from "@/features/values/use-my-values";
import { pagesFor } from "@/kinds/pages-for";
import { lazyPart } from "@/ui/lazy-part";
import { Page } from "@/ui/page";
import { PageSkeleton } from "@/ui/skeleton";
import { Spinner } from "@/ui/spinner";
import { toast } from "@/ui/toast";
import { startAtTop, useView } from "@/ui/use-view";
import { showAddress, ViewLink } from "@/ui/view-link";
import "./common-parts";
import { Overview } from "./overview";
import { Missing, ReportMissing } from "./report-missing";

const Answering = lazyPart(
  () => import(/* usual */ "@/features/values/answering").then((part) => part.Answering),
  () => <PageSkeleton />,
);

/** Resolves once the page on which this kind is answered can be shown at once. */
export const loadAnswering = ({ Answer }: { Answer: { preload(): unknown } }) =>
  Promise.all([Answer.preload(), Answering.preload()]);

const ListDialog = lazyPart(() => import("@/features/listing/list-dialog").then((part) => part.ListDialog));

/** The position of the seat whose answers can be entered now, if there is one. */
function seatToAnswer({ status, listing, seats, first, me }: Division, helped?: string) {
  const seat = seats.findIndex(({ id }) => id === (helped ?? me.seatId));
  const mustWait = first?.after === null && first.seatId !== seats[seat]?.id;
  return status === "collecting" && !listing && seat >= 0 && !mustWait ? seat : undefined;
}

/** A guest who has yet to answer has nothing else to do, so their division opens on the things. */
function opensOnThings({ me, seats }: Division, seat: number) {
  return !me.isHost && !me.helps?.length && !seats[seat].submitted && !seats[seat].mustConfirm;
}

/**
 * A division from the first answer to the result. It is one page at two addresses, so that all the way shares one fetch
 * and one socket. With `seatId`, it is for the helper of that seat.
 */
export function DivisionPage({ divisionId, seatId }: { divisionId: string; seatId?: string }) {
  const live = useLiveDivision(divisionId);
  const { division, connection } = live;
  const home = `/divisions/${divisionId}`;
  const asksForValues = usePathname().startsWith(`${home}/values`);
  const view = useView();
  const [task, setTask] = useState<ListTask>();

  const seat = division && seatToAnswer(division, seatId);
  const isAnswering =
    division !== undefined && seat !== undefined && (asksForValues || (!view && opensOnThings(division, seat)));
  const mine = useMyValues(divisionId, division, {
    seatId,
    enabled: division ? seat !== undefined : asksForValues,
    isAnswering,
  });

  // The division's own address says why there is nothing to enter, or shows the things too and is the one to keep.
  const goesHome = division !== undefined && asksForValues && (seat === undefined || opensOnThings(division, seat));
  useEffect(() => {
    if (goesHome) showAddress(home, "replaceState");
  }, [goesHome, home]);

  const page = isAnswering ? pagesFor(division) : undefined;
  useEffect(() => void (page && loadAnswering(page)), [page]);

  // Another screen takes the place of whatever the person had scrolled to.
  const status = division?.status;
  const screen = division && (isAnswering ? "answer" : status === "published" ? `result${view}` : "overview");
  const shown = useRef(screen);
  useEffect(() => {
    if (shown.current && screen && shown.current !== screen) startAtTop();
    shown.current = screen;
  }, [screen]);

  const refresh = () => Promise.all([live.refetch(), mine.isEnabled && mine.refetch()]);
  if (!division) {
    return (
      <Page>
        <Unavailable error={live.error} onRetry={refresh} />
      </Page>
    );
  }

  function onSubmitted() {
    if (seatId) toast(t("The answers are in."));
    if (connection !== "live") void live.refetch();
    if (asksForValues) showAddress(home, "replaceState");
  }

  const finished = status === "published" || status === "cancelled";
  return (
    <Page data-focused={!finished && !division.me.isHost ? "" : undefined}>
      <div role="status" className="pointer-events-none fixed inset-x-4 bottom-0 z-30 flex justify-center print:hidden">
        <span className="sr-only">{status === "published" && t("The result is in.")}</span>
        {connection === "reconnecting" && !finished && !isAnswering && (
          <p className="flex items-center gap-2 rounded-full border border-warn/40 bg-warn-soft px-4 py-2 text-sm font-medium shadow-float">
            <Spinner /> {t("Connection lost. Reconnecting…")}
          </p>
        )}
      </div>
      {division.me.seatId && <WrongTries divisionId={divisionId} />}
      {!isAnswering ? (
        <Overview {...live} division={division} mine={mine.data} view={view} onTask={setTask} />
      ) : mine.data ? (
        <>
          <Answering
            key={division.seats[seat].id}
            {...{ division, seat, refresh, onSubmitted }}
            mine={mine.data}
            back={{ href: `${home}#more`, label: division.title, link: ViewLink }}
          />
          {!division.me.isHost && division.missing.length > 0 && <Missing division={division} onTask={setTask} />}
          {!division.me.isHost && division.me.seatId && !pagesFor(division).Contents && (
            <ReportMissing onTask={setTask} />
          )}
        </>
      ) : (
        <Unavailable error={mine.error} onRetry={refresh} />
      )}
      {task && <ListDialog division={division} onTask={setTask} task={task} />}
    </Page>
  );
}
