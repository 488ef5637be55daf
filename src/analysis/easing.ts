import { largest } from '../base/arrays.js';
import { type Problem, withFeatures } from '../model/problem.js';

/** The problem with each of the costs that turn a hard rule into a price, from the mildest on. Some price is enough to tell. */
export function easedVersionsOf(problem: Problem): [name: string, problem: Problem][] {
  const { periodCount, minStock, capacity, demand } = problem;
  const price = 10 * (largest(problem.holdingCost) + largest(problem.unitCost)) + largest(problem.setupCost) || 1;
  const everywhere = (table: Float64Array): Float64Array => table.map((cost) => Math.min(cost, price));
  // The last period may have a final stock, which stays hard.
  const isSoft = (cell: number): boolean => (cell + 1) % periodCount > 0;
  const versions: [string, Partial<Problem> | false][] = [
    [
      'ShortfallCost',
      problem.features.has('SafetyStock') && {
        minStock: minStock.map((least, cell) => (isSoft(cell) ? 0 : least)),
        targetStock: problem.targetStock.map((target, cell) => (isSoft(cell) ? target + minStock[cell] : target)),
        shortfallCost: everywhere(problem.shortfallCost),
      },
    ],
    [
      'OvertimeCost',
      problem.features.has('Capacity') &&
        !problem.features.has('OvertimeCost') && {
          overtimeCost: capacity.map(() => price),
          maxOvertime: capacity.map(() => Infinity),
        },
    ],
    ['BacklogCost', { backlogCost: everywhere(problem.backlogCost) }],
    ['LostSaleCost', { lostSaleCost: demand.map(() => price) }],
  ];
  return versions.flatMap(([name, tables]) => (tables ? [[name, withFeatures({ ...problem, ...tables })]] : []));
}
