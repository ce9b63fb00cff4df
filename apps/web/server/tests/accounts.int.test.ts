import { issueOperatorCode } from "@evenhand/core";
import { openDivision, PASSWORD, samplePlan, seatedDivision, tokenOf } from "@evenhand/testing/client";
import { startMailServer } from "@evenhand/testing/mail-server";
import { outcomeOf, stackForFile } from "@evenhand/testing/stack";
import { until } from "@evenhand/testing/until";
import { afterAll, expect, test } from "vitest";

const mail = await startMailServer();
afterAll(mail.stop);
const stack = await stackForFile({ SMTP_URL: mail.url });
const host = await stack.host();

const userOf = async (client) => (await client.api.account.me.query()).user;
const byPassword = (email, password = PASSWORD) =>
  outcomeOf(stack.client().signIn({ method: "password", email, password }));

async function mailedCode(email) {
  mail.messages.length = 0;
  await stack.client().api.account.mailCode.mutate({ email });
  return /\d{8}/.exec((await mail.waitFor(email, /code/)).text)[0];
}

test("an address has one account, in any letter case", async () => {
  await stack.client().signUp("A", "Case@Example.org");
  expect(await outcomeOf(stack.client().signUp("B", "case@example.org"))).toBe("invalid");
  expect(await byPassword(" CASE@example.org ")).toBe("ok");
  expect(await byPassword("case@example.org", "not the password")).toBe("wrong-credentials");
});

test("the first proof of an address removes the password and logins made before it", async () => {
  const email = "owner@example.org";
  const squatter = await stack.client().signUp("Squatter", email);
  const owner = stack.client();
  const code = await mailedCode(email);
  await owner.signIn({ method: "code", email, code });
  expect(await userOf(squatter)).toBeNull();
  expect(await byPassword(email)).toBe("wrong-credentials");
  expect(await outcomeOf(stack.client().signIn({ method: "code", email, code }))).toBe("wrong-credentials");

  await owner.api.account.setPassword.mutate({ password: "the owner's own" });
  await stack.client().signIn({ method: "code", email, code: await mailedCode(email) });
  expect(await byPassword(email, "the owner's own")).toBe("ok");
});

test("a code dies after five wrong tries, and when it expires", async () => {
  const email = "guessed@example.org";
  await stack.host(email);
  const attempt = (code) => outcomeOf(stack.client().signIn({ method: "code", email, code }));
  const code = await mailedCode(email);
  for (let tries = 0; tries < 5; tries++) await attempt("1");
  expect(await attempt(code)).toBe("wrong-credentials");
  const late = await mailedCode(email);
  await stack.app.db.loginCode.update({ where: { email }, data: { expiresAt: new Date(0) } });
  expect(await attempt(late)).toBe("wrong-credentials");
});

test("a new password needs the old one, or the operator's code", async () => {
  const email = "forgetful@example.org";
  const client = await stack.client().signUp("F", email);
  const change = () => outcomeOf(client.api.account.setPassword.mutate({ password: "another password" }));
  expect(await change()).toBe("invalid");
  await client.signIn({ method: "code", email, code: await issueOperatorCode(stack.app.settings, email) });
  expect(await change()).toBe("ok");
  expect([await byPassword(email), await byPassword(email, "another password")]).toEqual(["wrong-credentials", "ok"]);
});

test("a guest comes back by the private link, until signing out everywhere replaces it", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 1));
  await guests[0].submit(divisionId, [7]);
  const { link } = await guests[0].api.account.createReturnLink.mutate();
  const phone = stack.client();
  const comeBack = (link) => outcomeOf(phone.signIn({ method: "return-link", token: tokenOf(link) }));
  await comeBack(link);
  expect(Object.values((await phone.api.values.mine.query({ divisionId })).submitted.values)).toEqual([7]);

  const { socket } = await phone.watch(divisionId);
  const replaced = await guests[0].api.account.signOutEverywhere.mutate();
  await until("the socket to end", () => socket.disconnected);
  expect(await userOf(phone)).toBeNull();
  expect([await comeBack(link), await comeBack(replaced.link)]).toEqual(["link-dead", "ok"]);
});

test("a guest keeps the seat in a new account, or moves it to an old one", async () => {
  const [one, two] = [await seatedDivision(host, samplePlan(2, 1)), await seatedDivision(host, samplePlan(2, 1))];
  const email = "upgraded@example.org";
  const account = await one.guests[0].signUp("U", email);
  const merge = (guest) => outcomeOf(guest.api.account.mergeGuest.mutate({ email, password: PASSWORD }));
  expect(await merge(one.guests[1])).toBe("forbidden");
  await two.guests[0].submit(two.divisionId, [8]);
  expect(await merge(two.guests[0])).toBe("ok");
  expect((await account.api.divisions.list.query()).divisions).toHaveLength(2);
  expect(Object.values((await account.api.values.mine.query({ divisionId: two.divisionId })).submitted.values)).toEqual(
    [8],
  );
});

test("an export holds my values, and deleting my account erases them and leaves the others their result", async () => {
  const me = await stack.host();
  const join = async () => {
    const { divisionId, links } = await openDivision(host, samplePlan(2, 1));
    await (await me.join(links[0])).submit(divisionId, [424_242]);
    return { divisionId, other: await stack.client().join(links[1]) };
  };
  const [done, open] = [await join(), await join()];
  await done.other.submit(done.divisionId, [1]);
  await stack.reaches(done.divisionId, "published");
  const hosted = await seatedDivision(me, samplePlan(2, 1));
  expect(
    (await (await me.fetch("/api/account/export.json")).text()).match(/\b424242\b/g).length,
  ).toBeGreaterThanOrEqual(2);

  const seatIds = await Promise.all([done, open].map(async ({ divisionId }) => (await me.view(divisionId)).me.seatId));
  await me.api.account.delete.mutate({});
  expect(await userOf(me)).toBeNull();
  const erased = { userId: null, sealedValues: null, sealedDraft: null, sealedReceipt: null };
  expect(await stack.app.db.seat.count({ where: { id: { in: seatIds }, ...erased } })).toBe(2);
  expect((await done.other.api.results.get.query({ divisionId: done.divisionId })).receipt).not.toBeNull();
  expect((await open.other.view(open.divisionId)).seats[0]).toMatchObject({ joined: false, submitted: false });
  expect((await hosted.guests[0].view(hosted.divisionId)).status).toBe("cancelled");
});
