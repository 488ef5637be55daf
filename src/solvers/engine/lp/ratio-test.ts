import { OVERTIME, rowVariable, SLACK } from './basis.js';
import { addCutTo } from './cut.js';
import type { Master } from './master.js';

/** No variable stopped the step. */
export const NO_VARIABLE = -(2 ** 30);

/** Relative to the length of the direction: smaller pivots are refused. */
const PIVOT_TOLERANCE = 1e-9;
/** Relative to an item's price: a plan must be this much cheaper to count. */
const PRICE_TOLERANCE = 2e-12;
/** An item needs a handful. With more, the tolerance of its limits is passing for a gain, and the step only creeps. */
const MAX_ROUNDS = 100;

/**
 * The dual ratio test over columns that are not listed anywhere: how far can the duals move along `direction` before
 * some plan becomes cheaper than its item's key?
 */
export class RatioTest {
  /** By row. */
  readonly direction: Float64Array;
  // Fractional fields start as NaN: one that starts whole makes V8 discard its compiled code at the first fraction.
  step = NaN;
  entering = NO_VARIABLE;
  /** If nothing enters: the Lagrangian bound at the full step. It does not rely on the basis. */
  boundAtStep = NaN;

  /** By item: how fast its key's price changes along the direction. */
  private readonly keySlope: Float64Array;
  private readonly pattern: Uint8Array;
  private readonly sizes: Float64Array;
  private readonly activeRows: Int32Array;
  private activeCount = 0;
  private cutsMove = false;
  private smallestPivot = NaN;
  private enteringItem = -1;

  constructor(private readonly master: Master) {
    this.direction = new Float64Array(master.columns.maxRows);
    this.activeRows = new Int32Array(master.columns.maxRows);
    this.keySlope = new Float64Array(master.model.itemCount);
    this.pattern = new Uint8Array(master.model.periodCount);
    this.sizes = new Float64Array(master.model.limits ? master.model.periodCount : 0);
  }

  /** Finds `step` and `entering`. `firstItem` is the likeliest to stop the step, which spares the others a second look. */
  run(longestStep: number, firstItem: number): void {
    const { master } = this;
    const { itemCount, periodCount } = master.model;
    this.step = longestStep;
    this.entering = NO_VARIABLE;
    this.enteringItem = -1;
    this.prepareDirection();
    this.shortenForRows();
    this.moveCapacityPrices();
    let prices = master.model.problem.fixedCost;
    for (let turn = 0, item = firstItem; turn < itemCount; turn++, item = item + 1 < itemCount ? item + 1 : 0) {
      prices += this.shortenForItem(item);
    }
    master.meter.work += master.fixings.length;

    if (this.enteringItem >= 0) {
      this.entering = master.takeBlank();
      master.columns.pattern.set(this.pattern, this.entering * periodCount);
      if (this.sizes.length > 0) master.columns.sizes.set(this.sizes, this.entering * periodCount);
      master.columns.complete(this.entering, this.enteringItem, master.basis.cuts);
    } else if (this.entering === NO_VARIABLE) {
      for (let row = 0; row < master.rowCount; row++) prices -= this.movedDual(row) * master.limitOf(row);
      this.boundAtStep = prices;
    }
  }

  /** Takes the step. */
  moveDuals(): void {
    const { step, keySlope, activeRows } = this;
    const { dual, keyPrice, variablePrice } = this.master.basis;
    for (let index = 0; index < this.activeCount; index++) dual[activeRows[index]] = this.movedDual(activeRows[index]);
    for (let item = 0; item < keyPrice.length; item++) keyPrice[item] += step * keySlope[item];
    const { cuts } = this.master.basis;
    const { slotCount } = this.master.model;
    for (let index = this.activeCount - 1; index >= 0 && activeRows[index] >= slotCount; index--) {
      addCutTo(variablePrice, cuts[activeRows[index] - slotCount], step * this.direction[activeRows[index]]);
    }
  }

  private movedDual(row: number): number {
    const moved = this.master.basis.dual[row] + this.step * this.direction[row];
    return moved > 0 ? Math.min(moved, this.master.dualLimitOf(row)) : 0;
  }

  private prepareDirection(): void {
    const { direction, master } = this;
    const { rowCount } = master;
    const { slotCount } = master.model;
    let largest = 0;
    for (let row = 0; row < rowCount; row++) largest = Math.max(largest, Math.abs(direction[row]));
    this.smallestPivot = PIVOT_TOLERANCE * largest;
    if (this.cutsMove) master.prices.variableSlope.fill(0);
    this.cutsMove = false;
    this.activeCount = 0;
    for (let row = 0; row < rowCount; row++) {
      if (Math.abs(direction[row]) <= 1e-12 * largest) {
        direction[row] = 0;
        continue;
      }
      this.activeRows[this.activeCount++] = row;
      if (row < slotCount) continue;
      const cut = master.basis.cuts[row - slotCount];
      addCutTo(master.prices.variableSlope, cut, direction[row]);
      master.meter.work += cut.variables.length >> 3;
      this.cutsMove = true;
    }
  }

  /** A slack enters where its row's dual falls to zero, and overtime where the dual rises to its price. */
  private shortenForRows(): void {
    const { basis } = this.master;
    for (let index = 0; index < this.activeCount; index++) {
      const row = this.activeRows[index];
      const rate = this.direction[row];
      if (Math.abs(rate) <= this.smallestPivot) continue;
      const step = ((rate < 0 ? 0 : this.master.dualLimitOf(row)) - basis.dual[row]) / rate;
      if (step < this.step) {
        this.step = step;
        this.entering = rowVariable(row, rate < 0 ? SLACK : OVERTIME);
      }
    }
  }

  /** Dinkelbach's method: while some plan beats the key, step back to where they tie. Returns the item's cheapest price. */
  private shortenForItem(item: number): number {
    const { recursion, basis, columns, meter } = this.master;
    const { activeRows, direction } = this;
    const keyEntries = basis.key[item] * columns.maxRows;
    let keySlope = 0;
    for (let index = 0; index < this.activeCount; index++) {
      keySlope += direction[activeRows[index]] * columns.entries[keyEntries + activeRows[index]];
    }
    this.keySlope[item] = keySlope;

    for (let round = 0; this.step > 0 && round < MAX_ROUNDS; round++) {
      const move = this.step * keySlope;
      const keyPrice = basis.keyPrice[item] + move;
      const enough = keyPrice - PRICE_TOLERANCE * (Math.abs(basis.keyPrice[item]) + Math.abs(move));
      const cheapest = recursion.solve(item, this.step, enough);
      if (!(cheapest < enough)) return cheapest;
      const advantage = keyPrice - cheapest;
      const closingRate = keySlope - recursion.planSlope(direction);
      if (closingRate <= this.smallestPivot) return cheapest;
      const step = Math.max(0, this.step - advantage / closingRate);
      if (step >= this.step) return cheapest;
      recursion.writePattern(this.pattern, 0, this.sizes);
      this.enteringItem = item;
      this.step = step;
      this.moveCapacityPrices();
      meter.work += 2 * this.pattern.length;
    }
    return 0;
  }

  private moveCapacityPrices(): void {
    const { capacity } = this.master.prices;
    for (let slot = 0; slot < capacity.length; slot++) capacity[slot] = this.movedDual(slot);
  }
}
