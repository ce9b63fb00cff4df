"use client";

import { type ComponentType, type ReactNode, useEffect, useState } from "react";

const LONGEST_PAUSE_MS = 10_000;

/** Until the connection is back, or the time is up. */
function pause(ms: number) {
  const over = new AbortController();
  return new Promise((resolve) => {
    setTimeout(resolve, ms);
    addEventListener("online", resolve, { signal: over.signal });
  }).then(() => over.abort());
}

export async function untilLoaded<T>(load: () => Promise<T>): Promise<T> {
  for (let ms = 1000; ; ms = Math.min(2 * ms, LONGEST_PAUSE_MS)) {
    try {
      return await load();
    } catch {
      await pause(ms);
    }
  }
}

const unloaded: (() => Promise<void>)[] = [];

/** Every part that this page could come to show, and the parts of those. */
export async function loadAllParts() {
  while (unloaded.length > 0) await Promise.all(unloaded.splice(0).map((preload) => preload()));
}

/** A component whose code is fetched when it is first needed. With no signal it waits for one, and the page lives on. */
export function lazyPart<Props extends object>(load: () => Promise<ComponentType<Props>>, meanwhile?: () => ReactNode) {
  let Loaded: ComponentType<Props> | undefined;
  let loading: Promise<void> | undefined;
  const preload = () =>
    (loading ??= untilLoaded(load).then((component) => {
      Loaded = component;
    }));
  unloaded.push(preload);

  function Part(props: Props) {
    const [, setHasArrived] = useState(Loaded !== undefined);
    useEffect(() => void preload().then(() => setHasArrived(true)), []);
    return Loaded ? <Loaded {...props} /> : meanwhile?.();
  }
  return Object.assign(Part, { preload });
}

const AHEAD_MS = 1500;

/** Fetches parts that are one press away once the page has settled, so that they open after the signal is lost. */
export function useLoadAhead(parts: readonly { preload(): unknown }[]) {
  const [first] = useState(parts);
  useEffect(() => {
    const timer = setTimeout(() => {
      for (const part of first) part.preload();
    }, AHEAD_MS);
    return () => clearTimeout(timer);
  }, [first]);
}
