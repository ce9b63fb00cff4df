/** An invented household, for the demo and for How it works. */
export const PEOPLE = ["Ada", "Ben", "Cleo"];

export const ITEMS = [
  "Piano",
  "Oak table",
  "Painting",
  "Armchair",
  "Wall clock",
  "Camera",
  "Bicycle",
  "Records",
  "Tea set",
  "Lamp",
];

export const VALUES = [
  [100, 25, 40, 15, 30, 10, 10, 35, 20, 15],
  [40, 75, 22, 30, 20, 55, 18, 15, 10, 15],
  [30, 40, 74, 20, 54, 16, 22, 12, 18, 14],
];

export const SEED = "sample";
