import { Random } from "./random";

/** The order in which people and items win ties. Everything that the seed decides comes from these two lists. */
export interface TieOrder {
  people: number[];
  items: number[];
}

export function tieOrder(seed: string, people: number, items: number): TieOrder {
  const random = new Random(seed);
  const shuffled = (length: number) => random.shuffle(Array.from({ length }, (_, position) => position));
  return { people: shuffled(people), items: shuffled(items) };
}
