import { expect, type Page } from "@playwright/test";
import { pointer } from "./keyboard";

export class EditorPage {
  constructor(
    readonly page: Page,
    readonly hands = pointer,
  ) {}

  get title() {
    return this.page.getByLabel("Title");
  }

  person(number: number) {
    return this.page.getByLabel(`Name of person ${number}`, { exact: true });
  }

  item(number: number) {
    return this.page.getByLabel(`Name of item ${number}`, { exact: true });
  }

  press(name: string) {
    return this.hands.press(this.page.getByRole("button", { name, exact: true }));
  }

  /** Types the others after the host, and the items, with Enter between rows. */
  async fill(title: string, others: string[], items: string[]) {
    await this.hands.type(this.title, title);
    for (const [at, name] of others.entries()) {
      if (at > 0) await this.page.keyboard.press("Enter");
      await this.hands.type(this.person(at + 2), name);
    }
    for (const [at, name] of items.entries()) {
      if (at > 0) await this.page.keyboard.press("Enter");
      await this.hands.type(this.item(at + 1), name);
    }
  }

  async details(item: string) {
    await this.press(`Details of ${item}`);
    return this.page.getByRole("group", { name: `About ${item}` });
  }

  /** Gives the division's id. */
  async save(button: "Save and invite" | "Save as a draft" | "Save changes"): Promise<string> {
    await this.press(button);
    await expect(this.page).toHaveURL(/\/divisions\/(?!new$)\w+$/);
    return this.page.url().split("/divisions/")[1];
  }
}
