const STEPS = 100;

/** The next of 100, 200, 500, 1,000 and so on that holds the largest value. */
export function sliderTop(largest: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(largest, STEPS)));
  return [1, 2, 5].map((factor) => factor * power).find((top) => top >= largest) ?? 10 * power;
}

/** Round numbers from 0 to `top`. Past 100 they lie closer at the low end, so a lamp can be set beside a piano. */
export function sliderStops(top: number): number[] {
  const stops = Array.from({ length: STEPS + 1 }, (_, step) =>
    top <= STEPS ? step : Math.round(Number((top * (step / STEPS) ** 2).toPrecision(2))),
  );
  return [...new Set(stops)];
}

export const stopOf = (stops: readonly number[], amount: number) => stops.findLastIndex((stop) => stop <= amount);
