"use client";

import { t } from "@evenhand/language";
import { wordsFor } from "@evenhand/words/kinds/words-for";
import { Check } from "lucide-react";
import type { Division, Seat } from "@/api/types";
import { Avatar } from "@/ui/avatar";
import { Badge } from "@/ui/badge";
import { Card } from "@/ui/card";
import { lazyPart } from "@/ui/lazy-part";
import { Progress } from "@/ui/progress";

const SeatTools = lazyPart(() => import("@/features/hosting/tools").then((tools) => tools.SeatTools));
const GroupTools = lazyPart(() => import("@/features/hosting/tools").then((tools) => tools.GroupTools));

function Standing({ seat }: { seat: Seat }) {
  if (seat.partKept) return <Badge>{t("Part kept")}</Badge>;
  if (seat.mustConfirm) return <Badge tone="warn">{t("To confirm again")}</Badge>;
  if (!seat.submitted)
    return (
      <Badge tone={seat.joined ? "warn" : "neutral"}>
        {seat.helper?.isAsked === false ? t("on paper") : seat.joined ? t("Joined|state of a person") : t("Not joined")}
      </Badge>
    );
  return (
    <Badge tone="good">
      <Check /> {t("Submitted|state of a person")}
    </Badge>
  );
}

export function People({ division, online }: { division: Division; online: string[] }) {
  const { seats, me, status } = division;
  const submitted = seats.filter((seat) => seat.submitted).length;
  const shares = seats.map((seat) => seat.shares);
  const hosting = me.isHost && status === "collecting";
  const inviting = hosting && seats.some((seat) => !seat.joined);

  const tally = status !== "draft" && !division.listing && (
    <>
      <p role="status" className="text-sm text-muted">
        {t("{count, plural, one {# of {total} submitted} other {# of {total} submitted}}|people", {
          count: submitted,
          total: seats.length,
        })}
      </p>
      <Progress label={t("People who have submitted")} value={submitted} max={seats.length} className="w-16 sm:w-24" />
    </>
  );
  return (
    <Card
      flush
      id="people"
      title={t("People")}
      actions={tally}
      description={
        inviting && t("Send each person their own link, privately. Whoever joins with a link first takes that seat.")
      }
    >
      <ul className="divide-y border-t">
        {seats.map((seat, position) => {
          const isOnline = online.includes(seat.id);
          const facts = [
            seat.isHost && t("Host|person"),
            wordsFor(division).part(seat.shares, shares),
            seat.helper && t("Helper: {name}", { name: seat.helper.name }),
            isOnline && t("Online"),
          ];
          return (
            <li key={seat.id} className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3 sm:px-6">
              <Avatar name={seat.name} position={position} online={isOnline} />
              <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-2 gap-y-1">
                <div className="min-w-0">
                  <p className="font-medium">
                    <bdi>{seat.name}</bdi>
                    {seat.id === me.seatId && <span className="font-normal text-muted"> {t("(you)")}</span>}
                  </p>
                  <p className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
                  {me.isHost && (
                    <p className="truncate text-sm text-muted">
                      <bdi>{seat.email}</bdi>
                    </p>
                  )}
                </div>
                {status !== "draft" && <Standing seat={seat} />}
              </div>
              {hosting && <SeatTools division={division} seat={seat} />}
            </li>
          );
        })}
      </ul>
      {hosting && <GroupTools division={division} />}
    </Card>
  );
}
