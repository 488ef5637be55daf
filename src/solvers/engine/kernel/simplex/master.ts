import { clear, copy, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { dot, pairAt, setPair } from '../../../../base/kernel/vectors';
import { Tally } from '../base/tally';
import { FREE } from '../constants';
import { Model } from '../model/model';
import { recursionFor } from '../recursions/choice';
import { Prices } from '../recursions/prices';
import { Recursion } from '../recursions/recursion';
import { Basis, kindOf, OVERTIME, rowOfVariable } from './basis';
import { Columns } from './columns';
import { StockBounds } from './stock-bounds';

const SPARE_COLUMNS = 128;

/**
 * The Dantzig-Wolfe master: mix each item's plans so that the capacity, the links and the cuts hold.
 * Only basic columns exist. The basis is always dual feasible, so its objective is a lower bound.
 */
export class Master {
  readonly tally: Tally;
  readonly basis: Basis;
  readonly columns: Columns;
  readonly prices: Prices;
  readonly recursion: Recursion;
  readonly stockBounds: StockBounds;
  /** Items whose key may break a fixing. */
  readonly suspectKeys: i32[] = [];
  /** Scratch, by row and by position: a variable's entries, and their image under the inverse. */
  readonly entries: Reals;
  readonly image: Reals;
  /** Scratch, by position. */
  readonly variables: Integers;
  private readonly checkpoint: Basis;

  /** `excessPrice` is by slot: the price of overtime or overload, infinite where there is none. */
  constructor(
    public readonly model: Model,
    excessPrice: Reals,
    /** Room for cuts and for bounds on counts. Every link has room besides. */
    public readonly extraRows: i32,
  ) {
    const maxRows = model.slotCount + model.links.count + extraRows;
    const tally = new Tally();
    const basis = new Basis(model, excessPrice, maxRows);
    const prices = new Prices(reals(model.slotCount), basis.variablePrice, reals(model.variableCount));
    this.tally = tally;
    this.basis = basis;
    this.checkpoint = new Basis(model, excessPrice, maxRows);
    // Room for a basis and a checkpoint with no column in common.
    this.columns = new Columns(model, 2 * (model.itemCount + maxRows) + SPARE_COLUMNS, maxRows);
    this.prices = prices;
    this.recursion = recursionFor(model, prices, tally);
    this.stockBounds = new StockBounds(model);
    this.entries = reals(maxRows);
    this.image = reals(maxRows);
    this.variables = integers(maxRows);
  }

  /** Whether a column breaks a fixing or a bound on its stock. */
  forbids(column: i32): bool {
    return this.columns.breaksFixing(column) || this.stockBounds.areBrokenBy(this.columns, column);
  }

  /** The item of the column at a position; -1 for a row's own variable. */
  itemAt(position: i32): i32 {
    const variable = this.basis.variable[position];
    return variable >= 0 ? this.columns.item[variable] : -1;
  }

  /** Sets or clears a fixing, and bans the basic columns that break it. Clear one only together with `rollBack`. */
  fix(cell: i32, fixing: i32): void {
    this.model.fixings[cell] = u8(fixing);
    if (fixing !== FREE) this.reviewItem(cell / this.model.periodCount);
  }

  fixCarry(cell: i32, fixing: i32): void {
    this.model.carryOver.fixings[cell] = u8(fixing);
    if (fixing !== FREE) this.reviewItem(cell / this.model.periodCount);
  }

  fixPass(slot: i32, fixing: i32): void {
    const model = this.model;
    model.carryOver.passes[slot] = u8(fixing);
    for (let item = 0; item < model.itemCount && fixing !== FREE; item++) {
      if (model.carryOver.machineOf[item] === slot / model.periodCount) this.reviewItem(item);
    }
  }

  reviewItem(item: i32): void {
    const basis = this.basis;
    for (let position = 0; position < basis.size; position++) {
      if (this.itemAt(position) === item && this.forbids(basis.variable[position])) basis.banned[position] = 1;
    }
    this.suspectKeys.push(item);
  }

  saveCheckpoint(): void {
    this.checkpoint.copyFrom(this.basis);
    this.tally.work += this.model.cellCount >> 3;
  }

  rollBack(): void {
    this.basis.copyFrom(this.checkpoint);
    this.suspectKeys.length = 0;
    this.tally.work += this.model.cellCount >> 3;
  }

  /** An unused column. It stays reserved only until the next call, unless it has entered the basis by then. */
  takeBlank(): i32 {
    return this.columns.take(this.basis, this.checkpoint);
  }

  /** Makes a column of the plan that the recursion has just found. */
  takeColumn(item: i32): i32 {
    const column = this.takeBlank();
    this.recursion.writePattern(this.columns.pattern, this.columns.sizes, column * this.model.periodCount);
    this.complete(column, item);
    return column;
  }

  /** Works out all of a column from its pattern. */
  complete(column: i32, item: i32): void {
    this.columns.complete(column, item);
    for (let row = this.model.slotCount; row < this.basis.size; row++) {
      this.columns.enterCut(column, row, this.basis.cuts[row]);
    }
  }

  /** Has the recursion charge the current duals, when it is called with a step of 0. */
  chargeCurrentDuals(): void {
    copy(this.prices.capacity, 0, this.basis.dual, 0, this.model.slotCount);
  }

  /** The fixed cost, less what the duals pay for the rows' limits. With the items' cheapest prices, it is a lower bound. */
  sharedPrice(): f64 {
    return this.model.fixedCost - dot(this.basis.dual, 0, this.basis.limit, 0, this.basis.size);
  }

  /** The Lagrangian bound at the current duals. It holds whatever rounding error has done to the basis. */
  exactBound(): f64 {
    this.chargeCurrentDuals();
    let bound = this.sharedPrice();
    for (let item = 0; item < this.model.itemCount; item++) bound += this.recursion.solve(item, 0, Infinity);
    this.tally.work += this.model.cellCount;
    return bound;
  }

  /** Fills `entries` and `image` for a variable. */
  transform(variable: i32): void {
    const entries = this.entries;
    const table = this.columns.entries;
    const size = this.basis.size;
    if (variable >= 0) {
      const own = variable * this.columns.maxRows;
      const key = this.basis.key[this.columns.item[variable]] * this.columns.maxRows;
      for (let row = 0; row < size; row += 2) {
        setPair(entries, row, f64x2.sub(pairAt(table, own + row), pairAt(table, key + row)));
      }
    } else {
      clear(entries, 0, size);
      entries[rowOfVariable(variable)] = kindOf(variable) === OVERTIME ? -1 : 1;
    }
    this.basis.inverse.multiply(entries, this.image);
  }

  /** Recomputes the variables' prices from the duals. */
  chargeCuts(): void {
    const basis = this.basis;
    copy(basis.variablePrice, 0, this.model.items.variableCost, 0, this.model.variableCount);
    for (let row = this.model.slotCount; row < basis.size; row++) {
      if (basis.dual[row] !== 0) basis.cuts[row].addTo(basis.variablePrice, basis.dual[row]);
    }
  }

  /** Recomputes the prices and the objective from the duals. */
  reprice(): void {
    const basis = this.basis;
    this.chargeCuts();
    basis.objective = this.sharedPrice();
    for (let item = 0; item < this.model.itemCount; item++) {
      const key = basis.key[item];
      basis.keyPrice[item] = this.columns.cost[key] + this.columns.weighted(key, basis.dual, basis.size);
      basis.objective += basis.keyPrice[item];
    }
  }
}
