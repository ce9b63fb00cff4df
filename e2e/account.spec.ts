import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PASSWORD, samplePlan, seatedDivision } from "../testing/client";
import { runCommand } from "../testing/command";
import { waitForMail } from "../testing/mailbox";
import { expectAccessible, PHONE } from "./support/accessibility";
import { signUp } from "./support/entrance";
import { test, uniqueEmail } from "./support/people";

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

async function signIn(page, email, password) {
  await page.getByLabel("E-mail").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
}

async function chooseNewPassword(page, code) {
  await page.getByLabel("Code").fill(code);
  await press(page, "Sign in");
  await expect(page.getByRole("heading", { name: "Choose a new password" })).toBeVisible();
  await page.getByLabel("New password", { exact: true }).fill("a new sample password");
  await press(page, "Save password");
  await expect(page.getByText("Your new password is saved.")).toBeVisible();
}

async function guestOfNewDivision(newClient) {
  const { divisionId, guests } = await seatedDivision(await newClient().signUp("Host"), samplePlan(2, 1));
  await guests[0].submit(divisionId, [424_242]);
  return { divisionId, guest: guests[0] };
}

test("signing up and in names what is wrong, and keeps what was typed", async ({ newPage }) => {
  const page = await newPage(undefined, { viewport: PHONE });
  await page.goto("/sign-up");
  await page.getByLabel("E-mail").fill("not an address");
  await page.getByLabel("Password").fill("short");
  await press(page, "Create account");
  await expect(page.getByLabel("Your name")).toBeFocused();
  await expect(page.getByLabel("Password")).toHaveAccessibleDescription("Use at least 10 characters.");
  await expect(page.getByLabel("E-mail")).toHaveValue("not an address");
  await expectAccessible(page);
  const email = await signUp(page, "Ada");

  await page.goto("/account");
  await expect(page.getByText(email)).toBeVisible();
  await expectAccessible(page);
  await press(page, "Sign out");
  await expect(page).toHaveURL("/");
  await page.goto("/account");
  await signIn(page, email, "not the password");
  await expect(page.getByText("That address and password do not match.")).toBeVisible();
  await expectAccessible(page);
  await signIn(page, email, PASSWORD);
  await expect(page).toHaveURL("/account");
});

test("a forgotten password is replaced by a mailed code", async ({ newPage, newClient }) => {
  const email = uniqueEmail("mailed");
  await newClient().signUp("Ada", email);
  const page = await newPage();
  await page.goto("/sign-in");
  await expect(page.getByRole("button", { name: "Sign in" })).toBeEnabled();
  await press(page, "Forgot your password?");
  await expect(page.getByRole("button", { name: "Mail me a code" })).toBeVisible();
  await page.getByLabel("E-mail").fill(email);
  await press(page, "Mail me a code");
  await chooseNewPassword(page, /\d{8}/.exec((await waitForMail(email, /code/)).text)[0]);
  await newClient().signIn({ method: "password", email, password: "a new sample password" });
});

test("a forgotten password is replaced by the operator's code", async ({ newPage, newClient }) => {
  const email = uniqueEmail("operator");
  await newClient().signUp("Ada", email);
  const { output } = await runCommand(["reset-password", email], { EVENHAND_DATA: process.env.E2E_DATA });
  const page = await newPage();
  await page.goto("/sign-in");
  await expect(page.getByRole("button", { name: "Sign in" })).toBeEnabled();
  await press(page, "Forgot your password?");
  await press(page, "I already have a code");
  await page.getByLabel("E-mail").fill(email);
  await chooseNewPassword(page, /\b\d{8}\b/.exec(output.replace(email, ""))[0]);
});

test("a guest comes back on another device, and signs the first one out", async ({ newPage, newClient }) => {
  const { divisionId, guest } = await guestOfNewDivision(newClient);
  const laptop = await newPage(guest);
  await laptop.goto(`/divisions/${divisionId}`);
  await press(laptop, "Get my private link");
  const link = await laptop.getByRole("textbox", { name: "Your private link" }).inputValue();

  const phone = await newPage(undefined, { viewport: PHONE });
  await phone.goto(link);
  await expectAccessible(phone);
  await press(phone, "Continue on this device");
  await expect(phone.getByRole("link", { name: /Sample household/ })).toBeVisible();

  await phone.goto("/account");
  await press(phone, "Sign out everywhere");
  await press(phone.getByRole("dialog"), "Sign out everywhere");
  await expect(phone.getByRole("textbox", { name: "Your private link" })).not.toHaveValue(link);
  await expect(phone.getByRole("dialog")).toBeHidden();
  await expectAccessible(phone);
  await expect(laptop.getByRole("main").getByRole("link", { name: "Sign in" })).toBeVisible();
});

test("a guest becomes an account, exports their data and deletes the account", async ({ newPage, newClient }) => {
  const { guest } = await guestOfNewDivision(newClient);
  const page = await newPage(guest);
  await page.goto("/account");
  await page.getByRole("link", { name: "Create an account instead" }).click();
  const email = await signUp(page, "Ada");

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export my data" }).click();
  const data = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  expect(data.email).toBe(email);
  expect(Object.values(data.divisions[0].myValues.submitted.values)).toEqual([424_242]);

  await press(page, "Delete my account");
  await page.getByLabel("Your password", { exact: true }).fill(PASSWORD);
  await press(page, "Delete for good");
  await expect(page).toHaveURL("/");
  await expect(newClient().signIn({ method: "password", email, password: PASSWORD })).rejects.toThrow(/do not match/);
});

test("signing in on a guest's device takes their seat only when asked to", async ({ newPage, newClient }) => {
  const { guest } = await guestOfNewDivision(newClient);
  const email = uniqueEmail("shared");
  const account = await newClient().signUp("Ada", email);
  for (const merge of [false, true]) {
    const page = await newPage(guest);
    await page.goto("/sign-in");
    await page.getByLabel(/move my divisions/).setChecked(merge);
    await signIn(page, email, PASSWORD);
    await expect(page).toHaveURL("/divisions");
    expect((await account.api.divisions.list.query()).divisions).toHaveLength(merge ? 1 : 0);
  }
});
