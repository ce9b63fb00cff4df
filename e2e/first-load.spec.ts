// What a page does while its scripts are still on their way.
import { expect } from "@playwright/test";
import { samplePlan, seatedDivision } from "../testing/client";
import { test } from "./support/people";
import { ValuesPage } from "./support/values-page";
import { Signal, secondTab } from "./support/weak-signal";

const FIRST_CALLS = ["account.me", "divisions.changes", "values.mine"];

async function beforeTheScripts({ newClient, newPage }, layFault?: (signal: Signal) => Promise<unknown>) {
  const { divisionId, guests } = await seatedDivision(await newClient().signUp("Host"), samplePlan(2, 2));
  const page = await newPage(guests[0]);
  const asked: string[] = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname));
  const calls = () => asked.map((path) => path.replace("/api/trpc/", "")).filter((name) => FIRST_CALLS.includes(name));
  const signal = new Signal(page);
  await layFault?.(signal);
  const scripts = await signal.hung(/\/chunks\/.*\.js$/, Number.POSITIVE_INFINITY);
  await page.goto(`/divisions/${divisionId}/values`, { waitUntil: "commit" });
  await expect.poll(() => calls().sort()).toEqual(FIRST_CALLS);
  return {
    page,
    values: new ValuesPage(page),
    calls,
    scripts,
    fonts: () => asked.filter((path) => /woff2$/.test(path)),
  };
}

test("the first calls go ahead of the scripts and are not repeated, and on a slow line the fonts follow", async ({
  newClient,
  newPage,
}) => {
  const slow = (signal: Signal) => signal.slow(/\.css$/, 400);
  const { page, values, calls, scripts, fonts } = await beforeTheScripts({ newClient, newPage }, slow);
  await expect(page.getByRole("link", { name: "Evenhand" })).toBeVisible();
  expect(fonts()).toEqual([]);
  await scripts.end();
  await expect(values.rows).toHaveCount(2);
  expect(calls()).toHaveLength(FIRST_CALLS.length);
  await expect.poll(fonts).toHaveLength(2);
});

test("an early call that was dropped is made again", async ({ newClient, newPage }) => {
  const drop = (signal: Signal) => signal.dropped("values.mine");
  const { values, scripts } = await beforeTheScripts({ newClient, newPage }, drop);
  await scripts.end();
  await expect(values.rows).toHaveCount(2);
});

test("nothing that came early is shown once the person has signed out in another tab", async ({
  newClient,
  newPage,
}) => {
  const { page, values, scripts } = await beforeTheScripts({ newClient, newPage });
  await page.evaluate(() => Promise.all([...evenhandEarly.values()].map(({ answer }) => answer)).then(() => {}));
  // As signing out does. The real page would wait for the same scripts.
  const tab = await secondTab(page);
  await tab.goto("/api/health/live");
  await page.context().clearCookies();
  await tab.evaluate(() => localStorage.setItem("evenhand:login", "signed-out"));
  await page.waitForFunction(() => localStorage.getItem("evenhand:login") === "signed-out");

  const asksAgain = await new Signal(page).hung(/\/api\/trpc\//, Number.POSITIVE_INFINITY);
  const again = page.waitForRequest(/divisions\.changes/);
  await scripts.end();
  await again;
  await expect(values.rows).toHaveCount(0);
  await asksAgain.end();
  await expect(page.getByRole("heading", { name: "This page is private" })).toBeVisible();
});
