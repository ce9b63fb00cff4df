import { t } from "@evenhand/language";
import { countHeads } from "../../phrases";
import type { KindWords } from "../kind-words";

export const rent: KindWords<"rent"> = {
  name: () => t("Rooms and rent"),
  meaning: () => t("Who gets which room, and what each pays"),
  rules: ["rent"],
  invitation: () => ({ title: t("You put a price on each room"), text: t("It takes about a minute.") }),
  givesAway: () => t("The rents are published, and hint at what people answered."),
  question: () => ({
    title: t("What should each room cost?"),
    text: t("Set the prices at which you would not mind which room you got."),
  }),
  sheet: () => ({
    how: t("Set the prices at which you would not mind which room you got."),
    boxes: [],
    field: t("Price of the room"),
    last: t("Your budget"),
  }),
  part: (heads) => (heads > 1 ? countHeads(heads) : undefined),
  counted: (count) => t("{count, plural, one {# room} other {# rooms}}", { count }),
  swapping: () => t("Exchange rooms"),
  signing: () => t("By signing, each of us agrees to the room and the rent set out above."),
};
