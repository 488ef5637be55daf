import { Bytes, bytes, clear, copy, Reals, reals } from '../../../../base/kernel/arrays';
import { addScaled, dot, greater, pairAt, plusTimes, setPair } from '../../../../base/kernel/vectors';
import { Support } from '../base/support';
import { QUAD_SIZE } from '../screen/quads';
import { Screen, suitsScreen } from '../screen/screen';
import { OVERTIME, rowVariable, SLACK } from './basis';
import { Master } from './master';

/** No variable stopped the step. */
export const NO_VARIABLE = i32.MIN_VALUE;

/** Relative to the length of the direction: smaller pivots are refused, and much smaller rates are rounding error. */
const PIVOT_TOLERANCE = 1e-9;
const RATE_TOLERANCE = 1e-12;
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
  readonly direction: Reals;
  step: f64 = 0;
  entering: i32 = NO_VARIABLE;
  /** If nothing enters: the Lagrangian bound at the full step. It does not rely on the basis. */
  boundAtStep: f64 = 0;

  /** By item: how fast its key's price changes along the direction. */
  private readonly keySlope: Reals;
  /** The plan that stops the step. */
  private readonly pattern: Bytes;
  private readonly sizes: Reals;
  private readonly support: Support;
  private readonly screen: Screen | null;
  private enteringItem: i32 = -1;
  private cutsMove: bool = false;
  private smallestPivot: f64 = 0;

  constructor(private readonly master: Master) {
    this.direction = reals(master.columns.maxRows);
    this.keySlope = reals(master.model.itemCount);
    this.pattern = bytes(master.model.periodCount);
    this.sizes = reals(master.model.periodCount);
    this.support = new Support(master.columns.maxRows);
    this.screen = suitsScreen(master.model) ? new Screen(master.model, master.prices) : null;
  }

  /**
   * Finds `step` and `entering`. `firstItem` is the likeliest to stop the step, which spares the others a second look.
   * Unless it must be exact, it may pass over a plan that is cheaper by no more than the screen's rounding error.
   */
  run(longestStep: f64, firstItem: i32, isExact: bool): void {
    const master = this.master;
    const screen: Screen | null = isExact ? null : this.screen;
    this.step = longestStep;
    this.entering = NO_VARIABLE;
    this.enteringItem = -1;
    this.prepareDirection();
    this.shortenForRows();
    this.writeMovedDuals(master.prices.capacity, master.model.slotCount);
    if (screen) this.shortenForSuspects(screen, firstItem);
    // A step that nothing stops ends in a proof, which needs every item's exact price.
    if (!screen || (this.enteringItem < 0 && this.entering === NO_VARIABLE)) this.shortenForAll(firstItem);
    master.tally.work += master.model.cellCount;
    if (this.enteringItem >= 0) this.makeEnteringColumn();
  }

  /** Takes the step. */
  moveDuals(): void {
    const basis = this.master.basis;
    const model = this.master.model;
    this.writeMovedDuals(basis.dual, basis.size);
    addScaled(basis.keyPrice, 0, this.step, this.keySlope, 0, model.itemCount);
    for (let row = model.slotCount; row < basis.size; row++) {
      if (this.direction[row] !== 0) basis.cuts[row].addTo(basis.variablePrice, this.step * this.direction[row]);
    }
  }

  /** It may write one row more. */
  private writeMovedDuals(target: Reals, rowCount: i32): void {
    const dual = this.master.basis.dual;
    const dualLimit = this.master.basis.dualLimit;
    const steps = f64x2.splat(this.step);
    for (let row = 0; row < rowCount; row += 2) {
      const moved = plusTimes(pairAt(dual, row), steps, pairAt(this.direction, row));
      setPair(target, row, f64x2.pmin(f64x2.pmax(f64x2.splat(0), moved), pairAt(dualLimit, row)));
    }
  }

  private prepareDirection(): void {
    const master = this.master;
    const direction = this.direction;
    const size = master.basis.size;
    let largest: f64 = 0;
    for (let row = 0; row < size; row++) largest = greater(largest, abs(direction[row]));
    for (let row = 0; row < size; row++) direction[row] *= f64(abs(direction[row]) > RATE_TOLERANCE * largest);
    this.smallestPivot = PIVOT_TOLERANCE * largest;
    if (this.cutsMove) clear(master.prices.variableSlope, 0, master.model.variableCount);
    this.cutsMove = false;
    for (let row = master.model.slotCount; row < size; row++) {
      if (direction[row] === 0) continue;
      const cut = master.basis.cuts[row];
      cut.addTo(master.prices.variableSlope, direction[row]);
      master.tally.work += cut.variables.length >> 3;
      this.cutsMove = true;
    }
    this.support.find(direction, 0, size);
    this.support.weighRows(
      master.columns.entries,
      master.columns.maxRows,
      master.basis.key,
      master.model.itemCount,
      this.keySlope,
    );
  }

  /** A slack enters where its row's dual falls to zero, and overtime where the dual rises to its price. */
  private shortenForRows(): void {
    const basis = this.master.basis;
    for (let row = 0; row < basis.size; row++) {
      const rate = this.direction[row];
      const moved = basis.dual[row] + this.step * rate;
      if (!(moved < 0 || moved > basis.dualLimit[row]) || abs(rate) <= this.smallestPivot) continue;
      this.step = ((rate < 0 ? 0 : basis.dualLimit[row]) - basis.dual[row]) / rate;
      this.entering = rowVariable(row, rate < 0 ? SLACK : OVERTIME);
    }
  }

  private shortenForSuspects(screen: Screen, firstItem: i32): void {
    const groupCount = screen.groups.length;
    let rank = firstItem / QUAD_SIZE;
    for (let left = groupCount; left > 0 && this.step > 0; left--, rank = rank + 1 < groupCount ? rank + 1 : 0) {
      const group = screen.groups[rank];
      let suspects = screen.suspectsIn(group, this.step, this.master.basis.keyPrice, this.keySlope);
      // The items that the last group shares with the one before have their turn there.
      suspects >>= QUAD_SIZE * rank - group.firstItem;
      for (; suspects !== 0; suspects &= suspects - 1) this.shortenForItem(QUAD_SIZE * rank + ctz(suspects));
    }
  }

  private shortenForAll(firstItem: i32): void {
    const master = this.master;
    const itemCount = master.model.itemCount;
    let prices = master.model.fixedCost;
    for (let turn = 0, item = firstItem; turn < itemCount; turn++, item = item + 1 < itemCount ? item + 1 : 0) {
      prices += this.shortenForItem(item);
    }
    if (this.enteringItem >= 0 || this.entering !== NO_VARIABLE) return;
    this.writeMovedDuals(master.entries, master.basis.size);
    this.boundAtStep = prices - dot(master.entries, 0, master.basis.limit, 0, master.basis.size);
  }

  /** Dinkelbach's method: while some plan beats the key, step back to where they tie. Returns the item's cheapest price. */
  private shortenForItem(item: i32): f64 {
    const master = this.master;
    const basis = master.basis;
    const recursion = master.recursion;
    const keySlope = this.keySlope[item];

    for (let round = 0; this.step > 0 && round < MAX_ROUNDS; round++) {
      const move = this.step * keySlope;
      const keyPrice = basis.keyPrice[item] + move;
      const enough = keyPrice - PRICE_TOLERANCE * (abs(basis.keyPrice[item]) + abs(move));
      const cheapest = recursion.solve(item, this.step, enough);
      if (!(cheapest < enough)) return cheapest;
      const closingRate = keySlope - recursion.planSlope(this.direction);
      if (closingRate <= this.smallestPivot) return cheapest;
      const step = greater(0, this.step - (keyPrice - cheapest) / closingRate);
      if (step >= this.step) return cheapest;
      recursion.writePattern(this.pattern, this.sizes, 0);
      this.enteringItem = item;
      this.step = step;
      this.writeMovedDuals(master.prices.capacity, master.model.slotCount);
      master.tally.work += 2 * master.model.periodCount;
    }
    return 0;
  }

  private makeEnteringColumn(): void {
    const master = this.master;
    const periodCount = master.model.periodCount;
    this.entering = master.takeBlank();
    copy(master.columns.pattern, this.entering * periodCount, this.pattern, 0, periodCount);
    if (master.model.limits) copy(master.columns.sizes, this.entering * periodCount, this.sizes, 0, periodCount);
    master.complete(this.entering, this.enteringItem);
  }
}
