import { t } from "@evenhand/language";
import { unevenShares } from "../../phrases";
import type { KindWords } from "../kind-words";

export const goods: KindWords<"goods"> = {
  name: () => t("Things only"),
  meaning: () =>
    t("Nobody pays anybody. Things go by how much each person wants them, so their money value may be unequal."),
  rules: ["avoid-envy", "fairest", "approx-mms"],
  invitation: () => ({
    title: t("You say what each thing is worth to you"),
    text: t("With hearts, or in numbers if you prefer."),
  }),
  givesAway: () => undefined,
  question: () => ({
    title: t("What are these things worth to you?"),
    text: t("Say in private what you would like, and how much."),
  }),
  sheet: () => ({
    how: t("Tick one box for each thing."),
    boxes: [
      t("Not for me"),
      // Untranslated: the hearts stand before each label.
      ...[t("I’d take it"), t("I’d like it"), t("I’d love it")].map((label, at) => `${"♥".repeat(at + 1)} ${label}`),
    ],
  }),
  part: unevenShares,
  signing: () => t("By signing, each of us accepts the division set out above."),
};
