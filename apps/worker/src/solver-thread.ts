import { parentPort } from "node:worker_threads";
import { type Tasks, tasks } from "./solver-tasks";

// An error ends the thread and reaches the pool as its "error" event.
parentPort?.on("message", ({ name, input }: { name: keyof Tasks; input: never }) => {
  const result = tasks[name](input, (progress) => parentPort?.postMessage({ progress }));
  parentPort?.postMessage({ result });
});
