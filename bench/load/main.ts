// npm run bench:load [-- --redis] [--divisions 20,200] [--no-stored]: real web and worker processes on loopback.
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { Client } from "@evenhand/testing/client";
import { startCluster } from "@evenhand/testing/cluster";
import { ITEMS, type Level, PEOPLE, runLevel, WINDOW_MS } from "./live-divisions";
import { cpuSeconds, peakMegabytes, percentile } from "./measure";
import { compareWithStored } from "./stored-divisions";

const TARGET = { divisions: 200, saveMs: 200, resultMs: 1000, webMegabytes: 700 };

const { values: flags } = parseArgs({
  options: {
    redis: { type: "boolean", default: false },
    divisions: { type: "string", default: "20,100,200,400" },
    "no-stored": { type: "boolean", default: false },
  },
});

function misses({ lost, errors, saveMs, resultMs }: Level, megabytes: number): string[] {
  return [
    lost > 0 && "lost values",
    errors > 0 && "errors",
    percentile(saveMs, 95) >= TARGET.saveMs && "save",
    percentile(resultMs, 95) >= TARGET.resultMs && "result",
    megabytes >= TARGET.webMegabytes && "memory",
  ].filter((miss) => miss !== false);
}

const cluster = await startCluster({ redis: flags.redis, durable: true });
try {
  const [web, worker] = await Promise.all([cluster.add("web"), cluster.add("worker")]);
  const host = await new Client(cluster).signUp("Sample host");
  console.log(`${availableParallelism()} cores (${cpus()[0].model}) for web, worker, database and clients together.`);
  console.log(
    `Queue and events on ${flags.redis ? "Redis" : "Postgres"}. Divisions of ${PEOPLE} people × ${ITEMS} items;`,
  );
  console.log(
    `everybody saves a draft, then submits at a random moment within ${WINDOW_MS / 1000} s. Times are median / 95th percentile.\n`,
  );
  console.log(
    "| divisions | sockets | lost | errors | save, ms | result on every socket, ms | and fetched, ms | web, MB | CPU s: web, worker, clients | targets |",
  );
  console.log("|---|---|---|---|---|---|---|---|---|---|");

  const guests: Client[] = [];
  for (const divisions of flags.divisions.split(",").map(Number)) {
    const level = await runLevel(host, guests, divisions, () => [web.pid, worker.pid, process.pid].map(cpuSeconds));
    const megabytes = peakMegabytes(web.pid);
    const missed = misses(level, megabytes);
    const spread = (ms: number[]) => [50, 95].map((rank) => Math.round(percentile(ms, rank))).join(" / ");
    const cells = [
      divisions,
      divisions * PEOPLE,
      level.lost,
      level.errors,
      ...[level.saveMs, level.resultMs, level.fetchedMs].map(spread),
    ];
    const cpu = level.cpuSeconds.map((seconds) => seconds.toFixed(1)).join(", ");
    console.log(
      `| ${[...cells, megabytes, cpu, missed.length ? `missed: ${missed.join(", ")}` : "met"].join(" | ")} |`,
    );
    if (level.lost > 0 || (missed.length > 0 && divisions <= TARGET.divisions)) process.exitCode = 1;
    if (missed.length > 0 && divisions >= TARGET.divisions) break;
  }
  if (!flags["no-stored"]) await compareWithStored(cluster, host);
} finally {
  await cluster.stop();
}
process.exit();
