import { openApp, type Settings } from "@evenhand/core";
import { sweepLeftovers, sweepWork } from "@evenhand/core/lifecycle/sweep";
import { startMailer } from "@evenhand/core/mail/mailer";
import { type DivideJob, MAX_STARTS, QUEUES } from "@evenhand/core/platform/backend/jobs";
import { dropHeartbeat, recordHeartbeat } from "@evenhand/core/platform/health";
import { recoveryTimes } from "@evenhand/core/platform/recovery";
import { repeat } from "@evenhand/core/platform/repeat";
import { createThreads } from "@evenhand/core/platform/threads";
import { newId } from "@evenhand/core/platform/tokens";
import { within } from "@evenhand/core/platform/within";
import { computeDivision } from "@evenhand/core/results/compute-division";
import { solver } from "./solve";
import type { Tasks } from "./solver-tasks";

const HOUR_MS = 3_600_000;

/** Computes divisions, sends mail and sweeps. Closing it lets the jobs under way finish. */
export async function startWorker(settings: Settings) {
  const app = await openApp(settings, "worker");
  const { recoveryMs } = settings;
  const { holdMs, renewMs, lookMs } = recoveryTimes(recoveryMs);
  const mailer = startMailer(app);
  // A new thread costs as much as dozens of small divisions, and would slow a burst of them further.
  const threads = createThreads<Tasks>("solver-thread.js", { patienceMs: 400 });
  const id = newId();
  const warn = (message: string) => (error: unknown) => app.log.warn({ error }, message);
  const underWay = new Set<Promise<unknown>>();

  function work<T>(queue: string, concurrency: number, handle: (data: T) => Promise<void>, stalledInterval = lookMs) {
    const options = {
      concurrency,
      lockDuration: holdMs,
      lockRenewTime: renewMs,
      stalledInterval,
      // A new job wakes the worker, so asking again only makes up for a lost signal.
      drainDelay: holdMs / 1000,
      runRetryDelay: lookMs,
      maxStalledCount: MAX_STARTS,
    };
    const worker = app.backend.worker<T>(
      queue,
      ({ data }) => {
        const job = handle(data).finally(() => underWay.delete(job));
        underWay.add(job);
        return job;
      },
      options,
    );
    worker.on("error", warn("the queue is away"));
    return worker;
  }

  function compute(width: number) {
    const solve = solver(threads, width, settings.signingKeys[0]);
    return (job: DivideJob) => computeDivision(app, job, solve);
  }

  const workers = [
    work(QUEUES.small, settings.threads + 2, compute(1)),
    work(QUEUES.large, 2, compute(settings.threads)),
    // The mailer also looks by itself, so a stalled job here keeps nobody waiting.
    work(QUEUES.mail, 1, async () => mailer.wake(), HOUR_MS),
  ];

  mailer.wake();
  await recordHeartbeat(app, id);
  const stops = [
    repeat(recoveryMs, () => recordHeartbeat(app, id), warn("could not record a heartbeat")),
    repeat(recoveryMs, () => sweepWork(app), warn("could not sweep for work")),
    repeat(HOUR_MS, () => sweepLeftovers(app), warn("could not sweep for leftovers")),
  ];

  return {
    async close() {
      const closed = Promise.allSettled(workers.map((worker) => worker.close()));
      await Promise.all(stops.map((stop) => stop()));
      await dropHeartbeat(app, id).catch(warn("could not sign off"));
      // Jobs get all the time they need, but a queue that is away does not.
      do {
        await Promise.allSettled(underWay);
        await within(3000, closed).catch(() => {});
      } while (underWay.size > 0);
      await mailer.close();
      await threads.close();
      await app.close();
    },
  };
}
