import { longestLeadOf } from '../../model/core/bom.js';
import type { Problem } from '../../model/problem.js';
import { mayBeLost } from './losses.js';

/** The periods to put before the first, so that each lot of a lost sale has one to start in, down to its first component. */
export function earlyPeriodCount(problem: Problem): number {
  if (!problem.features.has('LostSaleCost')) return 0;
  const { bom, leadTime, periodCount } = problem;
  const isLost = mayBeLost(problem);
  return longestLeadOf(
    bom,
    leadTime.map((periods, item) => (isLost[item] ? Math.min(periods, periodCount) : 0)),
  );
}

/** The same problem with those periods, in which nothing is made, due or paid for. */
export function withEarlierStart(problem: Problem): Problem {
  const count = earlyPeriodCount(problem);
  if (count === 0) return problem;
  const { periodCount, decay, leadTime } = problem;
  const padded = (value: number, ...names: readonly (keyof Problem)[]): [string, Float64Array][] =>
    names.map((name) => [name, withFirstColumns(problem[name] as Float64Array, periodCount, count, value)]);
  const tables = [
    ...padded(0, 'demand', 'scheduledReceipts', 'setupCost', 'holdingCost', 'unitCost', 'timePerUnit', 'timePerSetup'),
    ...padded(0, 'minLot', 'maxLot', 'minStock', 'targetStock', 'maxOvertime'),
    ...padded(Infinity, 'capacity', 'overtimeCost', 'maxStock', 'storageCapacity'),
    ...padded(Infinity, 'backlogCost', 'lostSaleCost', 'shortfallCost'),
  ];
  return {
    ...problem,
    ...Object.fromEntries(tables),
    periodCount: periodCount + count,
    closedPeriodCount: problem.closedPeriodCount + count,
    initialStock: problem.initialStock.map((stock, item) => stock / (1 - decay[item]) ** count),
    leadTime: leadTime.map((periods) => Math.min(periods, periodCount)),
  };
}

export function withFirstColumns(table: Float64Array, width: number, count: number, value: number): Float64Array {
  const rowCount = table.length / width;
  const wider = new Float64Array(rowCount * (width + count)).fill(value);
  for (let row = 0; row < rowCount; row++)
    wider.set(table.subarray(row * width, (row + 1) * width), row * (width + count) + count);
  return wider;
}
