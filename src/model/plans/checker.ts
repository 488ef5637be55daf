// The judge of every plan. It shares no code with the methods, so that one mistake cannot hide in both.

import { hasPlainFlow } from '../features.js';
import type { Problem } from '../problem.js';
import type { Costs } from '../result.js';

/** A plan as flat tables, indexed by cell. */
export interface FlatPlan {
  readonly production: Float64Array;
  readonly setup: Uint8Array;
  readonly stock: Float64Array;
  /** Absent if there is none. */
  readonly backlog?: Float64Array;
}

export type Rule =
  | 'quantity'
  | 'setup'
  | 'min-lot'
  | 'max-lot'
  | 'batch-size'
  | 'lead-time'
  | 'balance'
  | 'safety-stock'
  | 'max-stock'
  | 'final-stock'
  | 'backlog'
  | 'capacity';

/** Places count from 0. Capacity has a resource, and every other rule an item. */
export interface Violation {
  readonly rule: Rule;
  readonly item?: number;
  readonly resource?: number;
  readonly period: number;
}

export interface Verdict {
  readonly violations: readonly Violation[];
  readonly costs: Required<Costs>;
  readonly totalCost: number;
  /** By slot: the time used, and how much of it is over the capacity. */
  readonly load: Float64Array;
  readonly overtime: Float64Array;
}

/** Relative to the quantities that a constraint compares. */
const TOLERANCE = 1e-8;
/** Relative to an item's largest supply so far: the rounding error that its stock may carry. */
const CARRIED_ERROR = 1e-11;

export function checkPlan(problem: Problem, plan: FlatPlan): Verdict {
  return new Checker(problem, plan).verdict();
}

/** Each test is written so that NaN fails it. */
class Checker {
  private readonly violations: Violation[] = [];
  private readonly setupCost = new Total();
  private readonly holdingCost = new Total();
  private readonly productionCost = new Total();
  private readonly backlogCost = new Total();

  constructor(
    private readonly problem: Problem,
    private readonly plan: FlatPlan,
  ) {}

  verdict(): Verdict {
    const mustEndEmpty = hasPlainFlow(this.problem);
    for (let item = 0; item < this.problem.itemCount; item++) {
      this.checkLots(item);
      this.checkStock(item, mustEndEmpty);
    }
    const load = this.load();
    const overtime = load.map((time, slot) => this.checkedOvertime(time, slot));
    const { overtimeCost } = this.problem;
    const costs = {
      setup: this.setupCost.value,
      holding: this.holdingCost.value,
      production: this.productionCost.value,
      backlog: this.backlogCost.value,
      overtime: overtime.reduce((cost, time, slot) => cost + priced(time, overtimeCost[slot]), 0),
    };
    const totalCost = costs.setup + costs.holding + costs.production + costs.backlog + costs.overtime;
    return { violations: this.violations, costs, totalCost, load, overtime };
  }

  private checkLots(item: number): void {
    const { periodCount, minLot, maxLot, batchSize, leadTime, setupCost, unitCost } = this.problem;
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const made = this.plan.production[cell];
      const setup = this.plan.setup[cell];
      if (setup === 0 && made === 0) continue;
      const batches = batchSize[item] > 0 ? made / batchSize[item] : 0;
      this.require(made >= 0 && made < Infinity, 'quantity', item, period);
      this.require(setup === 1, 'setup', item, period);
      this.require(atMost(minLot[cell], made), 'min-lot', item, period);
      this.require(atMost(made, maxLot[cell]), 'max-lot', item, period);
      this.require(Math.abs(batches - Math.round(batches)) <= 1e-12 * batches, 'batch-size', item, period);
      this.require(period + leadTime[item] < periodCount, 'lead-time', item, period);
      this.setupCost.add(setupCost[cell] * setup);
      this.productionCost.add(unitCost[cell] * made);
    }
  }

  private checkStock(item: number, mustEndEmpty: boolean): void {
    const { periodCount, demand, leadTime, decay, minStock, maxStock, holdingCost, backlogCost, bom } = this.problem;
    const { production, stock, backlog } = this.plan;
    let opening = this.problem.initialStock[item];
    let wasLate = 0;
    let largestSupply = 0;
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const closing = stock[cell];
      const late = backlog ? backlog[cell] : 0;
      const supply = (1 - decay[item]) * opening + (period >= leadTime[item] ? production[cell - leadTime[item]] : 0);
      let use = demand[cell] + wasLate + closing;
      for (const { parent, quantity } of bom.parentsOf[item])
        use += quantity * production[parent * periodCount + period];
      largestSupply = Math.max(largestSupply, supply);
      const error = TOLERANCE * (supply + late) + CARRIED_ERROR * largestSupply;
      // Only external demand may be late, and not past the horizon.
      const mayBeLate = backlogCost[cell] < Infinity && period < periodCount - 1;

      this.require(closing >= 0 && closing < Infinity && late >= 0, 'quantity', item, period);
      this.require(Math.abs(supply + late - use) <= error, 'balance', item, period);
      this.require(minStock[cell] === 0 || atMost(minStock[cell], closing), 'safety-stock', item, period);
      this.require(atMost(closing, maxStock[cell]), 'max-stock', item, period);
      this.require(atMost(late, mayBeLate ? wasLate + demand[cell] : 0), 'backlog', item, period);
      this.holdingCost.add(holdingCost[cell] * closing);
      this.backlogCost.add(priced(late, backlogCost[cell]));
      opening = closing;
      wasLate = late;
    }
    this.require(!mustEndEmpty || opening === 0, 'final-stock', item, periodCount - 1);
  }

  private load(): Float64Array {
    const { periodCount, resourceCount, unitTime, setupTime } = this.problem;
    const { production, setup } = this.plan;
    const load = new Float64Array(resourceCount * periodCount);
    for (let resource = 0, place = 0; resource < resourceCount; resource++) {
      for (let cell = 0; cell < production.length; cell++, place++) {
        const slot = resource * periodCount + (cell % periodCount);
        load[slot] += unitTime[place] * production[cell] + setupTime[place] * setup[cell];
      }
    }
    return load;
  }

  private checkedOvertime(load: number, slot: number): number {
    const { periodCount, capacity, maxOvertime } = this.problem;
    if (!atMost(load, capacity[slot] + maxOvertime[slot])) {
      this.violations.push({ rule: 'capacity', resource: Math.floor(slot / periodCount), period: slot % periodCount });
    }
    return atMost(load, capacity[slot]) ? 0 : load - capacity[slot];
  }

  private require(holds: boolean, rule: Rule, item: number, period: number): void {
    if (!holds) this.violations.push({ rule, item, period });
  }
}

function atMost(value: number, limit: number): boolean {
  return value <= limit * (1 + TOLERANCE);
}

/** What is not allowed has an infinite price, and is a violation rather than a cost. */
function priced(quantity: number, price: number): number {
  return price < Infinity ? price * quantity : 0;
}

/** Kahan's sum: a million terms add up without visible noise. */
class Total {
  value = 0;
  private lost = 0;

  add(term: number): void {
    const corrected = term - this.lost;
    const sum = this.value + corrected;
    this.lost = sum - this.value - corrected;
    this.value = sum;
  }
}
