import type { Task } from '../../../base/task.js';
import type { DiscreteProblem } from './discrete-problem.js';

/** What the two sides must agree on in each cell: that the item is the state there, that it becomes so, and that it was before. */
const [STAYS, ENTERS, LEAVES, KINDS] = [0, 1, 2, 3];
/** The weight of the newest disagreement in the direction of a step. */
const BLEND = 0.007;
/** The prices may lie on a ridge, where no step gains. Steps from another centre with a quicker direction then get away. */
const [STALLED_STEPS, RESTART_SHARE, QUICK_BLEND] = [150, 0.9, 0.05];
/** As shares of the gap that a step aims at: the first, and its change after a step that has raised the bound or not. */
const [FIRST_AIM, GROWTH, SHRINK] = [0.1, 1.2, 0.98];

/**
 * Each item plans its own batches and states, and the machine plans a path of changeovers. Prices on their disagreement
 * make the sum a lower bound (Guignard and Kim, 1987). Its tables also bound what any start of a plan can cost.
 */
export class Decomposition {
  bound = -Infinity;
  /** By item; and then by period, batches made, and 0 or 1 for being the state: the least price of the periods before. */
  readonly itemPrice: Float64Array[];
  /** By period and state: the same for the machine. */
  readonly machinePrice: Float64Array;
  /** By period, item and kind. */
  private readonly prices: Float64Array;
  private readonly bestPrices: Float64Array;
  /** The prices that steps start from. */
  private readonly centre: Float64Array;
  private centreBound = -Infinity;
  private failures = 0;
  private blend = 1;
  private readonly excess: Float64Array;
  private readonly direction: Float64Array;
  private aim = FIRST_AIM;

  constructor(private readonly problem: DiscreteProblem) {
    const { itemCount, periodCount, due } = problem;
    this.itemPrice = due.map(({ length }) => new Float64Array(2 * (periodCount + 1) * (length + 1)));
    this.machinePrice = new Float64Array((periodCount + 1) * (itemCount + 1));
    [this.prices, this.bestPrices, this.centre, this.excess, this.direction] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(KINDS * (periodCount + 1) * itemCount),
    );
  }

  /** Moves the prices, and leaves the tables at the best. `cost` is that of a plan, or a guess. */
  *ascend(stepCount: number, cost: number): Task {
    const { prices, bestPrices, centre, excess, direction } = this;
    for (let step = 0; step < stepCount && this.bound < cost; step++) {
      this.judge(this.solve());
      let squaredLength = 0;
      for (let place = 0; place < prices.length; place++) {
        direction[place] += this.blend * (excess[place] - direction[place]);
        squaredLength += direction[place] ** 2;
      }
      this.blend = Math.max(BLEND, Math.min(QUICK_BLEND, 0.99 * this.blend));
      if (squaredLength === 0 || this.bound === Infinity) break;
      const length = (this.aim * (cost - this.centreBound)) / squaredLength;
      for (let place = 0; place < prices.length; place++) prices[place] = centre[place] + length * direction[place];
      if (this.failures > STALLED_STEPS) this.restart();
      yield;
    }
    prices.set(bestPrices);
    this.solve();
  }

  private judge(bound: number): void {
    if (bound > this.bound) this.bestPrices.set(this.prices);
    this.bound = Math.max(this.bound, bound);
    const hasGained = bound > this.centreBound;
    if (hasGained) this.centre.set(this.prices);
    this.centreBound = Math.max(this.centreBound, bound);
    this.aim = hasGained ? Math.min(2, GROWTH * this.aim) : SHRINK * this.aim;
    this.failures = hasGained ? 0 : this.failures + 1;
  }

  private restart(): void {
    this.prices.set(this.centre.map((price) => RESTART_SHARE * price));
    [this.centreBound, this.aim, this.blend, this.failures] = [-Infinity, FIRST_AIM, 1, 0];
  }

  private solve(): number {
    this.excess.fill(0);
    let bound = this.problem.fixedCost + this.planMachine();
    for (let item = 0; item < this.problem.itemCount; item++) bound += this.planItem(item);
    return bound;
  }

  private placeOf(period: number, item: number): number {
    return KINDS * (period * this.problem.itemCount + item);
  }

  private planMachine(): number {
    const { itemCount, periodCount, firstCost } = this.problem;
    const { machinePrice, prices, excess } = this;
    const width = itemCount + 1;
    for (let state = 0; state < width; state++) machinePrice[state] = firstCost[state];
    for (let period = 1; period <= periodCount; period++) {
      for (let state = 0; state < width; state++) machinePrice[period * width + state] = Infinity;
      for (let from = 0; from < width; from++) this.extendMachine(period, from);
    }
    for (let period = periodCount, state = itemCount; period > 0; period--) {
      let before = state;
      const entering = state < itemCount ? prices[this.placeOf(period, state) + ENTERS] : 0;
      for (let from = 0, best = this.staying(period, state); from < itemCount; from++) {
        const price = this.leaving(period, from) + this.problem.changeCost[from * width + state] - entering;
        if (from !== state && price < best) [best, before] = [price, from];
      }
      if (before < itemCount) excess[this.placeOf(period - 1, before) + STAYS]--;
      if (before !== state) excess[this.placeOf(period, before) + LEAVES]--;
      if (before !== state && state < itemCount) excess[this.placeOf(period, state) + ENTERS]--;
      state = before;
    }
    return machinePrice[periodCount * width + itemCount];
  }

  private extendMachine(period: number, from: number): void {
    const { itemCount, changeCost } = this.problem;
    const { machinePrice, prices } = this;
    const [row, changes, places] = [period * (itemCount + 1), from * (itemCount + 1), this.placeOf(period, 0) + ENTERS];
    machinePrice[row + from] = Math.min(machinePrice[row + from], this.staying(period, from));
    if (from === itemCount) return;
    const leaving = this.leaving(period, from);
    for (let to = 0; to <= itemCount; to++) {
      const price = leaving + changeCost[changes + to] - (to < itemCount ? prices[places + KINDS * to] : 0);
      if (price < machinePrice[row + to] && to !== from) machinePrice[row + to] = price;
    }
  }

  /** The machine's price up to a period, if it was in a state before it and stays there. */
  private staying(period: number, state: number): number {
    const { itemCount } = this.problem;
    return (
      this.machinePrice[(period - 1) * (itemCount + 1) + state] -
      (state < itemCount ? this.prices[this.placeOf(period - 1, state) + STAYS] : 0)
    );
  }

  private leaving(period: number, item: number): number {
    return this.staying(period, item) - this.prices[this.placeOf(period, item) + LEAVES];
  }

  /** A count of batches stands for that many or more. An item stops being the state only right after a batch. */
  private planItem(item: number): number {
    const { periodCount, batchCost, due } = this.problem;
    const [table, { prices }] = [this.itemPrice[item], this];
    const width = 2 * (due[item].length + 1);
    table.fill(Infinity, 0, width).fill(0, 0, 2);
    for (let period = 1, least = 0; period <= periodCount; period++) {
      const row = period * width;
      const stay = prices[this.placeOf(period - 1, item) + STAYS];
      const make = stay + batchCost[item * periodCount + period - 1];
      const enter = prices[this.placeOf(period, item) + ENTERS];
      const leave = prices[this.placeOf(period, item) + LEAVES];
      while (due[item][least] < period) least++;
      for (let at = row + 2 * least; at < row + width; at += 2) {
        const [off, on] = [table[at - width], table[at - width + 1]];
        const made = (at > row ? table[at - width - 1] : on) + make;
        table[at] = Math.min(off, made + leave);
        table[at + 1] = Math.min(off + enter, on + stay, made);
      }
      for (let at = row + 2 * least - 1; at >= row; at--) table[at] = table[at + 2];
    }
    const price = table[(periodCount + 1) * width - 2];
    if (price < Infinity) this.traceItem(item);
    return price;
  }

  private traceItem(item: number): void {
    const { periodCount, due } = this.problem;
    const [table, { prices, excess }] = [this.itemPrice[item], this];
    const width = 2 * (due[item].length + 1);
    for (let period = periodCount, count = due[item].length, isOn = false; period > 0; period--) {
      while (due[item][count] < period) count++;
      const [at, now, before] = [
        period * width + 2 * count,
        this.placeOf(period, item),
        this.placeOf(period - 1, item),
      ];
      const price = table[at + Number(isOn)];
      if (price === table[at - width] + (isOn ? prices[now + ENTERS] : 0)) {
        if (isOn) excess[now + ENTERS]++;
        isOn = false;
        continue;
      }
      if (!isOn || price !== table[at - width + 1] + prices[before + STAYS]) count = Math.max(0, count - 1);
      if (!isOn) excess[now + LEAVES]++;
      excess[before + STAYS]++;
      isOn = true;
    }
  }
}
