import { compareProducts, sum } from "../exact";
import { totalWorth, worthOf } from "../lots";
import type { Viewpoint } from "./viewpoint";

export interface ProportionalCheck {
  holds: boolean;
  value: number;
  total: number;
}

/** Whether a person with k of N seats has k/N of everything, by their own values. */
export function checkProportional({ person, values, counts, seats, allocation }: Viewpoint): ProportionalCheck {
  const value = worthOf(values, allocation[person]);
  const total = totalWorth(values, counts);
  return { holds: compareProducts(value, sum(seats), total, seats[person]) >= 0, value, total };
}
