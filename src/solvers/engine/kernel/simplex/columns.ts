import { Bytes, bytes, clear, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { addScaled, dot, greater } from '../../../../base/kernel/vectors';
import { outOfColumns } from '../base/host';
import { CLOSED, OPEN } from '../constants';
import { Model } from '../model/model';
import { Flow } from '../recursions/flow';
import { carryIn, isPaid, setupIn } from '../recursions/pattern';
import { borderPriceOf } from '../recursions/stretch';
import { Basis } from './basis';
import { Cut } from './cut';

/** The master's columns. Each is one item's whole plan, kept under a number in these flat arrays. */
export class Columns {
  readonly item: Integers;
  readonly cost: Reals;
  /** `periodCount` entries a column. */
  readonly pattern: Bytes;
  /** Laid out like `pattern`: the lots that it marks as sized. Empty if no item is limited. */
  readonly sizes: Reals;
  /** Each column's vector. */
  readonly vector: Reals;
  /** `maxRows` entries a column: the load in each slot, then the left side of each cut. */
  readonly entries: Reals;
  /** The plan of the column last completed. */
  readonly flow: Flow;
  private readonly unused: Integers;
  private unusedCount: i32 = 0;
  private readonly isUsed: Bytes;

  constructor(
    private readonly model: Model,
    count: i32,
    public readonly maxRows: i32,
  ) {
    this.item = integers(count);
    this.cost = reals(count);
    this.pattern = bytes(count * model.periodCount);
    this.sizes = reals(model.limits ? count * model.periodCount : 0);
    this.vector = reals(count * model.width);
    this.entries = reals(count * maxRows);
    this.flow = new Flow(model);
    this.unused = integers(count);
    this.isUsed = bytes(count);
  }

  /** An unused column. It stays reserved only until the next call, unless it is in one of the two bases by then. */
  take(basis: Basis, checkpoint: Basis): i32 {
    if (this.unusedCount === 0) {
      this.isUsed.fill(0);
      this.markUsed(basis);
      this.markUsed(checkpoint);
      for (let column = this.isUsed.length - 1; column >= 0; column--) {
        if (!this.isUsed[column]) this.unused[this.unusedCount++] = column;
      }
    }
    if (this.unusedCount === 0) outOfColumns();
    return this.unused[--this.unusedCount];
  }

  /** Works out a column's vector, cost and loads from its pattern. */
  complete(column: i32, item: i32): void {
    const model = this.model;
    const periodCount = model.periodCount;
    const vector = this.vector;
    const stock = this.flow.stock;
    this.item[column] = item;
    this.flow.follow(item, this.pattern, this.sizes, column * periodCount);
    this.fillVector(column);
    this.cost[column] =
      dot(vector, model.stocksOf(column), model.items.variableCost, model.stocksOf(item), model.width) +
      dot(this.flow.lots, 0, model.items.unitCost, item * periodCount, periodCount);
    const limits = model.limits;
    if (limits) this.cost[column] += limits.softCostOf(item * periodCount, stock, periodCount);
    const borders = model.borders;
    if (borders) this.cost[column] += borderPriceOf(borders, item, this.pattern, column * periodCount, periodCount);
    this.enterLoads(column);
  }

  enterCut(column: i32, row: i32, cut: Cut): void {
    const item = this.item[column];
    const shift = (column - item) * this.model.width;
    this.entries[column * this.maxRows + row] = cut.sumOf(
      cut.itemStart[item],
      cut.itemStart[item + 1],
      this.vector,
      shift,
    );
  }

  /** A column's entries, weighted by row. */
  weighted(column: i32, weights: Reals, rowCount: i32): f64 {
    return dot(weights, 0, this.entries, column * this.maxRows, rowCount);
  }

  breaksFixing(column: i32): bool {
    const periodCount = this.model.periodCount;
    const fixings = this.model.fixings;
    const first = this.item[column] * periodCount;
    for (let period = 0; period < periodCount; period++) {
      // That is CLOSED where there is a setup, and OPEN where there is none.
      const forbidding = CLOSED - 1 + setupIn(this.pattern[column * periodCount + period]);
      if (i32(fixings[first + period]) === forbidding) return true;
    }
    return this.model.hasCarries && this.breaksCarryFixing(column);
  }

  /** Whether a column's setup is carried both into a period and out of it. */
  passesThrough(column: i32, period: i32): bool {
    const lag = this.model.carryOver.lag;
    const at = column * this.model.periodCount + period;
    return period + lag < this.model.periodCount && carryIn(this.pattern[at] & this.pattern[at + lag]) === 1;
  }

  /** Adds `weight` times the column's lots to a table by cell. */
  addLotsTo(lots: Reals, column: i32, weight: f64): void {
    const periodCount = this.model.periodCount;
    this.flow.follow(this.item[column], this.pattern, this.sizes, column * periodCount);
    addScaled(lots, this.item[column] * periodCount, weight, this.flow.lots, 0, periodCount);
  }

  private breaksCarryFixing(column: i32): bool {
    const model = this.model;
    const item = this.item[column];
    for (let period = 0; period < model.periodCount; period++) {
      const mark = this.pattern[column * model.periodCount + period];
      const pass = i32(model.carryOver.passes[model.passesOf(item) + period]);
      if (i32(model.carryOver.fixings[item * model.periodCount + period]) === CLOSED - 1 + carryIn(mark)) return true;
      if (pass === OPEN ? isPaid(mark) : pass === CLOSED && this.passesThrough(column, period)) return true;
    }
    return false;
  }

  /** From the column's pattern and its flow. */
  private fillVector(column: i32): void {
    const model = this.model;
    const periodCount = model.periodCount;
    const vector = this.vector;
    const pattern = this.pattern;
    const stock = this.flow.stock;
    const stocks = model.stocksOf(column);
    const setups = model.setupsOf(column);
    const first = column * periodCount;
    for (let period = 0; period < periodCount; period++) {
      vector[stocks + period] = greater(0, stock[period]);
      vector[setups + period] = setupIn(pattern[first + period]);
    }
    for (let period = 0; model.hasBacklog && period < periodCount; period++) {
      vector[model.backlogsOf(column) + period] = greater(0, -stock[period]);
    }
    for (let period = 0; model.hasCarries && period < periodCount; period++) {
      vector[model.carriesOf(column) + period] = carryIn(pattern[first + period]);
    }
  }

  private enterLoads(column: i32): void {
    const model = this.model;
    const loads = model.loads;
    const item = this.item[column];
    const periodCount = model.periodCount;
    const entries = this.entries;
    const vector = this.vector;
    const lots = this.flow.lots;
    const setupLoad = loads.setupLoad;
    const unitLoad = loads.unitLoad;
    const setups = model.setupsOf(column);
    const carries = model.hasCarries ? model.carriesOf(column) : -1;
    if (model.slotCount > periodCount) clear(entries, column * this.maxRows, model.slotCount);
    for (let rank = loads.resourceStart[item]; rank < loads.resourceStart[item + 1]; rank++) {
      const rows = column * this.maxRows + loads.resources[rank] * periodCount;
      const places = loads.resources[rank] * model.cellCount + item * periodCount;
      for (let period = 0; period < periodCount; period++) {
        const paid = vector[setups + period] - (carries < 0 ? 0 : vector[carries + period]);
        entries[rows + period] = paid * setupLoad[places + period] + lots[period] * unitLoad[places + period];
      }
    }
  }

  private markUsed(basis: Basis): void {
    for (let item = 0; item < this.model.itemCount; item++) if (basis.key[item] >= 0) this.isUsed[basis.key[item]] = 1;
    for (let position = 0; position < basis.size; position++) {
      if (basis.variable[position] >= 0) this.isUsed[basis.variable[position]] = 1;
    }
  }
}
