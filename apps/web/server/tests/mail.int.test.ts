import { openDivision, samplePlan } from "@evenhand/testing/client";
import { startMailServer } from "@evenhand/testing/mail-server";
import { outcomeOf, stackForFile } from "@evenhand/testing/stack";
import { afterAll, expect, test } from "vitest";

const mail = await startMailServer();
afterAll(mail.stop);
const stack = await stackForFile({ SMTP_URL: mail.url });

test("invitations, a reminder, a change and the result are mailed to the right people", async () => {
  const host = await stack.host("host@example.org");
  const people = [
    { name: "A", email: "a@example.org" },
    { name: "B", email: "b@example.org" },
  ];
  const { divisionId, links } = await openDivision(host, { ...samplePlan(0, 1), people });
  expect((await mail.waitFor("a@example.org", /invites you/)).text).toContain(links[0]);
  const a = await stack.client().join(links[0]);
  await a.submit(divisionId, [1]);

  expect(await host.api.seats.remind.mutate({ divisionId })).toEqual({ reminded: ["B"] });
  expect((await mail.waitFor("b@example.org", /waiting for your values/)).text).toContain(links[1]);
  expect(await outcomeOf(host.api.seats.remind.mutate({ divisionId }))).toBe("rate-limited");

  const { revision, title, seats, items } = await host.view(divisionId);
  await host.api.divisions.edit.mutate({
    divisionId,
    revision,
    plan: { title, people: seats, items: [...items, { name: "Lamp" }] },
  });
  await mail.waitFor("a@example.org", /has changed/);

  for (const guest of [a, await stack.client().join(links[1])]) await guest.submit(divisionId, [1, 2]);
  for (const to of ["a", "b", "host"]) {
    expect((await mail.waitFor(`${to}@example.org`, /result of/)).text).toContain(`/divisions/${divisionId}`);
  }
  expect(mail.messages).toHaveLength(7);
});

test("markup and line breaks in names stay text", async () => {
  await openDivision(await stack.host(), {
    title: "<img src=x>\r\nBcc: other@example.org",
    people: [{ name: '<a href="x">Ann</a>', email: "ann@example.org" }, { name: "B" }],
    items: [{ name: "Rug" }],
  });
  const { to, subject, text, html } = await mail.waitFor("ann@example.org");
  expect(to).toEqual(["ann@example.org"]);
  expect(subject).toContain("<img src=x> Bcc: other@example.org");
  expect(text).toContain('<a href="x">Ann</a>');
  expect(html).not.toMatch(/<img|<a href="x"/);
  expect(html).toContain("&#60;img src=x&#62;");
});
