import type { Meter } from '../../../base/task.js';
import { LINK_TOLERANCE } from '../core/links.js';
import { type EngineModel, FREE } from '../core/model.js';
import { recursionFor } from '../recursions/choice.js';
import type { Prices, Recursion } from '../recursions/recursion.js';
import { ARTIFICIAL, Basis, kindOf, OVERTIME, rowOfVariable, rowVariable, SLACK } from './basis.js';
import { Columns } from './columns.js';
import { addCutTo, type Cut } from './cut.js';
import { StockBounds } from './stock-bounds.js';

const SPARE_COLUMNS = 128;

/**
 * The Dantzig-Wolfe master: mix each item's plans so that the capacity, the links and the cuts hold.
 * Only basic columns exist. The basis is always dual feasible, so its objective is a lower bound.
 */
export class Master {
  readonly basis: Basis;
  readonly columns: Columns;
  readonly recursion: Recursion;
  readonly prices: Prices;
  readonly fixings: Uint8Array;
  readonly stockBounds: StockBounds;
  /** Items whose key may break a fixing. */
  readonly suspectKeys: number[] = [];
  /** Scratch, by row and by position: a variable's entries, and their image under the inverse. */
  readonly entries: Float64Array;
  readonly image: Float64Array;
  private readonly checkpoint: Basis;
  /** By slot: the price of overtime or overload, infinite where there is none. */
  private readonly excessPrice: Float64Array;

  constructor(
    readonly model: EngineModel,
    readonly meter: Meter,
    /** Room for cuts and for bounds on counts. Every link has room besides. */
    private readonly extraRows: number,
    overloadPrices?: Float64Array,
  ) {
    const { itemCount, slotCount } = model;
    const maxRows = slotCount + model.problem.links.count + extraRows;
    this.basis = new Basis(model, maxRows);
    this.checkpoint = new Basis(model, maxRows);
    // Room for a basis and a checkpoint with no column in common.
    this.columns = new Columns(model, 2 * (itemCount + maxRows) + SPARE_COLUMNS, maxRows);
    this.fixings = model.fixings.slice();
    this.prices = {
      capacity: new Float64Array(slotCount),
      variable: this.basis.variablePrice,
      variableSlope: new Float64Array(model.variableCost.length),
    };
    this.stockBounds = new StockBounds(model);
    this.recursion = recursionFor(model, this.fixings, this.prices, this.stockBounds.limits, meter);
    this.excessPrice = model.overtimePrice.map((price, slot) =>
      price === Infinity && overloadPrices ? model.timePerLoad[slot] * overloadPrices[slot] : price,
    );
    this.entries = new Float64Array(maxRows);
    this.image = new Float64Array(maxRows);
  }

  get rowCount(): number {
    return this.model.slotCount + this.basis.cuts.length;
  }

  get spareRows(): number {
    let spare = this.extraRows;
    for (const { link } of this.basis.cuts) if (link < 0) spare--;
    return spare;
  }

  /** What it costs to exceed a row's limit by 1. No dual is higher. */
  dualLimitOf(row: number): number {
    const { slotCount } = this.model;
    return row < slotCount ? this.excessPrice[row] : this.basis.cuts[row - slotCount].price;
  }

  /** Whether a column breaks a fixing or a bound on its stock. */
  forbids(column: number): boolean {
    const { columns, stockBounds } = this;
    return (
      columns.breaks(column, this.fixings) || (stockBounds.list.length > 0 && stockBounds.areBrokenBy(columns, column))
    );
  }

  limitOf(row: number): number {
    const { slotCount, capacity } = this.model;
    return row < slotCount ? capacity[row] : this.basis.cuts[row - slotCount].limit;
  }

  /** The item of the column at a position; -1 for a row's own variable. */
  itemAt(position: number): number {
    const variable = this.basis.variable[position];
    return variable >= 0 ? this.columns.item[variable] : -1;
  }

  /** Sets or clears a fixing, and bans the basic columns that break it. Clear one only together with `rollBack`. */
  fix(cell: number, fixing: number): void {
    this.fixings[cell] = fixing;
    if (fixing !== FREE) this.reviewItem(Math.floor(cell / this.model.periodCount));
  }

  reviewItem(item: number): void {
    const { basis } = this;
    for (let position = 0; position < basis.size; position++) {
      if (this.itemAt(position) === item && this.forbids(basis.variable[position])) basis.banned[position] = 1;
    }
    this.suspectKeys.push(item);
  }

  saveCheckpoint(): void {
    this.checkpoint.copyFrom(this.basis);
    this.meter.work += this.fixings.length / 8;
  }

  rollBack(): void {
    this.basis.copyFrom(this.checkpoint);
    this.suspectKeys.length = 0;
    this.meter.work += this.fixings.length / 8;
  }

  /** An unused column. It stays reserved only until the next call, unless it has entered the basis by then. */
  takeBlank(): number {
    const { basis, checkpoint, columns } = this;
    if (columns.freeCount === 0)
      columns.freeAllExcept([basis.key, basis.variable, checkpoint.key, checkpoint.variable]);
    return columns.take();
  }

  /** Makes a column of the plan that the recursion has just found. */
  takeColumn(item: number): number {
    const column = this.takeBlank();
    this.recursion.writePattern(this.columns.pattern, column * this.model.periodCount, this.columns.sizes);
    this.columns.complete(column, item, this.basis.cuts);
    return column;
  }

  /** Has the recursion charge the current duals, when it is called with a step of 0. */
  chargeCurrentDuals(): void {
    const { capacity } = this.prices;
    for (let slot = 0; slot < capacity.length; slot++) capacity[slot] = this.basis.dual[slot];
  }

  /** The fixed cost, less what the duals pay for the rows' limits. With the items' cheapest prices, it is a lower bound. */
  sharedPrice(): number {
    let sum = this.model.problem.fixedCost;
    for (let row = 0; row < this.rowCount; row++) sum -= this.basis.dual[row] * this.limitOf(row);
    return sum;
  }

  /** Fills `entries` and `image` for a variable. */
  transform(variable: number): void {
    const { entries, columns, rowCount } = this;
    if (variable >= 0) {
      const own = variable * columns.maxRows;
      const key = this.basis.key[columns.item[variable]] * columns.maxRows;
      for (let row = 0; row < rowCount; row++) entries[row] = columns.entries[own + row] - columns.entries[key + row];
    } else {
      entries.fill(0);
      entries[rowOfVariable(variable)] = kindOf(variable) === OVERTIME ? -1 : 1;
    }
    this.basis.inverse.multiply(entries, this.image);
  }

  /** Adds a row with its slack basic, which keeps the basis dual feasible. */
  addCut(cut: Cut): void {
    const { basis, columns, entries } = this;
    const row = this.rowCount;
    let slack = cut.limit;
    for (const key of basis.key) {
      columns.enterCut(key, row, cut);
      slack -= columns.entries[key * columns.maxRows + row];
    }
    entries.fill(0);
    for (let position = 0; position < row; position++) {
      const column = basis.variable[position];
      if (column < 0) continue;
      columns.enterCut(column, row, cut);
      const key = basis.key[columns.item[column]];
      const entry = columns.entries[column * columns.maxRows + row] - columns.entries[key * columns.maxRows + row];
      if (entry !== 0) basis.inverse.addRowTo(entries, position, -entry);
      slack -= entry * basis.value[position];
    }
    basis.inverse.grow(entries);
    basis.cuts = [...basis.cuts, cut];
    basis.variable[row] = rowVariable(row, SLACK);
    basis.value[row] = slack;
    basis.banned[row] = 0;
    basis.dual[row] = 0;
    this.meter.work += cut.variables.length;
  }

  /** Removes the cuts whose slack is basic. It voids the checkpoint. */
  dropSlackCuts(dropsLinks: boolean): void {
    const { basis } = this;
    for (let position = basis.size - 1; position >= 0; position--) {
      const variable = basis.variable[position];
      if (variable >= 0 || kindOf(variable) !== SLACK) continue;
      const row = rowOfVariable(variable);
      if (this.isDispensable(row, dropsLinks && basis.value[position] > LINK_TOLERANCE)) this.removeRow(row, position);
    }
  }

  /** Recomputes the variables' prices from the duals. */
  chargeCuts(): void {
    const { basis, model } = this;
    basis.variablePrice.set(model.variableCost);
    basis.cuts.forEach((cut, index) => {
      addCutTo(basis.variablePrice, cut, basis.dual[model.slotCount + index]);
    });
  }

  /** Recomputes the prices and the objective from the duals. */
  reprice(): void {
    const { basis, columns, model, rowCount } = this;
    this.chargeCuts();
    basis.objective = this.sharedPrice();
    for (let item = 0; item < model.itemCount; item++) {
      const key = basis.key[item];
      basis.keyPrice[item] = columns.cost[key] + columns.dot(key, basis.dual, rowCount);
      basis.objective += basis.keyPrice[item];
    }
  }

  /** Whether a position holds a variable that only stands in for a dual. */
  isArtificial(position: number): boolean {
    const variable = this.basis.variable[position];
    return variable < 0 && kindOf(variable) === ARTIFICIAL;
  }

  private isDispensable(row: number, ifLink: boolean): boolean {
    if (row < this.model.slotCount) return false;
    const { cuts } = this.basis;
    const { branch, limit, link } = cuts[row - this.model.slotCount];
    if (link >= 0) return ifLink;
    return branch < 0 || cuts.some((other) => other.branch === branch && other.limit < limit);
  }

  private removeRow(row: number, position: number): void {
    const { basis } = this;
    const { entries, maxRows } = this.columns;
    const last = basis.size - 1;
    basis.inverse.shrink(row, position);
    basis.variable[position] = basis.variable[last];
    basis.value[position] = basis.value[last];
    basis.banned[position] = basis.banned[last];
    basis.variable[last] = -1;
    basis.dual[row] = basis.dual[last];
    for (const key of basis.key) entries[key * maxRows + row] = entries[key * maxRows + last];
    for (let other = 0; other < last; other++) {
      const variable = basis.variable[other];
      if (variable >= 0) entries[variable * maxRows + row] = entries[variable * maxRows + last];
      else if (rowOfVariable(variable) === last) basis.variable[other] = rowVariable(row, kindOf(variable));
    }
    const cuts = [...basis.cuts];
    cuts[row - this.model.slotCount] = cuts[cuts.length - 1];
    cuts.pop();
    basis.cuts = cuts;
  }
}
