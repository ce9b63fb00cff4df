import { expect } from "@playwright/test";
import { samplePlan, seatedDivision } from "../testing/client";
import { test } from "./support/people";
import { Signal } from "./support/weak-signal";

const nonceOf = (response: Response) => /'nonce-([^']+)'/.exec(response.headers.get("content-security-policy"))[1];

test("all divisions share a shell, and each answer has a nonce of its own", async ({ newClient }) => {
  const answers = await Promise.all(["a", "b", "b"].map((id) => newClient().fetch(`/divisions/${id.repeat(24)}`)));
  const nonces = answers.map(nonceOf);
  expect(new Set(nonces).size).toBe(3);
  const pages = await Promise.all(answers.map(async (answer, at) => (await answer.text()).replaceAll(nonces[at], "N")));
  expect(new Set(pages).size).toBe(1);
  expect(new Set(pages[0].match(/ nonce="[^"]*"/g))).toEqual(new Set([' nonce="N"']));
  for (const { headers } of answers) expect(headers.get("cache-control")).toContain("no-store");
});

test("a shell follows the language, the theme and the router, and a query is read anew", async ({ newClient }) => {
  const get = (path: string, headers = {}) => newClient().fetch(path, { headers });
  const start = async (headers) => /<html[^>]*>/.exec(await (await get("/sign-in", headers)).text())[0];
  expect(await start({ "accept-language": "ar", cookie: "evenhand-theme=dark" })).toBe(
    '<html lang="ar" dir="rtl" data-theme="dark">',
  );
  expect(await start({ "accept-language": "ar", cookie: "evenhand-theme=odd" })).toBe('<html lang="ar" dir="rtl">');
  expect(await start({ "accept-language": "de-CH" })).toBe('<html lang="de" dir="ltr">');
  expect((await get("/sign-in?_rsc=abc", { rsc: "1" })).headers.get("content-type")).toBe("text/x-component");

  expect(await (await get("/sign-in?next=/verify")).text()).toContain("/sign-up?next=%2Fverify");
  expect(await (await get("/sign-in")).text()).not.toContain("next=%2Fverify");
  expect((await get("/divisions/a/nothing")).status).toBe(404);
});

test("built files are the same in every encoding", async ({ newClient }) => {
  const client = newClient();
  const files = new Set(
    (await (await client.fetch("/join")).text()).match(/\/_next\/static\/[^"\\]+\.(js|css|json)\b/g),
  );
  expect([...files].filter((file) => file.endsWith(".json"))).toHaveLength(1);
  for (const file of files) {
    const get = (accepted: string) => client.fetch(file, { headers: { "accept-encoding": accepted } });
    const answers = await Promise.all(["gzip, br", "gzip, br;q=0", "identity"].map(get));
    expect(answers.map(({ headers }) => headers.get("content-encoding"))).toEqual(["br", "gzip", null]);
    expect(answers[0].headers.get("content-security-policy")).toContain("script-src 'self';");
    const [text, ...others] = new Set(await Promise.all(answers.map((answer) => answer.text())));
    expect(others).toEqual([]);
    expect(text.startsWith("//# allFunctionsCalledOnLoad\n"), file).toBe(file.endsWith(".js"));
  }
});

test("links lead between two divisions and back, also after messages were lost on the way", async ({
  newClient,
  newPage,
}) => {
  const host = await newClient().signUp("Host");
  const first = await seatedDivision(host, { ...samplePlan(2, 1), title: "Attic" });
  await seatedDivision(host, { ...samplePlan(2, 1), title: "Cellar" });
  const page = await newPage(host);
  const title = page.getByRole("heading", { level: 1 });
  await page.goto(`/divisions/${first.divisionId}`);
  await expect(title).toHaveText("Attic");
  let loads = 0;
  page.on("load", () => loads++);

  const lost = await new Signal(page).dropped(/\/messages\//);
  await page.getByRole("link", { name: "My divisions" }).first().click();
  await lost.met;
  await page.getByRole("link", { name: "Cellar" }).click();
  await expect(title).toHaveText("Cellar");
  await page.evaluate(() => history.go(-2));
  await expect(title).toHaveText("Attic");
  expect(loads).toBe(0);
});
