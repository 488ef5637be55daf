// Net-change planning: after a change to a trial plan, it makes up each shortage and cuts each surplus, level by level.
// The lots of all other items stay as they are.

import { sum } from '../../base/arrays.js';
import { isAtMost } from '../../base/tolerance.js';
import { NONE, rowOf } from '../../model/core/axes.js';
import { operationAt, timesOf } from '../../model/core/operation.js';
import { arrivalsOf, inBatches } from '../../model/requirements/requirements.js';
import type { LimitName } from '../pegging/cause.js';
import type { TrialPlan } from './trial-plan.js';

/** What keeps more of an item from being there in a period. */
export type Hindrance = { readonly item: number; readonly period: number } & (
  | { readonly kind: 'lead-time'; readonly operation: number }
  | { readonly kind: 'resource'; readonly resource: number }
  | { readonly kind: 'component'; readonly because: readonly Hindrance[] }
  | { readonly kind: 'limit'; readonly limit: LimitName }
  | { readonly kind: 'too-large' }
);

export interface Policy {
  /** The operation to try first. */
  readonly first?: number;
  /** Whether it enlarges lots before it starts new ones, and leaves a soft safety stock alone. */
  readonly isThrifty?: boolean;
  /** Whether a new lot is as large as the next one, which may then be dropped. */
  readonly advancesLots?: boolean;
  /** Whether each sequence must stay as it is. The trial plan then prices every change exactly. */
  readonly keepsSequences?: boolean;
}

/** Relative to an item's stock: a smaller difference is rounding error. */
const NOISE = 1e-10;
/** Paths can double with each level of a bill, so a trial gives up at this size. */
const [MOST_WORK, MOST_LEVELS] = [3e6, 200];

export class NetChange {
  /** The items whose inputs are being made up. A move may not draw on one of them. */
  private readonly path = new Set<number>();
  private readonly lastWork: number;

  constructor(
    private readonly trial: TrialPlan,
    private readonly policy: Policy,
  ) {
    this.lastWork = trial.work + MOST_WORK;
  }

  /** Settles these items, whose stock has been changed. The plan keeps all limits again if nothing is returned. */
  settleAll(items: readonly number[]): Hindrance[] {
    const { volume, problem } = this.trial;
    for (const item of items) {
      const hindrances = this.settle(item);
      if (hindrances.length > 0) return hindrances;
    }
    const period = volume.findIndex((total, own) => !isAtMost(total, problem.storageCapacity[own]));
    return period < 0 ? [] : [{ kind: 'limit', limit: 'StorageCapacity', item: items[0], period }];
  }

  /** The largest lot that a run has time for, and the resource that sets that limit. */
  mostByTime(run: number): [lot: number, resource: number] {
    const { trial } = this;
    const { problem, lots } = trial;
    const setupTimes = lots[run] > 0 ? undefined : trial.setupTimesOf(run);
    let limit: [number, number] = [Infinity, NONE];
    for (const resource of new Set([
      ...operationAt(run, problem).uses.map((use) => use.resource),
      ...(setupTimes?.keys() ?? []),
    ])) {
      const [[unitTime], setupTime] = [timesOf(run, resource, problem), setupTimes?.get(resource) ?? 0];
      const room = trial.roomIn(resource * problem.periodCount + (run % problem.periodCount)) - setupTime;
      const most = setupTime > 0 && room < 0 ? 0 : unitTime > 0 ? lots[run] + Math.max(0, room) / unitTime : Infinity;
      if (most < limit[0]) limit = [most, resource];
    }
    return limit;
  }

  /** The smallest lot from `wanted` on that keeps the rules; or else the largest one up to `most`; or else the present one. */
  fitted(run: number, wanted: number, most: number): number {
    const { problem, lots } = this.trial;
    const [size, least] = [problem.batchSize[Math.floor(run / problem.periodCount)], this.trial.leastLot(run)];
    const limit = this.trial.isFrozen(run) ? 0 : Math.min(most, problem.maxLot[run]);
    const whole = inBatches(Math.max(wanted, least), size);
    const lot = whole <= limit * (1 + NOISE) ? whole : size > 0 ? size * Math.floor(limit / size) : limit;
    return lot >= least && lot - lots[run] > NOISE * lot ? lot : lots[run];
  }

  mayStart(run: number): boolean {
    const { trial } = this;
    const isSequenced = trial.problem.carriesOver && operationAt(run, trial.problem).machine !== NONE;
    return !(this.policy.keepsSequences && isSequenced) || trial.isSetUp(run);
  }

  /** Takes up to this much off a lot, as far as its rules allow. Returns whether it took any. */
  cut(run: number, quantity: number): boolean {
    const { trial } = this;
    const [lot, size] = [trial.lots[run], trial.problem.batchSize[Math.floor(run / trial.problem.periodCount)]];
    const isDropped = quantity >= lot * (1 - NOISE) && trial.mayDrop(run);
    const rest = isDropped ? 0 : inBatches(Math.max(lot - quantity, trial.leastLot(run)), size);
    if (rest >= lot * (1 - NOISE) || trial.isFrozen(run)) return false;
    trial.setLot(run, rest);
    return true;
  }

  /** Where the inputs of an operation cannot be had, it starts again without that one. */
  private settle(item: number): Hindrance[] {
    const { trial, path, policy } = this;
    const { operations, operationsOf, periodCount } = trial.problem;
    trial.work += periodCount;
    if (trial.work > this.lastWork || path.size >= MOST_LEVELS) return [{ kind: 'too-large', item, period: 0 }];
    const usable = operationsOf[item]
      .filter(
        (own) => operations[own].rank !== NONE && !operations[own].inputs.some((input) => path.has(input.component)),
      )
      .sort((one, other) => Number(other === policy.first) - Number(one === policy.first));
    const all: Hindrance[] = [];
    for (const mark = trial.mark(); ; trial.rollBack(mark)) {
      const [raised, met] = [new Set<number>(), [] as Hindrance[]];
      const short = this.cover(item, usable, raised, met);
      if (short !== undefined) {
        const found = [...all, ...met];
        return found.length > 0 ? found : [{ kind: 'limit', limit: 'Operations', item, period: short }];
      }
      const changed = new Set([...raised, ...this.trim(item)]);
      const fault = this.breach(item) ?? this.settleInputs(item, changed);
      if (!fault) return [];
      all.push(...met, fault);
      const takesIt = (own: number): boolean => operations[own].inputs.some((input) => input.component === fault.item);
      const blamed = usable.findIndex((own) => raised.has(own) && (fault.kind === 'limit' || takesIt(own)));
      if (blamed < 0) return all;
      usable.splice(blamed, 1);
    }
  }

  private settleInputs(item: number, operations: Iterable<number>): Hindrance | undefined {
    const { problem } = this.trial;
    const inputs = [...operations].flatMap((operation) => problem.operations[operation].inputs);
    let fault: Hindrance | undefined;
    this.path.add(item);
    for (const component of new Set(inputs.map((input) => input.component))) {
      const period = this.firstShortage(component, 0) ?? 0;
      const because = this.settle(component);
      if (because.length === 0) continue;
      fault = { kind: 'component', item: component, period, because };
      break;
    }
    this.path.delete(item);
    return fault;
  }

  /** Raises lots, the latest first. Returns the period that stays short, if one does. */
  private cover(item: number, usable: readonly number[], raised: Set<number>, met: Hindrance[]): number | undefined {
    const { trial } = this;
    const { periodCount, leadTime, decay } = trial.problem;
    for (let due = this.firstShortage(item, 0); due !== undefined; due = this.firstShortage(item, due + 1)) {
      for (const run of this.runsBy(due, usable)) {
        const [operation, start] = [Math.floor(run / periodCount), run % periodCount];
        const missing = this.shortageAt(item * periodCount + due);
        if (missing === 0) break;
        const wanted = trial.lots[run] + missing / (1 - decay[item]) ** (due - start - leadTime[operation]);
        const [most, resource] = this.mostByTime(run);
        const lot = this.fitted(run, Math.max(wanted, this.policy.advancesLots ? this.nextLot(run) : 0), most);
        if (lot > trial.lots[run]) {
          trial.setLot(run, lot);
          raised.add(operation);
        }
        if (lot >= wanted * (1 - NOISE)) continue;
        const place = { item, period: start };
        const limit = trial.isFrozen(run) ? 'freeze' : most >= trial.problem.maxLot[run] && 'MaxLot';
        met.push(limit ? { kind: 'limit', limit, ...place } : { kind: 'resource', resource, ...place });
      }
      if (this.shortageAt(item * periodCount + due) === 0) continue;
      for (const operation of usable)
        if (leadTime[operation] > due) met.push({ kind: 'lead-time', operation, item, period: due });
      return due;
    }
    return undefined;
  }

  /** The first lot of a run's operation from its period on, or 0. */
  private nextLot(run: number): number {
    const { lots, problem } = this.trial;
    return lots.subarray(run, run + problem.periodCount - (run % problem.periodCount)).find(Boolean) ?? 0;
  }

  /** The runs that arrive by a period, in the order in which they are tried. */
  private *runsBy(due: number, operations: readonly number[]): Iterable<number> {
    const { trial } = this;
    const { periodCount, leadTime } = trial.problem;
    for (const mustBeSetUp of this.policy.isThrifty ? [true, false] : [false]) {
      for (const operation of operations) {
        const first = operation * periodCount;
        for (let run = first + due - leadTime[operation]; run >= first; run--, trial.work += 10)
          if (mustBeSetUp ? trial.isSetUp(run) : this.mayStart(run)) yield run;
      }
    }
  }

  /** Cuts lots, the earliest first, by what has been added to the stock for good. Returns their operations. */
  private trim(item: number): number[] {
    const { trial } = this;
    const { periodCount, leadTime, operationsOf, decay } = trial.problem;
    const cut: number[] = [];
    for (let arrival = 0, cell = item * periodCount; arrival < periodCount; arrival++, cell++) {
      for (const operation of operationsOf[item]) {
        const run = operation * periodCount + arrival - leadTime[operation];
        if (arrival < leadTime[operation] || trial.lots[run] === 0) continue;
        let surplus = Infinity;
        for (let later = 0, kept = 1; arrival + later < periodCount && surplus > 0; later++, kept *= 1 - decay[item])
          surplus = Math.min(surplus, (trial.stock[cell + later] - trial.keptStock[cell + later]) / kept);
        if (surplus > 0 && this.cut(run, surplus)) cut.push(operation);
      }
    }
    return cut;
  }

  /** An upper limit that the item's stock breaks. */
  private breach(item: number): Hindrance | undefined {
    const { problem, stock, keptStock, lots } = this.trial;
    const { periodCount, maxStock, shelfLife } = problem;
    const life = shelfLife[item];
    const arrivals =
      life < periodCount &&
      rowOf(problem.scheduledReceipts, item, problem).map(
        (own, period) => own + arrivalsOf(problem, item, period, lots),
      );
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const held = stock[cell] - this.noiseAt(cell);
      if (held > keptStock[cell] && !isAtMost(held, maxStock[cell]))
        return { kind: 'limit', limit: 'MaxStock', item, period };
      if (arrivals && period >= life && !isAtMost(held, sum(arrivals.subarray(period + 1 - life, period + 1))))
        return { kind: 'limit', limit: 'ShelfLife', item, period };
    }
    return undefined;
  }

  private firstShortage(item: number, from: number): number | undefined {
    const { periodCount } = this.trial.problem;
    for (let period = from; period < periodCount; period++)
      if (this.shortageAt(item * periodCount + period) > 0) return period;
    return undefined;
  }

  private shortageAt(cell: number): number {
    const { problem, stock, keptStock } = this.trial;
    const wanted = Math.max(problem.minStock[cell], this.policy.isThrifty ? problem.targetStock[cell] : 0);
    const missing = Math.min(wanted, keptStock[cell]) - stock[cell];
    return missing > 0 && missing > this.noiseAt(cell) ? missing : 0;
  }

  private noiseAt(cell: number): number {
    return NOISE * this.trial.scale[Math.floor(cell / this.trial.problem.periodCount)];
  }
}
