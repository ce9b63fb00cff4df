import { t } from "@evenhand/language";
import type { KindWords } from "../kind-words";
import { partName, QUARTERS } from "./part-name";

/** From liking a task to hating it. */
export const tapNames = () => [t("I like it"), t("It’s OK"), t("Rather not"), t("I hate it")];

export const chores: KindWords<"chores"> = {
  name: () => t("Chores"),
  meaning: () => t("What you mind more counts as more work."),
  rules: ["chores"],
  invitation: () => ({ title: t("You say which tasks you mind"), text: t("One tap for each.") }),
  givesAway: () => undefined,
  question: () => ({ title: t("Which tasks do you mind?"), text: t("One tap for each.") }),
  sheet: () => ({ how: t("Tick one box for each task."), boxes: tapNames() }),
  part(shares, all) {
    const most = Math.max(...all);
    return shares < most ? partName((QUARTERS * shares) / most) : undefined;
  },
  counted: (count) => t("{count, plural, one {# task} other {# tasks}}", { count }),
  signing: () => t("By signing, each of us accepts the division set out above."),
};
