import { type Cleanup, withCleanup } from "../cleanup";

const DRAIN_MS = 60_000;
/** npm passes on the Ctrl-C that the terminal has already sent us, and that echo is no second request. */
const ECHO_MS = 1000;

/** Starts something, waits for a signal, drains, and exits. A second Ctrl-C ends the process at once. */
export async function untilStopped(start: (cleanup: Cleanup) => Promise<void>): Promise<never> {
  let askedAt: number | undefined;
  const stopAsked = new Promise<void>((resolve) => {
    const onSignal = (signal: string) => {
      askedAt ??= Date.now();
      if (signal === "SIGINT" && Date.now() - askedAt > ECHO_MS) process.exit(1);
      setTimeout(() => {
        console.error("evenhand: Gave up waiting for work to finish. It is taken up again at the next start.");
        process.exit(1);
      }, DRAIN_MS);
      resolve();
    };
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, onSignal);
  });
  await withCleanup(async (cleanup) => {
    await start(cleanup);
    await stopAsked;
  });
  process.exit();
}
