import type { Share } from "../share/types";
import type { DivideOptions, Lot, UnitInstance } from "../types";

export function fairest(_unit: UnitInstance, _shares: readonly Share[], floor: Lot[][], _options: DivideOptions) {
  return { allocation: floor, optimal: false, fullShareImpossible: false, cutShort: false };
}
