import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Random } from "@evenhand/engine/random";
import { type Client, openDivision, samplePlan, submissionFor } from "@evenhand/testing/client";
import { OpenPage } from "@evenhand/testing/open-page";
import { sampleValues } from "@evenhand/testing/sample-division";
import { LightClient } from "./light-client";
import { timed } from "./measure";

export const PEOPLE = 5;
export const ITEMS = 20;
export const WINDOW_MS = 30_000;
const DRAFTS = 1;
const SETUP_WIDTH = 4;

export interface Level {
  /** People whose receipt does not hold the values that they submitted, or who never saw a result. */
  lost: number;
  errors: number;
  /** One for each draft and each submission. */
  saveMs: number[];
  /** One for each division: from sending the last submission until all its sockets have heard of the result. */
  resultMs: number[];
  /** The same, until all its pages have fetched the result too. */
  fetchedMs: number[];
  cpuSeconds: number[];
}

interface Person {
  client: Client;
  page: OpenPage;
  values: number[];
}

/** `guests` grows as needed; later levels reuse the logins. */
async function seatPeople(host: Client, guests: Client[], index: number): Promise<Person[]> {
  const { divisionId, links } = await openDivision(host, samplePlan(PEOPLE, ITEMS));
  const values = sampleValues(PEOPLE, ITEMS, 100, index);
  const clients: Client[] = [];
  for (const [seat, link] of links.entries()) {
    guests[index * PEOPLE + seat] ??= new LightClient(host.server);
    clients.push(await guests[index * PEOPLE + seat].join(link));
  }
  return clients.map((client, seat) => ({ client, page: new OpenPage(client, divisionId), values: values[seat] }));
}

async function playDivision(people: Person[], random: Random, level: Level): Promise<void> {
  let lastSentAt = 0;
  const heardAt = people.map(() => Number.POSITIVE_INFINITY);
  const start = performance.now();

  async function play({ client, page, values }: Person, seat: number): Promise<number> {
    const submitAt = random.float() * WINDOW_MS;
    const moments = [...Array.from({ length: DRAFTS }, () => random.float() * submitAt), submitAt];
    const view = await page.shows("collecting");
    const divisionId = view.id;
    const published = new Promise<void>((resolve) => {
      page.onDivision = ({ status }) => status === "published" && resolve();
    });
    const entries = Object.fromEntries(
      view.items.map(({ id }, at) => [id, { text: String(values[at]), at: Date.now() }]),
    );
    const submission = submissionFor(view, values);
    for (const [step, moment] of moments.sort((a, b) => a - b).entries()) {
      await sleep(start + moment - performance.now());
      if (step === DRAFTS) lastSentAt = performance.now();
      const { saveDraft, submit } = client.api.values;
      level.saveMs.push(
        await timed(() => (step < DRAFTS ? saveDraft.mutate({ divisionId, entries }) : submit.mutate(submission))),
      );
    }
    await Promise.race([published, sleep(start + 3 * WINDOW_MS - performance.now(), undefined, { ref: false })]);
    heardAt[seat] = performance.now();
    const { receipt } = await client.api.results.get.query({ divisionId });
    if (isDeepStrictEqual(receipt?.opening.values, values)) level.lost--;
    return performance.now();
  }

  const seenAt = await Promise.all(
    people.map((person, seat) =>
      play(person, seat).catch((error) => {
        if (level.errors++ === 0) console.error(error.message);
        return Number.POSITIVE_INFINITY;
      }),
    ),
  );
  level.resultMs.push(Math.max(...heardAt) - lastSentAt);
  level.fetchedMs.push(Math.max(...seenAt) - lastSentAt);
}

export async function runLevel(host: Client, guests: Client[], count: number, readCpu: () => number[]): Promise<Level> {
  const divisions: Person[][] = [];
  let next = 0;
  const seatSome = async () => {
    for (let index = next++; index < count; index = next++) divisions[index] = await seatPeople(host, guests, index);
  };
  await Promise.all(Array.from({ length: SETUP_WIDTH }, seatSome));
  for (const { page } of divisions.flat()) await page.shows("collecting");

  const level: Level = { lost: count * PEOPLE, errors: 0, saveMs: [], resultMs: [], fetchedMs: [], cpuSeconds: [] };
  const before = readCpu();
  await Promise.all(divisions.map((people, index) => playDivision(people, new Random(`moments ${index}`), level)));
  level.cpuSeconds = readCpu().map((seconds, at) => seconds - before[at]);
  for (const { page } of divisions.flat()) page.close();
  return level;
}
