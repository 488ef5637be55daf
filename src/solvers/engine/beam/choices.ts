import type { EngineModel } from '../core/model.js';
import { MOST_CHOICES } from '../core/tuning.js';
import { CLOSED } from '../kernel/constants.js';
import type { PricesToGo } from './prices-to-go.js';

/** The lots that each item of each start may make in a period. Those of one *place*, a start's item, lie together. */
export class LotChoices {
  /** By place. */
  readonly count: Uint8Array;
  /** By choice: all that has then been made, the rise in price, and the load over the least. */
  readonly made: Float64Array;
  readonly rise: Float64Array;
  readonly load: Float64Array;

  constructor(
    private readonly model: EngineModel,
    private readonly toGo: PricesToGo,
    private readonly duals: Float64Array,
    startCount: number,
  ) {
    this.count = new Uint8Array(startCount * model.itemCount);
    [this.made, this.rise, this.load] = [0, 1, 2].map(() => new Float64Array(this.count.length * MOST_CHOICES));
  }

  /** Each lot covers whole periods, and comes only when the stock is about to run out. Returns the least load. */
  list(place: number, period: number, made: number): number {
    const { toGo } = this;
    const { itemCount, periodCount, unitLoad, setupLoad, capacity, problem, fixings } = this.model;
    const item = place % itemCount;
    const cell = item * periodCount + period;
    const unmet = toGo.firstUnmet(item, period, made);
    const best = toGo.from(item, period, made, unmet);
    const leastLoad = unmet > period ? 0 : setupLoad[cell] + unitLoad[cell] * (toGo.due[cell] - made);
    this.count[place] = 0;
    if (unmet > period) this.add(place, made, toGo.from(item, period + 1, made, unmet) - best, 0);
    for (let last = unmet; last < periodCount && fixings[cell] !== CLOSED && unmet <= period + problem.laneCount; ) {
      const total = toGo.due[cell - period + last];
      const load = setupLoad[cell] + unitLoad[cell] * (total - made);
      last = toGo.firstUnmet(item, last, total);
      const price = problem.setupCost[cell] + toGo.unitCost[cell] * (total - made) + this.duals[period] * load;
      if (
        load > capacity[period] ||
        !this.add(place, total, price + toGo.from(item, period + 1, total, last) - best, load - leastLoad)
      )
        break;
    }
    return leastLoad;
  }

  /** Where there is no room, it replaces the dearest but the first. Returns false if it is dearer still. */
  private add(place: number, made: number, rise: number, load: number): boolean {
    const first = place * MOST_CHOICES;
    let at = first + this.count[place];
    if (this.count[place] < MOST_CHOICES) this.count[place]++;
    else {
      at = first + 1;
      for (let other = first + 2; other < first + MOST_CHOICES; other++)
        if (this.rise[other] > this.rise[at]) at = other;
      if (rise >= this.rise[at]) return false;
    }
    this.made[at] = made;
    this.rise[at] = rise;
    this.load[at] = load;
    return true;
  }
}
