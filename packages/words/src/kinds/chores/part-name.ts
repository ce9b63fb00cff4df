import { t } from "@evenhand/language";
import { formatPercent } from "@evenhand/language/formats";

export const QUARTERS = 4;

/** A part as people speak of it at home, where a full one has four quarters. */
export const partName = (quarters: number) =>
  [t("A quarter"), t("Half a part"), t("Three quarters"), t("A full part")][quarters - 1] ??
  formatPercent(Math.round((100 * quarters) / QUARTERS));
