import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export const PHONE = { width: 375, height: 740 };

async function violationsOf(axe: AxeBuilder): Promise<string[]> {
  // The legacy mode saves opening a second page; it only lacks frames of other origins, and we have none.
  const { violations } = await axe.setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
}

/** The page as it stands has no WCAG 2.2 AA violation in either theme, and does not scroll sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect(page).toHaveTitle(/Evenhand/);
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  // The themes differ in colour alone.
  const colours = new AxeBuilder({ page }).withRules(["color-contrast", "link-in-text-block"]);
  expect(await violationsOf(colours), "dark theme").toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });
  expect(await violationsOf(new AxeBuilder({ page }).withTags(WCAG_22_AA)), "light theme").toEqual([]);
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(overflow, "pixels of sideways scrolling").toBe(0);
}
