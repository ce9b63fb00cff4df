import { t } from "@evenhand/language";
import { unevenShares } from "../../phrases";
import type { KindWords } from "../kind-words";

export const estate: KindWords<"estate"> = {
  name: () => t("Things and money"),
  meaning: () =>
    t("Everybody gets exactly their part of the money value. Whoever takes more in things pays the others."),
  rules: ["settle"],
  invitation: () => ({
    title: t("You say what each thing is worth to you"),
    text: t("The most that you would pay for it."),
  }),
  givesAway: () => t("Prices are published, and a price can be a number that you entered."),
  beforehand: () => t("Only you and whoever runs this site see your offers, but one may become a public price."),
  question: () => ({
    title: t("What are these things worth to you?"),
    text: t("Say in private which things you would take at their price, and where you would pay more."),
  }),
  sheet: () => ({
    how: t(
      "Tick one box for each thing, or write the most that you would pay for it. What you take counts against your part.",
    ),
    boxes: [t("Not for me"), t("I’d take it at the price")],
    field: t("I’d pay more"),
    last: t("The most that I will pay out of my own pocket, if I want a limit"),
  }),
  part: unevenShares,
  signing: () => t("By signing, each of us accepts the division and the payments set out above."),
};
