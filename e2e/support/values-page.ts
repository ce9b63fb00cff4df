import { expect, type Page } from "@playwright/test";
import { type Hands, pointer } from "./keyboard";

/** The page on which a participant enters values. */
export class ValuesPage {
  constructor(
    readonly page: Page,
    private readonly hands: Hands = pointer,
  ) {}

  get review() {
    return this.page.getByRole("dialog", { name: "Does this look right?" });
  }

  get guarantee() {
    return this.page.getByRole("region", { name: "Your guarantee" });
  }

  get rows() {
    return this.page.getByRole("list", { name: "Items", exact: true }).getByRole("listitem");
  }

  field(item: string) {
    return this.page.getByRole("textbox", { name: `Value of ${item}`, exact: true });
  }

  row(item: string) {
    return this.rows.filter({ has: this.field(item) });
  }

  async open(divisionId: string) {
    await this.page.goto(`/divisions/${divisionId}/values`);
    await expect(this.rows.first()).toBeVisible();
  }

  /** One value for each item, from the first. Enter moves on, so this also works on a list too long to be drawn whole. */
  async enter(values: readonly (number | string)[]) {
    for (const [at, value] of values.entries()) {
      if (at === 0) await this.hands.type(this.rows.first().getByRole("textbox"), String(value));
      else await this.page.keyboard.insertText(String(value));
      await this.page.keyboard.press("Enter");
    }
  }

  async openReview() {
    await this.hands.press(this.page.getByRole("button", { name: "Review and submit" }));
  }

  /** Reviews, submits and waits for the division's page. Gives the commitment that the person was shown. */
  async submit(): Promise<string> {
    if (!(await this.review.isVisible())) await this.openReview();
    const commitment = await this.review.getByTestId("commitment").innerText();
    await this.hands.press(this.review.getByRole("button", { name: "Submit my values" }));
    await expect(this.page).toHaveURL(/\/divisions\/\w+$/);
    return commitment;
  }

  async expectSaved() {
    await expect(this.page.getByText("Saved", { exact: true })).toBeVisible();
  }
}
