// The judge of every plan. It shares no code with the methods, so that one mistake cannot hide in both.

import { sum } from '../../base/arrays.js';
import { isAtMost, ShortageAllowance, TOLERANCE } from '../../base/tolerance.js';
import { type Audit, type AuditedRuns, byRun, figureOf, type LimitWording, type Violation } from '../core/audit.js';
import { type Axes, BY_CELL, BY_RUN, BY_SLOT, indicesOf, runAt } from '../core/axes.js';
import type { Feature, FlatPlan } from '../core/feature.js';
import { plainStockFlow, type StockFlow } from '../core/stock-flow.js';
import { CAPACITY, DEMAND } from '../features/textbook.js';
import { ALL_FEATURES, featuresOf, hasPlainFlow, hasSequences, homeOf, type Problem } from '../problem.js';
import type { Costs } from '../result.js';

export interface Verdict {
  /** The plan that was checked, with the tables that follow from it. */
  readonly plan: FlatPlan;
  readonly violations: readonly Violation[];
  readonly costs: Costs;
  readonly totalCost: number;
  /** By slot: the time used. */
  readonly load: Float64Array;
}

/** The rounding error that a stock may carry: relative to the period's supply, and to the item's largest so far. */
const [LOCAL_ERROR, CARRIED_ERROR] = [2e-10, 1e-11];

export function checkPlan(problem: Problem, plan: FlatPlan): Verdict {
  return new Checker(problem, plan).verdict();
}

/** Checks the textbook constraints, and has each feature check its own. Each test is written so that NaN fails it. */
class Checker implements Audit {
  readonly runs: AuditedRuns;
  readonly flow: StockFlow;
  readonly supply: Float64Array;
  readonly use: Float64Array;
  readonly load: Float64Array;
  readonly allowedTime: Float64Array;
  private readonly violations: Violation[] = [];
  private readonly costs: Record<string, number>;
  /** The feature whose check is running. */
  private feature: Pick<Feature, 'name' | 'cost'> = DEMAND;

  constructor(
    private readonly problem: Problem,
    public plan: FlatPlan,
  ) {
    this.flow = plainStockFlow(problem.itemCount);
    this.supply = new Float64Array(problem.demand.length);
    this.use = problem.demand.slice();
    this.runs = runsOf(problem, plan);
    this.load = loadOf(problem, this.runs);
    this.allowedTime = problem.capacity.slice();
    this.costs = {
      setup: priceOf(this.runs.setups, byRun(problem.setupCost, this.runs)),
      holding: priceOf(plan.stock, problem.holdingCost),
      production: priceOf(plan.production, problem.unitCost),
    };
    for (const { cost } of featuresOf(problem)) if (cost) this.costs[cost] = 0;
  }

  verdict(): Verdict {
    const { problem, violations, costs, load } = this;
    for (const feature of ALL_FEATURES) {
      this.feature = feature;
      const isInPlan = Object.keys(feature.planTables ?? {}).some((name) => this.plan[name]);
      if (problem.features.has(feature.name) || feature.alwaysApplies || isInPlan) feature.check?.(this, problem);
    }
    this.feature = DEMAND;
    const mustEndEmpty = hasPlainFlow(problem);
    for (let item = 0; item < problem.itemCount; item++) this.checkItem(item, mustEndEmpty);
    if (hasSequences(problem)) this.checkSetups();
    this.feature = CAPACITY;
    this.checkLoad();
    return {
      plan: this.plan,
      violations,
      costs: costs as unknown as Costs,
      totalCost: sum(Object.values(costs)),
      load,
    };
  }

  charge(quantities: Float64Array, prices: Float64Array): void {
    this.addCost(this.feature.cost ?? '', priceOf(quantities, prices));
  }

  addCost(line: string, amount: number): void {
    if (line in this.costs) this.costs[line] += amount;
  }

  derive(name: string, table: Float64Array): void {
    this.plan = { ...this.plan, [name]: table };
  }

  fail(rule: string, axes: Axes, place: number, amount: number, describe: () => string): void {
    const where = indicesOf(place, axes, this.problem).map((index, rank) => [axes[rank], index]);
    this.violations.push({
      rule,
      feature: this.feature.name,
      period: 0,
      ...Object.fromEntries(where),
      amount,
      describe,
    });
  }

  requireAtMost(wording: LimitWording, axes: Axes, values: Float64Array, limits: Float64Array): void {
    for (let place = 0; place < values.length; place++) {
      if (!isAtMost(values[place], limits[place])) this.failLimit(wording, axes, place, values[place], limits[place]);
    }
  }

  requireAtLeast(wording: LimitWording, axes: Axes, values: Float64Array, limits: Float64Array): void {
    for (let place = 0; place < values.length; place++) {
      if (limits[place] === 0 || isAtMost(limits[place], values[place])) continue;
      this.failLimit(wording, axes, place, values[place], limits[place]);
    }
  }

  private checkItem(item: number, mustEndEmpty: boolean): void {
    const { periodCount } = this.problem;
    const { production, setup, stock, backlog } = this.plan;
    const [kept, delay] = [1 - this.flow.loss[item], this.flow.delay[item]];
    let opening = this.flow.opening[item];
    let largestSupply = 0;
    const allowance = new ShortageAllowance(kept);
    const hasSequence = hasSequences(this.problem);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const [made, closing] = [production[cell], stock[cell]];
      const supply = kept * opening + (period >= delay ? production[cell - delay] : 0) + this.supply[cell];
      largestSupply = Math.max(largestSupply, supply);
      const error = LOCAL_ERROR * supply + CARRIED_ERROR * largestSupply;
      const missing = this.use[cell] + closing - supply;
      allowance.addNeed(this.use[cell] - (period > 0 && backlog ? backlog[cell - 1] : 0));
      if (!(made >= 0 && made < Infinity && closing >= 0 && closing < Infinity)) this.failForm('quantity', cell);
      if (setup[cell] !== 1 && !(setup[cell] === 0 && (made === 0 || hasSequence))) this.failForm('setup', cell);
      if (!(missing >= -TOLERANCE * supply - error && allowance.forgives(missing - error, this.use[cell], closing)))
        this.failForm('balance', cell);
      opening = closing;
    }
    if (!mustEndEmpty || opening === 0) return;
    const describe = (): string => `a stock of ${figureOf(opening)} is left at the end`;
    this.fail('final-stock', BY_CELL, (item + 1) * periodCount - 1, opening, describe);
  }

  /** The setups are those of the sequence, and must be on the machines that make the lots. */
  private checkSetups(): void {
    const { problem } = this;
    const { axes, lots, setups, isCarriedIn } = this.runs;
    lots.forEach((lot, run) => {
      const isReady = setups[run] > 0 || isCarriedIn[run] === 1;
      if (lot !== 0 && !isReady)
        this.fail('sequence', axes, run, lot, () => `the lot of ${figureOf(lot)} has no setup`);
      if (setups[run] > 1 && !problem.carriesOver)
        this.fail('sequence', axes, run, 0, () => 'the item is set up twice');
    });
    for (const run of problem.hasMachines ? [] : (this.plan.sequence ?? [])) {
      const [resource, item] = runAt(run, problem);
      if (resource !== homeOf(problem, item))
        this.fail('machine', BY_RUN, run, 0, () => 'the item does not use this resource');
    }
  }

  private checkLoad(): void {
    const { load, allowedTime } = this;
    for (let slot = 0; slot < load.length; slot++) {
      if (isAtMost(load[slot], allowedTime[slot])) continue;
      const limit = allowedTime[slot] > this.problem.capacity[slot] ? 'capacity and overtime' : 'capacity';
      this.failLimit({ rule: 'capacity', subject: 'load', limit }, BY_SLOT, slot, load[slot], allowedTime[slot]);
    }
  }

  /** For a plan whose tables do not fit together. Only a fault in a method can cause that. */
  private failForm(rule: string, cell: number): void {
    this.fail(rule, BY_CELL, cell, 0, () => `the ${rule} is not valid`);
  }

  private failLimit(wording: LimitWording, axes: Axes, place: number, value: number, limit: number): void {
    const amount = Math.abs(value - limit);
    this.fail(wording.rule, axes, place, amount, () => {
      const distance = `${figureOf(amount)} ${value > limit ? 'over' : 'under'}`;
      return `the ${wording.subject} of ${figureOf(value)} is ${distance} the ${wording.limit} of ${figureOf(limit)}`;
    });
  }
}

function runsOf(problem: Problem, { production, setup, productionByMachine, sequence }: FlatPlan): AuditedRuns {
  const lots = problem.hasMachines ? (productionByMachine ?? new Float64Array(problem.unitTime.length)) : production;
  const setups = hasSequences(problem) ? new Float64Array(lots.length) : setup;
  for (const run of hasSequences(problem) ? (sequence ?? []) : []) setups[run % setups.length]++;
  return { axes: problem.hasMachines ? BY_RUN : BY_CELL, lots, setups, isCarriedIn: new Uint8Array(lots.length) };
}

function loadOf(
  { periodCount, resourceCount, unitTime, setupTime, demand, hasMachines }: Problem,
  { lots, setups }: AuditedRuns,
): Float64Array {
  const load = new Float64Array(resourceCount * periodCount);
  for (let resource = 0, place = 0; resource < resourceCount; resource++) {
    for (let cell = 0; cell < demand.length; cell++, place++) {
      const run = hasMachines ? place : cell;
      load[resource * periodCount + (cell % periodCount)] +=
        unitTime[place] * lots[run] + setupTime[place] * setups[run];
    }
  }
  return load;
}

/** Kahan's sum, so that a million terms add up without visible noise. An infinite price counts as nothing. */
function priceOf(quantities: Float64Array, prices: Float64Array): number {
  let [total, lost] = [0, 0];
  for (let place = 0; place < quantities.length; place++) {
    if (quantities[place] === 0 || prices[place] === Infinity) continue;
    const corrected = quantities[place] * prices[place] - lost;
    const next = total + corrected;
    lost = next - total - corrected;
    total = next;
  }
  return total;
}
