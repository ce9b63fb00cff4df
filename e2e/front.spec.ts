import { expect } from "@playwright/test";
import { expectAccessible, PHONE } from "./support/accessibility";
import { keyboard, tabTo } from "./support/keyboard";
import { test } from "./support/people";

test("the demo divides again in the browser when a value changes", async ({ newPage }) => {
  const page = await newPage();
  await page.goto("/");
  await page.getByRole("link", { name: "Sign in" }).waitFor();
  await expectAccessible(page);
  await page.context().setOffline(true);

  const pile = (name: string) => page.getByRole("figure").getByRole("listitem").filter({ hasText: name });
  // The piano (95) is a pile alone, and Ada's other 175 points split into 85 and 90.
  await expect(page.getByText("Ada’s fair share is 85 points")).toBeVisible();
  await expect(pile("Ada")).toContainText("Piano");

  await page.getByRole("slider", { name: "Piano, to Ada" }).fill("0");
  await expect(page.getByText("Ada’s fair share is 55 points")).toBeVisible();
  await expect(pile("Ada")).not.toContainText("Piano");

  await page.getByRole("radio", { name: "Ben" }).check();
  await expect(page.getByRole("slider", { name: "Oak table, to Ben" })).toHaveValue("60");
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(pile("Ada")).toContainText("Piano");

  await page.setViewportSize(PHONE);
  await page.evaluate(() => scrollTo(0, 0));
  await expectAccessible(page);
});

test("How it works has piles to rearrange, and steps through approxMMS", async ({ newPage }) => {
  const page = await newPage(undefined, { viewport: PHONE, hasTouch: true });
  await page.goto("/how-it-works");
  await page.getByRole("link", { name: "Sign in" }).waitFor();
  await expect(page.getByText("You would be left with 55.")).toBeVisible();

  await page.getByRole("button", { name: "Table 55" }).tap();
  await page.getByRole("button", { name: "Move here: pile 3" }).tap();
  await expect(page.getByText("You would be left with 65.")).toBeVisible();
  await tabTo(page.getByRole("button", { name: "Lamp 20" }));
  await page.keyboard.press("ArrowLeft");
  await tabTo(page.getByRole("button", { name: "Clock 30" }));
  await page.keyboard.press("ArrowLeft");
  // 65 + 30, 45 + 25 + 20 and 55 + 35. Three piles of 95 would take more than the 275 that there are.
  await expect(page.getByText("Your fair share is 90.")).toBeVisible();

  const steps = page.getByRole("region", { name: "The calculation, step by step" });
  const next = steps.getByRole("button", { name: "Next" });
  await next.click();
  await expect(steps.getByRole("heading")).toHaveText("Ada is served first");
  await expect(steps.getByRole("row").nth(1)).toHaveText(/95.*Ada/);
  await expectAccessible(page);
  while (await next.isVisible()) await next.click();
  await expect(steps.getByRole("figure")).toContainText("Piano");
});

test("the theme follows the device until it is switched, and the choice is kept", async ({ newPage }) => {
  const page = await newPage(undefined, { colorScheme: "dark" });
  const [dark, light] = ["rgb(24, 22, 20)", "rgb(250, 247, 241)"];
  await page.goto("/how-it-works");
  await expect(page.locator("body")).toHaveCSS("background-color", dark);
  await page.getByRole("button", { name: "Switch to the light theme" }).click();
  await expect(page.locator("body")).toHaveCSS("background-color", light);
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", light);
});

test("an unknown address says so, and the header can be skipped", async ({ newPage }) => {
  const page = await newPage();
  expect((await page.goto("/no-such-page"))?.status()).toBe(404);
  await expectAccessible(page);
  await keyboard.press(page.getByRole("link", { name: "Skip to content" }));
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Go to the front page" })).toBeFocused();
});
