// The periods in which one item is planned again, and what its stock costs there. Its tables count *steps* from its first period.
// A *level* is the total of the window's lots so far. Where stock decays, a later lot counts for more.

import { integers, reals } from '../../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../../base/kernel/vectors';
import {
  backlogCost,
  demand,
  firstOperation,
  holdingCost,
  leadTime,
  lostSaleCost,
  operations,
  periodCount,
} from '../../plant';
import { totals } from '../state/journal';
import { lots, noiseOf, open, supply } from '../state/plan';
import { uniform } from '../state/random';
import {
  batchSize,
  hasStorage,
  keptShare,
  maxStock,
  mayWait,
  minStock,
  shortfallCost,
  storageCapacity,
  targetStock,
  unitVolume,
  wantedStock,
} from '../state/rules';
import { faultPrice } from '../terms/faults';
import { backlogBefore, stockBefore } from '../terms/stock';
import { volumePrice, volumes } from '../terms/storage';

export const MAX_WINDOW = 64;
/** The most goals: one for each step, and two for what the later periods want. */
export const MAX_GOALS = MAX_WINDOW + 2;

export const USUAL_AIM = -1.0;

function wantedAt(cell: i32, aim: f64, dip: f64): f64 {
  return greater(minStock[cell], (aim === USUAL_AIM ? wantedStock[cell] : aim * targetStock[cell]) - dip);
}

export class Window {
  item: i32 = 0;
  first: i32 = 0;
  length: i32 = 0;
  /** The periods from this one on are not looked at. */
  horizon: i32 = 0;
  noise: f64 = 0;
  /** Whether a stock that meets the goals may still cost more than its holding. */
  hasLimits: bool = false;
  /** The closing stock that the later periods need. */
  needed: f64 = 0;
  /** The sales that the latest `extraCost` has lost. */
  lost: f64 = 0;

  /** By step: the level that a unit counts for, and the level at which the stock is 0. */
  readonly weights: StaticArray<f64> = reals(MAX_WINDOW);
  readonly emptyLevels: StaticArray<f64> = reals(MAX_WINDOW);
  /** By step: what it costs to hold a unit to the end of the window. */
  readonly holding: StaticArray<f64> = reals(MAX_WINDOW);
  /** By step: all the demand so far that could be late. */
  private readonly owed: StaticArray<f64> = reals(MAX_WINDOW);

  /** The *goals* are the rising levels that cover ever more steps. Each has the step that first needs it. */
  goalCount: i32 = 0;
  readonly goals: StaticArray<f64> = reals(MAX_GOALS);
  readonly goalSteps: StaticArray<i32> = integers(MAX_GOALS + 1);

  /** `aim` is the share of a soft safety stock that the goals provide for, or `USUAL_AIM`. */
  open(item: i32, first: i32, end: i32, horizon: i32, aim: f64): void {
    const length = end - first;
    const levels = this.emptyLevels;
    const row = item * periodCount + first;
    const growth = 1 / keptShare[item];
    // It can be cheaper to miss a soft safety stock for one period than to hold another batch for several.
    const dip = batchSize[item] > 0 ? batchSize[item] * uniform() : 0;
    this.item = item;
    this.first = first;
    this.length = length;
    this.horizon = horizon;
    this.noise = noiseOf(item);
    this.hasLimits = false;
    this.goalCount = 0;
    this.goals[0] = 0;

    for (let step = 0; step < length; step++) levels[step] = 0;
    for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++) {
      const start = first - leadTime[operations[place]];
      const runs = operations[place] * periodCount + start;
      for (let step = max(0, open.first - start), last = min(length, open.end - start); step < last; step++)
        levels[step] += lots[runs + step];
    }
    let owed = backlogBefore(item, first);
    let level = owed - stockBefore(item, first) * keptShare[item];
    let present = 0.0;
    let weight = 1.0;
    for (let step = 0, cell = row; step < length; step++, cell++, weight *= growth) {
      present += weight * levels[step];
      level += weight * (levels[step] + demand[cell] - supply[cell]);
      owed += demand[cell];
      levels[step] = level;
      this.weights[step] = weight;
      this.owed[step] = owed;
      this.addGoal(level + weight * wantedAt(cell, aim, dip), step);
      if (maxStock[cell] < Infinity || wantedAt(cell, aim, dip) < targetStock[cell]) this.hasLimits = true;
    }
    this.holding[length] = 0;
    for (let step = length - 1, holding = 0.0; step >= 0; step--) {
      holding =
        holding * keptShare[item] + holdingCost[row + step] + (hasStorage ? this.storagePrice(first + step) : 0);
      this.holding[step] = holding;
    }
    this.needed = this.neededLater(aim, dip);
    const wanted = level + this.weights[length - 1] * this.needed;
    this.addGoal(lesser(present, wanted), length);
    this.addGoal(wanted, length);
    this.goalSteps[this.goalCount] = length;
    totals.work += 2 * length + ((horizon - end) >> 2);
  }

  @inline
  private addGoal(level: f64, step: i32): void {
    const count = this.goalCount;
    if (!(level > this.goals[max(0, count - 1)] + this.noise)) return;
    this.goals[count] = level;
    this.goalSteps[count] = step;
    this.goalCount = count + 1;
  }

  @inline
  stockAt(step: i32, level: f64): f64 {
    return (level - this.emptyLevels[step]) / this.weights[step];
  }

  /** What the stock of a level costs in one period, besides holding it. */
  extraCost(step: i32, level: f64): f64 {
    return this.costOutsideLimits(
      this.item * periodCount + this.first + step,
      this.stockAt(step, level),
      this.owed[step],
    );
  }

  /** What the periods after the window cost with this level, more than with the one that they need. Past `most` it is a guess. */
  laterCost(level: f64, most: f64): f64 {
    const row = this.item * periodCount;
    const end = this.first + this.length;
    let stock = this.stockAt(this.length - 1, level);
    let ample = this.needed;
    if (Math.abs(stock - ample) <= this.noise || end === this.horizon) return 0;
    if (stock > ample) return (stock - ample) * holdingCost[row + end] * (this.horizon - end);
    let cost = 0.0;
    let owed = this.owed[this.length - 1];
    for (
      let cell = row + end;
      cell < row + this.horizon && stock < ample - this.noise && cost <= greater(0, most);
      cell++
    ) {
      ample += supply[cell] - demand[cell];
      stock += supply[cell] - demand[cell];
      owed += demand[cell];
      cost += this.costOutsideLimits(cell, stock, owed) + holdingCost[cell] * (stock - ample);
      stock += this.lost;
      if (ample < targetStock[cell]) cost -= shortfallCost[cell] * (targetStock[cell] - ample);
      totals.work++;
    }
    return cost;
  }

  private storagePrice(period: i32): f64 {
    return volumes[period] > 0.999 * storageCapacity[period] ? unitVolume[this.item] * volumePrice[period] : 0;
  }

  private neededLater(aim: f64, dip: f64): f64 {
    const growth = 1 / keptShare[this.item];
    const last = this.item * periodCount + this.first + this.length - 1;
    let needed = wantedAt(last, aim, dip);
    let taken = 0.0;
    for (
      let cell = last + 1, weight = growth, end = this.item * periodCount + this.horizon;
      cell < end;
      cell++, weight *= growth
    ) {
      taken += weight * (demand[cell] - supply[cell]);
      needed = greater(needed, taken + weight * wantedAt(cell, aim, dip));
    }
    return needed;
  }

  /** Here a stock is net of backlog. What is not there has been charged as held, so that is given back. */
  private costOutsideLimits(cell: i32, stock: f64, owed: f64): f64 {
    const held = greater(stock, minStock[cell]);
    let short = held - stock;
    let cost = holdingCost[cell] * short;
    this.lost = 0;
    if (short > this.noise && mayWait[this.item]) {
      const price = lesser(backlogCost[cell], lostSaleCost[cell]);
      const isLost = price === lostSaleCost[cell];
      const unmet =
        price === Infinity
          ? 0
          : lesser(
              short,
              isLost && backlogCost[cell] === Infinity && cell % periodCount < periodCount - 1 ? demand[cell] : owed,
            );
      if (unmet > 0) cost += unmet * price;
      if (isLost) this.lost = unmet;
      short -= unmet;
    }
    if (held < targetStock[cell]) cost += shortfallCost[cell] * (targetStock[cell] - held);
    const fault = greater(short, stock - maxStock[cell]);
    return fault > this.noise ? cost + faultPrice[this.item] * fault : cost;
  }
}

export const window = new Window();
