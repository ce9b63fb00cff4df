export { checkEf1, checkEfx, checkEnvyFree, type Envy, type EnvyCheck } from "./envy";
export { commonProperties, propertiesFor } from "./properties";
export { checkProportional, type ProportionalCheck } from "./proportional";
export { checkShareFraction, type ShareCheck } from "./share-fraction";
export type { Viewpoint } from "./viewpoint";
