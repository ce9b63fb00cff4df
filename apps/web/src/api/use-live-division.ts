"use client";

import type { Progress } from "@evenhand/engine";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useCallback, useEffect, useState } from "react";
import { untilLoaded } from "@/ui/lazy-part";
import type { Changed } from "../../server/contract";
import { applySteps } from "./apply-step";
import { reasonOf } from "./errors";
import { fetchDivision } from "./fetch-division";
import { useTRPC, useTRPCClient } from "./trpc";
import type { Connection, Watcher } from "./watch-division";

const POLL_MS = 5000;
const KEPT_EVENTS = 200;

/** Socket.io is a fifth of the page's own code, and nothing that is first shown needs it. Returns how to stop. */
function watchOnceLoaded(divisionId: string, watcher: Watcher) {
  let stop: (() => void) | undefined;
  let isStopped = false;
  void untilLoaded(() => import("./watch-division")).then(({ watchDivision }) => {
    if (!isStopped) stop = watchDivision(divisionId, watcher);
  });
  return () => {
    isStopped = true;
    stop?.();
  };
}

/** A division that keeps itself up to date. `division` is undefined while it loads, and once access has ended. */
export function useLiveDivision(divisionId: string) {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queries = useQueryClient();
  const [connection, setConnection] = useState<Connection>("connecting");
  const [online, setOnline] = useState<string[]>([]);
  const [progress, setProgress] = useState<Progress>();
  const [announced, setAnnounced] = useState(0);

  const { data, error, isFetching, refetch } = useQuery({
    queryKey: trpc.divisions.get.queryKey({ divisionId }),
    queryFn: () => fetchDivision(client, divisionId),
    // For networks that let no socket through, and for a fetch that failed after its event.
    refetchInterval: ({ state }) => !reasonOf(state.error) && (connection !== "live" || !!state.error) && POLL_MS,
  });

  // Kept, because a fetch may come back older than the events that arrived during it, and a busy list never pauses.
  const [recent] = useState(() => new Map<number, Changed>());
  const replay = useCallback(
    () => queries.setQueryData(trpc.divisions.get.queryKey({ divisionId }), (known) => applySteps(known, recent)),
    [divisionId, queries, trpc, recent],
  );

  useEffect(
    () =>
      watchOnceLoaded(divisionId, {
        changed: (version) => (version ? setAnnounced((known) => Math.max(known, version)) : void refetch()),
        event(event) {
          recent.set(event.version, event).delete(event.version - KEPT_EVENTS);
          replay();
        },
        presence: setOnline,
        progress: setProgress,
        news: (about) => queries.invalidateQueries(trpc.agreement[about === "ticks" ? "ticks" : "get"].pathFilter()),
        connection: setConnection,
      }),
    [divisionId, refetch, queries, trpc, recent, replay],
  );

  // One fetch at a time, however many events arrive. Each announcement is worth one, so a restored backup cannot loop.
  const [fetchedFor, setFetchedFor] = useState(0);
  const version = data?.version;
  useEffect(() => {
    if (version === undefined || version >= announced || isFetching || replay() || fetchedFor >= announced) return;
    setFetchedFor(announced);
    void refetch();
  }, [version, isFetching, announced, fetchedFor, replay, refetch]);

  const computing = data?.status === "computing";
  useEffect(() => {
    if (!computing) setProgress(undefined);
  }, [computing]);

  const division = reasonOf(error) ? undefined : data;
  return {
    division,
    /** Only when there is no division to show. */
    error: division ? null : error,
    refetch,
    online: connection === "live" ? online : [],
    progress,
    connection,
  };
}
