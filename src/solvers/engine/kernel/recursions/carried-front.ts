import { Bytes, clear, copy, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { greater } from '../../../../base/kernel/vectors';
import { tooManyPieces } from '../base/host';
import { Tally } from '../base/tally';
import { CarriedRecursion } from './carried';
import { ItemStates } from './item-states';
import { CARRIED, LOT, NO_SETUP } from './pattern';
import { ItemPrices } from './prices';

const MAX_LABELS = 2000;
const NO_LOT = -1;

/**
 * Carry-over on many machines, whose states are too many to list. Once the lots are chosen, each machine's setups are a
 * matter of their own. So a label holds its price with every machine set up for the item, and a *penalty* for each that is not.
 * Only the labels that no other beats in every state are kept.
 */
export class CarriedFrontRecursion extends CarriedRecursion {
  private readonly machineCount: i32;
  private labelCount: i32 = 0;
  /** By label. */
  private readonly needed: Reals = reals(MAX_LABELS);
  private readonly price: Reals = reals(MAX_LABELS);
  private readonly nextLot: Integers = integers(MAX_LABELS);
  /** By label and machine. */
  private readonly penalty: Reals;
  /** By lot, of all that a label ever began with: its period, and the lot after it. */
  private readonly lotPeriod: i32[] = [];
  private readonly lotAfter: i32[] = [];
  private firstLot: i32 = NO_LOT;
  /** Scratch, by period: the price of its machine's later setups if it is left unset, and set. */
  private readonly setupsToGo: Reals;

  constructor(
    prices: ItemPrices,
    private readonly tally: Tally,
  ) {
    super(prices, new ItemStates(prices, 1));
    const machineCount = prices.model.carryOver.lag;
    this.machineCount = machineCount;
    this.penalty = reals(MAX_LABELS * machineCount);
    this.setupsToGo = reals(2 * prices.model.periodCount);
  }

  shortestPath(): f64 {
    const periodCount = this.model.periodCount;
    const growth = 1 / (1 - this.model.items.decay[this.prices.item]);
    this.states.load();
    this.findCheapestUnits(growth);
    this.beginAtEnd();
    for (let period = periodCount - 1; period >= 0; period--) {
      this.takeDemand(period, growth);
      const oldCount = this.labelCount;
      if (this.prices.unit[period] < Infinity) this.proposeLots(period);
      for (let label = 0; label < this.labelCount; label++)
        this.stepBack(label, period, label < oldCount ? this.states.withNone[period] : Infinity);
      this.keepBest(oldCount, period);
    }
    let best: f64 = Infinity;
    for (let label = 0; label < this.labelCount; label++) {
      if (this.needed[label] > 0 || !(this.price[label] < best)) continue;
      best = this.price[label];
      this.firstLot = this.nextLot[label];
    }
    return best;
  }

  writePattern(pattern: Bytes, _sizes: Reals, offset: i32): void {
    const periodCount = this.model.periodCount;
    clear(pattern, offset, periodCount);
    for (let lot = this.firstLot; lot !== NO_LOT; lot = this.lotAfter[lot]) pattern[offset + this.lotPeriod[lot]] = LOT;
    for (let machine = 0; machine < this.machineCount; machine++) this.writeSetups(pattern, offset, machine);
  }

  private beginAtEnd(): void {
    this.lotPeriod.length = 0;
    this.lotAfter.length = 0;
    this.labelCount = 1;
    this.needed[0] = 0;
    this.price[0] = 0;
    this.nextLot[0] = NO_LOT;
    clear(this.penalty, 0, this.machineCount);
  }

  private takeDemand(period: i32, growth: f64): void {
    const demand = this.model.items.demand[this.prices.item * this.model.periodCount + period];
    for (let label = 0; label < this.labelCount; label++) {
      const stock = growth * this.needed[label];
      this.price[label] += this.prices.holding[period] * stock;
      this.needed[label] = stock + demand;
    }
  }

  /** Adds a label for each whose need a lot in this period could meet. */
  private proposeLots(period: i32): void {
    for (let label = 0, end = this.labelCount; label < end; label++) {
      if (this.needed[label] === 0) continue;
      if (this.labelCount === MAX_LABELS) tooManyPieces();
      const added = this.labelCount++;
      this.move(label, added);
      this.price[added] += this.prices.unit[period] * this.needed[label];
      this.needed[added] = 0;
    }
  }

  @inline
  private stepBack(label: i32, period: i32, withNone: f64): void {
    const pair = this.setupsToGo;
    const at = label * this.machineCount + (period % this.machineCount);
    pair[0] = this.penalty[at];
    pair[1] = 0;
    this.states.stepBack(pair, 0, period, 1, withNone);
    this.price[label] += pair[1];
    this.penalty[at] = pair[0] - pair[1];
  }

  /** Drops the new labels that another beats, and then the old ones that a new one beats. */
  private keepBest(oldCount: i32, period: i32): void {
    const end = this.labelCount;
    let kept = oldCount;
    for (let label = oldCount; label < end; label++) {
      if (this.isBeaten(label, 0, 0, kept) || this.isBeaten(label, 0, label + 1, end)) continue;
      this.move(label, kept);
      this.lotAfter.push(this.nextLot[kept]);
      this.nextLot[kept++] = this.lotPeriod.push(period) - 1;
    }
    this.labelCount = 0;
    for (let label = 0; label < kept; label++) {
      const leastForNeed = this.needed[label] > 0 ? this.cheapestUnit[period] * this.needed[label] : 0;
      if (label >= oldCount || !this.isBeaten(label, leastForNeed, oldCount, kept)) this.move(label, this.labelCount++);
    }
    this.tally.work += end >> 1;
  }

  /** Whether a label with this added price is of no use, or one of some others needs nothing and is no dearer in any state. */
  private isBeaten(label: i32, added: f64, firstOther: i32, end: i32): bool {
    const machineCount = this.machineCount;
    const price = this.price[label] + added;
    for (let other = firstOther; other < end && price < Infinity; other++) {
      if (this.needed[other] > 0) continue;
      let worst = this.price[other];
      for (let machine = 0; machine < machineCount && worst <= price; machine++) {
        // Two infinite penalties differ by NaN, which counts as 0.
        worst += greater(
          0,
          this.penalty[other * machineCount + machine] - this.penalty[label * machineCount + machine],
        );
      }
      if (worst <= price) return true;
    }
    return !(price < Infinity);
  }

  @inline
  private move(from: i32, to: i32): void {
    if (from === to) return;
    this.needed[to] = this.needed[from];
    this.price[to] = this.price[from];
    this.nextLot[to] = this.nextLot[from];
    copy(this.penalty, to * this.machineCount, this.penalty, from * this.machineCount, this.machineCount);
  }

  /** Adds one machine's cheapest setups and carries to a pattern that has its lots. */
  private writeSetups(pattern: Bytes, offset: i32, machine: i32): void {
    const states = this.states;
    const toGo = this.setupsToGo;
    const lag = this.machineCount;
    const last = this.model.periodCount - lag + machine;
    clear(toGo, 2 * last, 2);
    for (let period = last; period > machine; period -= lag) {
      copy(toGo, 2 * (period - lag), toGo, 2 * period, 2);
      states.stepBack(toGo, 2 * (period - lag), period, 1, this.priceOfNoSetup(period, pattern[offset + period]));
    }
    for (let period = machine, state = states.first; period <= last; period += lag) {
      const lot = pattern[offset + period];
      const way = states.cheapestWay(toGo, 2 * period, period, state, this.priceOfNoSetup(period, lot));
      pattern[offset + period] = lot === NO_SETUP ? way : LOT | (way & CARRIED);
      state = states.after(period, state, way);
    }
  }

  private priceOfNoSetup(period: i32, mark: u8): f64 {
    return mark === LOT ? Infinity : this.states.withNone[period];
  }
}
