export interface Cleanup {
  add(step: () => unknown): void;
}

/** Runs `work`, then undoes what it set up, last first, however it ended. */
export async function withCleanup<T>(work: (cleanup: Cleanup) => Promise<T>): Promise<T> {
  const steps: (() => unknown)[] = [];
  try {
    return await work({ add: (step) => void steps.unshift(step) });
  } finally {
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        console.error(error);
        process.exitCode = 1;
      }
    }
  }
}
