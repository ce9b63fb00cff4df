import { setTimeout as sleep } from "node:timers/promises";

/** Asks again and again until the answer is truthy, and returns it. An error counts as "not yet". */
export async function until<T>(what: string, ask: () => T | Promise<T>, timeoutMs = 100_000): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeoutMs;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const answer = await ask();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`Waited ${timeoutMs / 1000} s in vain for ${what}`, { cause });
}
