import { divide, sharesOf, toUnits } from "@evenhand/engine";
import loadHighs from "highs";
import { type Case, draw, type Family, sizeOf } from "./cases";
import { count, geometricMean, printTable, target, timed } from "./measure";
import { PEER_SECONDS, solveOnHighs } from "./peer";

const SIZES = [
  [3, 50],
  [4, 20],
  [5, 30],
  [8, 30],
  [10, 50],
  [15, 50],
  [20, 50],
  [20, 100],
];

/** Past what enumeration settles, and within what the peer can attempt. */
const isMedium = ({ values }: Case) =>
  values.length >= 3 && values[0].length >= 18 && values.length * values[0].length <= 3000;

/** Both sides are given the shares. Ours runs approxMMS and both steps; the peer is handed the floors as well. */
export async function againstPeer(files: readonly Case[]): Promise<void> {
  const highs = await loadHighs();
  const drawn = (family: Family) => SIZES.flatMap(([people, items]) => draw(family, people, items));
  const cases = files.length > 0 ? files.filter(isMedium) : [...drawn("ratings"), ...drawn("similar")];
  // Both warm up on other instances, so that neither is charged for compiling.
  for (const [people, items] of SIZES.slice(0, -1))
    for (const instance of [...draw("points", people, items, 10), ...draw("appraised", 4, items, 2)])
      divide(instance, { effort: 0.1 });
  for (const { values } of draw("points", 4, 20, 10)) solveOnHighs(highs, values, [1, 1, 1, 1]);

  const runs = cases.map((instance) => {
    const shares = sharesOf(toUnits(instance));
    const ours = timed(() => divide(instance, { shares }));
    const { people, optimal } = ours.result;
    const common = Math.min(1, ...people.map(({ value, share }) => (share.upper > 0 ? value / share.upper : 1)));
    const floors = people.map(({ share }) => Math.ceil(common * share.upper - 1e-9));
    const theirs = timed(() => solveOnHighs(highs, instance.values, floors));
    const { received, proven } = theirs.result;
    const welfare = received && geometricMean(people.map(({ value }, person) => value / received[person]));
    return { instance, optimal, proven, welfare, ourMs: ours.ms, theirMs: theirs.ms };
  });

  printTable(
    `Against Nash welfare on HiGHS, above the same floors, capped at ${PEER_SECONDS} s`,
    runs.map((run) => ({
      case: `${run.instance.family}, ${sizeOf(run.instance)}`,
      "our ms": run.ourMs,
      "we prove": run.optimal ? "yes" : "no",
      "peer's ms": Math.round(run.theirMs),
      "peer proves": run.proven ? "yes" : "no",
      "our geometric mean / peer's": run.welfare?.toFixed(6) ?? "peer has none",
    })),
  );
  const beaten = count(runs, ({ optimal, welfare }) => optimal && welfare !== null && welfare < 1 - 1e-12);
  target(beaten === 0, `the peer beats ${beaten} of the results that we call optimal`);
  const proven = runs.filter((run) => run.proven);
  const alsoProven = count(proven, ({ optimal }) => optimal);
  const speedUp = geometricMean(proven.map(({ ourMs, theirMs }) => theirMs / ourMs));
  target(alsoProven === proven.length, `we prove ${alsoProven} of the ${proven.length} that the peer proves`);
  if (proven.length > 0)
    target(speedUp >= 20, `on those we are ${speedUp.toFixed(0)} times faster by geometric mean (20 wanted)`);
  const open = runs.filter((run) => !run.proven);
  const close = count(open, ({ welfare, ourMs, theirMs }) => (welfare ?? 1) >= 0.999 && ourMs <= theirMs / 5);
  target(
    close === open.length,
    `on ${close} of the other ${open.length} we are within 0.1% or better in a fifth of its time; we prove ${count(open, ({ optimal }) => optimal)}`,
  );
}
