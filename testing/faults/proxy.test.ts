import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@evenhand/db/package-root";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Client } from "../client";
import { startCluster } from "../cluster";
import { tempFolder } from "../command";
import { OpenPage } from "../open-page";
import { freePort } from "../ports";
import { canTestWith, findProgram, startProgram } from "../programs";
import { hasRedis } from "../redis";
import { divideThroughSite, sampleDivision } from "../sample-division";
import { until } from "../until";

const redis = process.env.FAULT_PATH === "redis";

/** The guide's configuration, with only its ports and its certificate's folder changed. */
function startNginx(folder, port, webPorts) {
  const guide = readFileSync(join(packageRoot(), "docs/self-hosting.md"), "utf8");
  const documented = /```nginx\n(.*?)```/s
    .exec(guide)[1]
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replace(/:300([12]);/g, (_, which) => `:${webPorts[which - 1]};`)
    .replaceAll("/etc/ssl/evenhand", process.env.PROXY_CERTIFICATES);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const http = `http { access_log access.log; ${temporary.join(" ")}\n${documented}}`;
  writeFileSync(join(folder, "nginx.conf"), `daemon off; master_process off; pid nginx.pid; events {} ${http}`);
  return startProgram(findProgram("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
}

describe.skipIf(!canTestWith("nginx") || (redis && !hasRedis()))("two webs and two workers behind nginx", () => {
  let folder, cluster, nginx, webs, workers, metricsPorts;

  beforeAll(async () => {
    folder = tempFolder();
    const [port, ...ports] = await Promise.all(Array.from({ length: 5 }, freePort));
    const webPorts = ports.slice(0, 2);
    metricsPorts = ports.slice(2);
    const env = {
      PUBLIC_URL: `https://localhost:${port}`,
      TRUSTED_PROXIES: "127.0.0.1",
      EVENHAND_RECOVERY_SECONDS: "3",
    };
    cluster = await startCluster({ redis, env });
    // All four start together on an empty database.
    [webs, workers] = await Promise.all([
      Promise.all(
        [0, 1].map((k) => cluster.add("web", { PORT: `${webPorts[k]}`, METRICS_PORT: `${metricsPorts[k]}` })),
      ),
      Promise.all([0, 1].map(() => cluster.add("worker"))),
    ]);
    nginx = startNginx(folder, port, webPorts);
    await nginx.until("the proxy", async () => (await fetch(`${cluster.url}/api/health/ready`)).ok);
  });
  afterAll(async () => {
    await nginx?.stop();
    await cluster.stop();
    rmSync(folder, { recursive: true });
  });

  const socketsOn = async (port) =>
    Number(/^evenhand_sockets (\d+)/m.exec(await (await fetch(`http://127.0.0.1:${port}/metrics`)).text())[1]);
  const signUp = () => new Client(cluster, { origin: cluster.url }).signUp("Sample host");

  test("a division runs on the public address, with secure cookies and no public metrics", async () => {
    const { host } = await divideThroughSite(cluster.url);
    expect(host.cookie).toContain("__Secure-authjs.session-token=");
    expect((await host.fetch("/metrics")).status).toBe(404);
  });

  test("the largest photo passes the proxy, and invitations name the public address and stay out of its log", async () => {
    const host = await signUp();
    const upload = await host.fetch("/api/photos", { method: "POST", body: new Uint8Array(12 * 2 ** 20) });
    expect([upload.status, upload.headers.get("content-type")]).toEqual([400, expect.stringContaining("json")]);

    const { divisionId, page } = await sampleDivision(host);
    page.close();
    await host.api.seats.reissue.mutate({ divisionId, seatId: page.division.seats[0].id });
    const [{ link }] = await host.api.invitations.list.query({ divisionId });
    const [address, token] = link.split("#");
    expect(address).toBe(`${cluster.url}/join`);
    await new Client(cluster).join(link);
    expect(readFileSync(join(folder, "access.log"), "utf8") + cluster.logs()).not.toContain(token);
  });

  test("people on different web processes see each other, and carry on when one of each kind is killed", async () => {
    const division = await sampleDivision(await signUp());
    const pages = division.guests.map((guest) => new OpenPage(guest, division.divisionId));
    while (Math.min(...(await Promise.all(metricsPorts.map(socketsOn)))) === 0) {
      pages.push(new OpenPage(division.guests[0], division.divisionId));
      await pages.at(-1).shows("collecting");
      expect(pages.length).toBeLessThan(40);
    }
    await until("everybody to see everybody", () => pages.every((page) => page.online.length === 3));
    await division.submit(0);

    await Promise.all([webs[0].stop("SIGKILL"), workers[0].stop("SIGKILL")]);
    await division.submitAll(1);
    await division.expectPublishedOnce();
    for (const page of pages) await page.shows("published").finally(() => page.close());
  });
});
