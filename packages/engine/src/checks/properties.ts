import type { Properties } from "../types";
import { checkEf1, checkEfx, checkEnvyFree } from "./envy";
import { checkProportional } from "./proportional";
import { checkShareFraction } from "./share-fraction";
import type { Viewpoint } from "./viewpoint";

/** Which properties hold for one person, given their share's upper bound. */
export function propertiesFor(view: Viewpoint, share: number): Properties {
  return {
    fullShare: checkShareFraction(view, share).holds,
    proportional: checkProportional(view).holds,
    envyFree: checkEnvyFree(view).holds,
    ef1: checkEf1(view).holds,
    efx: checkEfx(view).holds,
  };
}

/** A property holds for a division when it holds for each person. */
export function commonProperties(people: readonly Properties[]): Properties {
  const all = (name: keyof Properties) => people.every((properties) => properties[name]);
  return {
    fullShare: all("fullShare"),
    proportional: all("proportional"),
    envyFree: all("envyFree"),
    ef1: all("ef1"),
    efx: all("efx"),
  };
}
