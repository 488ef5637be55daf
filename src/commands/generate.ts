import { InputError } from '../base/errors.js';
import { Random } from '../base/random.js';
import type { Instance } from '../model/instance.js';
import { sizeFault } from '../model/limits.js';

export interface Recipe {
  readonly items: number;
  readonly periods: number;
  /** The share of capacity that economic order quantities would use. */
  readonly utilisation: number;
  readonly seed: number;
  readonly demandVariation: keyof typeof DEMAND_RANGES;
  /** Mean periods between an item's lots, were capacity unlimited. */
  readonly orderInterval: number;
  /** Mean time of a setup, where a unit takes 1. */
  readonly setupTime: number;
}

export const DEMAND_RANGES = { low: [75, 125], high: [0, 200] } as const;
const MEAN_DEMAND = 100;
/** Some demand is dropped from the first periods, which have no earlier ones to build stock in. */
const RAMP_PERIODS = 4;
const RAMP_ZERO_SHARE = 0.25;

/** A random instance in the manner of Trigeiro, Thomas and McClain (1989). A high utilisation can leave it infeasible. */
export function generate(recipe: Recipe): Instance {
  const { items, periods, utilisation, orderInterval } = recipe;
  const fault = sizeFault(items, periods);
  if (fault) throw new InputError(fault);
  const random = new Random(recipe.seed);
  const byItem = <Value>(draw: () => Value): Value[] => Array.from({ length: items }, draw);
  const around = (mean: number): number => Math.round((mean * random.between(2, 6)) / 4);
  const [low, high] = DEMAND_RANGES[recipe.demandVariation];

  const holdingCost = byItem(() => random.between(8, 12) / 10);
  const setupCost = byItem(() => around((MEAN_DEMAND * orderInterval ** 2) / 2));
  const setupTime = byItem(() => around(recipe.setupTime));
  const demand = byItem(() =>
    Array.from({ length: periods }, (_, period) =>
      period < RAMP_PERIODS && random.next() < RAMP_ZERO_SHARE ? 0 : random.between(low, high),
    ),
  );
  const meanLoad = demand.reduce((load, row, item) => {
    const rate = row.reduce((sum, amount) => sum + amount, 0) / periods;
    const setupsPerPeriod = rate > 0 ? Math.min(1, Math.sqrt((holdingCost[item] * rate) / (2 * setupCost[item]))) : 0;
    return load + rate + setupTime[item] * setupsPerPeriod;
  }, 0);
  const capacity = Math.ceil(meanLoad / utilisation);
  return {
    nbItems: items,
    nbPeriods: periods,
    capacity,
    unitTime: byItem(() => 1),
    unitCost: byItem(() => 0),
    holdingCost,
    setupTime,
    setupCost,
    demand,
  };
}
