// The judge of every plan. It shares no code with the methods, so that one mistake cannot hide in both.

import { sum } from '../../base/arrays.js';
import { isAtMost, ShortageAllowance, TOLERANCE } from '../../base/tolerance.js';
import { type Audit, type AuditedRuns, figureOf, type LimitWording, type Violation } from '../core/audit.js';
import { BY_CELL, BY_RUN, BY_SLOT, indicesOf, type ModelAxes, NONE } from '../core/axes.js';
import type { Feature, FlatPlan } from '../core/feature.js';
import { byCell, cellOfRun, hasAlternatives, operationAt } from '../core/operation.js';
import { plainStockFlow, type StockFlow } from '../core/stock-flow.js';
import { CAPACITY, DEMAND } from '../features/textbook.js';
import { ALL_FEATURES, featuresOf, hasPlainFlow, type Problem } from '../problem.js';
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

const IN_CHECK_ORDER = ALL_FEATURES.toSorted((one, other) => Number(one.readsLoad ?? 0) - Number(other.readsLoad ?? 0));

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
    this.flow = plainStockFlow(problem);
    this.supply = new Float64Array(problem.demand.length);
    this.use = problem.demand.slice();
    this.runs = runsOf(problem, plan);
    this.load = loadOf(problem, this.runs);
    this.allowedTime = problem.capacity.slice();
    this.costs = {
      setup: priceOf(this.runs.setups, problem.setupCost),
      holding: priceOf(plan.stock, problem.holdingCost),
      production: priceOf(this.runs.lots, problem.unitCost),
    };
    for (const { cost } of featuresOf(problem)) if (cost) this.costs[cost] = 0;
  }

  verdict(): Verdict {
    const { problem, violations, costs, load } = this;
    for (const feature of IN_CHECK_ORDER) {
      this.feature = feature;
      const isInPlan = Object.keys(feature.planTables ?? {}).some((name) => this.plan[name]);
      if (problem.features.has(feature.name) || feature.alwaysApplies || isInPlan) feature.check?.(this, problem);
    }
    this.feature = DEMAND;
    const mustEndEmpty = hasPlainFlow(problem);
    for (let item = 0; item < problem.itemCount; item++) this.checkItem(item, mustEndEmpty);
    if (problem.carriesOver || hasAlternatives(problem)) this.checkRuns();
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

  fail(rule: string, axes: ModelAxes, place: number, amount: number, describe: () => string): void {
    const { problem } = this;
    const where = indicesOf(place, axes, problem).map((index, rank) => [axes[rank], index]);
    if (axes[0] === 'operation') {
      const { item, machine } = operationAt(place, problem);
      where.push(['item', item]);
      if (machine !== NONE && (problem.notation === 'machines' || rule === 'sequence'))
        where.push(['resource', machine]);
    }
    this.violations.push({
      rule,
      feature: this.feature.name,
      period: 0,
      ...Object.fromEntries(where),
      amount,
      describe,
    });
  }

  requireAtMost(wording: LimitWording, axes: ModelAxes, values: Float64Array, limits: Float64Array): void {
    for (let place = 0; place < values.length; place++) {
      if (!isAtMost(values[place], limits[place])) this.failLimit(wording, axes, place, values[place], limits[place]);
    }
  }

  requireAtLeast(wording: LimitWording, axes: ModelAxes, values: Float64Array, limits: Float64Array): void {
    for (let place = 0; place < values.length; place++) {
      if (limits[place] === 0 || isAtMost(limits[place], values[place])) continue;
      this.failLimit(wording, axes, place, values[place], limits[place]);
    }
  }

  private checkItem(item: number, mustEndEmpty: boolean): void {
    const { periodCount } = this.problem;
    const { production, setup, stock, backlog } = this.plan;
    const [kept, own] = [1 - this.flow.loss[item], this.problem.operationsOf[item]];
    let opening = this.flow.opening[item];
    let largestSupply = 0;
    const allowance = new ShortageAllowance(kept);
    const { carriesOver } = this.problem;
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const [made, closing] = [production[cell], stock[cell]];
      let supply = kept * opening + this.supply[cell];
      for (let rank = 0; rank < own.length; rank++) {
        const start = period - this.flow.delay[own[rank]];
        if (start >= 0) supply += this.runs.lots[own[rank] * periodCount + start];
      }
      largestSupply = Math.max(largestSupply, supply);
      const error = LOCAL_ERROR * supply + CARRIED_ERROR * largestSupply;
      const missing = this.use[cell] + closing - supply;
      allowance.addNeed(this.use[cell] - (period > 0 && backlog ? backlog[cell - 1] : 0));
      if (!(made >= 0 && made < Infinity && closing >= 0 && closing < Infinity)) this.failForm('quantity', cell);
      if (setup[cell] !== 1 && !(setup[cell] === 0 && (made === 0 || carriesOver))) this.failForm('setup', cell);
      if (!(missing >= -TOLERANCE * supply - error && allowance.forgives(missing - error, this.use[cell], closing)))
        this.failForm('balance', cell);
      opening = closing;
    }
    if (!mustEndEmpty || opening === 0) return;
    const describe = (): string => `a stock of ${figureOf(opening)} is left at the end`;
    this.fail('final-stock', BY_CELL, (item + 1) * periodCount - 1, opening, describe);
  }

  /** Each lot has a setup, or one that is carried in; and the lots of an item add up to its production. */
  private checkRuns(): void {
    const { lots, setups, isCarriedIn } = this.runs;
    lots.forEach((lot, run) => {
      if (!(lot >= 0)) this.failForm('quantity', cellOfRun(run, this.problem));
      else if (lot > 0 && setups[run] === 0 && isCarriedIn[run] === 0)
        this.fail('sequence', BY_RUN, run, lot, () => `the lot of ${figureOf(lot)} has no setup`);
    });
    byCell(lots, this.problem).forEach((total, cell) => {
      const made = this.plan.production[cell];
      if (!isAtMost(made, total) || !isAtMost(total, made)) this.failForm('production', cell);
    });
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

  private failLimit(wording: LimitWording, axes: ModelAxes, place: number, value: number, limit: number): void {
    const amount = Math.abs(value - limit);
    this.fail(wording.rule, axes, place, amount, () => {
      const distance = `${figureOf(amount)} ${value > limit ? 'over' : 'under'}`;
      return `the ${wording.subject} of ${figureOf(value)} is ${distance} the ${wording.limit} of ${figureOf(limit)}`;
    });
  }
}

/** With carry-over, the setups on machines are those of the sequence. */
function runsOf(problem: Problem, { runs, production, setup, sequence }: FlatPlan): AuditedRuns {
  const lots = hasAlternatives(problem) ? runs : production;
  const isCarriedIn = new Uint8Array(lots.length);
  if (!problem.carriesOver)
    return { lots, setups: hasAlternatives(problem) ? lots.map(Math.sign) : setup, isCarriedIn };
  const setups = lots.map((lot, run) => (operationAt(run, problem).machine === NONE ? Math.sign(lot) : 0));
  for (const run of sequence ?? []) setups[run]++;
  return { lots, setups, isCarriedIn };
}

function loadOf(
  { periodCount, capacity, operations, timePerUnit, timePerSetup }: Problem,
  { lots, setups }: AuditedRuns,
): Float64Array {
  const load = new Float64Array(capacity.length);
  for (let operation = 0; operation < operations.length; operation++) {
    for (const { resource, row } of operations[operation].uses) {
      for (let period = 0, run = operation * periodCount, place = row * periodCount; period < periodCount; period++)
        load[resource * periodCount + period] +=
          timePerUnit[place + period] * lots[run + period] + timePerSetup[place + period] * setups[run + period];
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
