import { deepStrictEqual, strictEqual } from "node:assert";
import { verify } from "@evenhand/certificate";
import { Random } from "@evenhand/engine/random";
import { Client, samplePlan, seatedDivision } from "./client";
import { OpenPage } from "./open-page";

export function sampleValues(people: number, items: number, largest: number, seed: string | number): number[][] {
  const random = new Random(seed);
  return Array.from({ length: people }, () => Array.from({ length: items }, () => 1 + random.below(largest)));
}

/** A division with a guest in each seat and the host's page open. `values` has a row for each guest. */
export async function sampleDivision(
  host: Client,
  values = sampleValues(3, 6, 100, "small"),
  plan = samplePlan(values.length, values[0].length),
) {
  const { divisionId, guests } = await seatedDivision(host, plan);
  const page = new OpenPage(host, divisionId);
  await page.shows("collecting");
  const submit = (seat: number) => guests[seat].submit(divisionId, values[seat]);
  return {
    divisionId,
    guests,
    values,
    page,
    submit,
    async submitAll(from = 0) {
      for (let seat = from; seat < guests.length; seat++) await submit(seat);
    },
    /** Waits for the page to show the result, then checks that it was published once, from exactly these values. */
    async expectPublishedOnce() {
      const shown = await page.shows("published").finally(() => page.close());
      deepStrictEqual(shown, await host.view(divisionId));
      const results = await Promise.all(guests.map((guest) => guest.api.results.get.query({ divisionId })));
      const receipts = results.flatMap(({ receipt }) => receipt ?? []);
      deepStrictEqual(
        receipts.map(({ opening }) => opening.values),
        values,
      );
      const { certificate } = results[0];
      strictEqual(verify({ certificate, receipts: receipts.slice(-1) }).verdict, "holds");
      const { entries } = await host.api.divisions.activity.query({ divisionId });
      strictEqual(entries.filter(({ kind }) => kind === "published").length, 1);
      return certificate;
    },
  };
}

/** From sign-up to a verified result, with the front page and its scripts, a photo and a PDF on the way. */
export async function divideThroughSite(url: string, email?: string) {
  const host = await new Client({ url }).signUp("Sample host", email);
  const front = await (await host.fetch("/")).text();
  const assets = [...new Set(front.match(/\/_next\/static\/[^"\\]+/g))];
  strictEqual(assets.length > 0, true, "the front page names no scripts");
  for (const path of [...assets, "/verify", "/sign-in", "/divisions"]) {
    const response = await host.fetch(path);
    await response.arrayBuffer();
    strictEqual(response.status, 200, path);
  }

  const { default: sharp } = await import("sharp");
  const picture = await sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const { photoId } = await (await host.fetch("/api/photos", { method: "POST", body: new Uint8Array(picture) })).json();
  const plan = samplePlan(3, 6);
  plan.items[0].photoId = photoId;

  const division = await sampleDivision(host, undefined, plan);
  await division.submitAll();
  const certificate = await division.expectPublishedOnce();
  const pdf = await host.fetch(`/api/divisions/${division.divisionId}/group.pdf`);
  strictEqual((await pdf.text()).slice(0, 5), "%PDF-");
  return { ...division, host, certificate, photoId: photoId as string };
}
