import type { Meter, Task } from '../../../base/task.js';
import { thresholdOf } from '../../../base/threshold.js';
import type { EngineModel } from '../core/model.js';
import { CROWDING, DRAFTS_PER_START, MOST_CHOICES, WORK_PER_DRAFT } from '../core/tuning.js';
import { LotChoices } from './choices.js';
import { PricesToGo } from './prices-to-go.js';

/** A *start* is a plan of the periods so far. */
class Starts {
  size = 0;
  /** By start and item: all that has been made. */
  readonly made: Float64Array;
  /** The cost so far, and the price to go. */
  readonly score: Float64Array;
  readonly parent: Int32Array;

  constructor(room: number, itemCount: number) {
    this.made = new Float64Array(room * itemCount);
    this.score = new Float64Array(room);
    this.parent = new Int32Array(room);
  }
}

/** A *draft* is a start with the lots of the first items in the next period. */
class Drafts {
  size = 0;
  readonly start: Int32Array;
  readonly score: Float64Array;
  /** With the least that the other items need. */
  readonly load: Float64Array;
  /** The draft of the item before, and this item's choice. */
  readonly parent: Int32Array;
  readonly choice: Int32Array;

  constructor(room: number) {
    [this.start, this.parent, this.choice] = [0, 1, 2].map(() => new Int32Array(room));
    [this.score, this.load] = [0, 1].map(() => new Float64Array(room));
  }
}

/**
 * Builds plans from the first period on, one item's lot at a time, and keeps those that look cheapest at the capacity prices.
 * It packs lots onto machines far better than a search by neighbourhoods does. It needs a plain model with one resource.
 */
export class LotBeam {
  private readonly toGo: PricesToGo;
  private readonly choices: LotChoices;
  /** By the number of items that have their lot. */
  private readonly drafts: Drafts[];
  private readonly scores: Float64Array;
  private readonly startCount: number;

  constructor(
    private readonly model: EngineModel,
    private readonly duals: Float64Array,
    private readonly width: number,
  ) {
    this.startCount = Math.ceil(width / DRAFTS_PER_START);
    this.toGo = new PricesToGo(model, duals);
    this.choices = new LotChoices(model, this.toGo, duals, this.startCount);
    this.drafts = Array.from({ length: model.itemCount + 1 }, () => new Drafts(width));
    this.scores = new Float64Array(width * MOST_CHOICES);
  }

  /** The lots of the best plan, if any start reaches the end. */
  *search(meter: Meter): Task<Float64Array | undefined> {
    const { itemCount, periodCount } = this.model;
    const history = [new Starts(1, itemCount)];
    history[0].size = 1;
    for (let period = 0; period < periodCount; period++) {
      this.begin(history[period], period);
      for (let item = 0; item < itemCount; item++) this.extend(item, period);
      history.push(this.close(history[period], period));
      meter.work += WORK_PER_DRAFT * this.width * itemCount;
      if (history[period + 1].size === 0) return undefined;
      yield;
    }
    const lots = new Float64Array(itemCount * periodCount);
    const { score, size } = history[periodCount];
    let start = score.indexOf(score.subarray(0, size).reduce((least, own) => Math.min(least, own)));
    for (let period = periodCount - 1; period >= 0; period--) {
      const parent = history[period + 1].parent[start];
      for (let item = 0; item < itemCount; item++) {
        lots[item * periodCount + period] =
          history[period + 1].made[start * itemCount + item] - history[period].made[parent * itemCount + item];
      }
      start = parent;
    }
    return lots;
  }

  private begin(starts: Starts, period: number): void {
    const { itemCount, capacity } = this.model;
    const drafts = this.drafts[0];
    drafts.size = 0;
    for (let start = 0; start < starts.size; start++) {
      let load = 0;
      for (let item = 0; item < itemCount; item++)
        load += this.choices.list(start * itemCount + item, period, starts.made[start * itemCount + item]);
      if (load > capacity[period]) continue;
      drafts.start[drafts.size] = start;
      drafts.score[drafts.size] = starts.score[start];
      drafts.load[drafts.size++] = load;
    }
  }

  private extend(item: number, period: number): void {
    const { scores, width } = this;
    const { count: choiceCount, rise: choiceRise, load: choiceLoad } = this.choices;
    const { itemCount } = this.model;
    const room = this.model.capacity[period];
    const [from, to] = [this.drafts[item], this.drafts[item + 1]];
    let count = 0;
    for (let draft = 0; draft < from.size; draft++) {
      const place = from.start[draft] * itemCount + item;
      for (let choice = place * MOST_CHOICES, end = choice + choiceCount[place]; choice < end; choice++) {
        if (from.load[draft] + choiceLoad[choice] <= room) scores[count++] = from.score[draft] + choiceRise[choice];
      }
    }
    const limit = thresholdOf(scores.subarray(0, count), width);
    to.size = 0;
    for (let draft = 0; draft < from.size; draft++) {
      const place = from.start[draft] * itemCount + item;
      for (
        let choice = place * MOST_CHOICES, end = choice + choiceCount[place];
        choice < end && to.size < width;
        choice++
      ) {
        const [score, load] = [from.score[draft] + choiceRise[choice], from.load[draft] + choiceLoad[choice]];
        if (!(score < limit) || load > room) continue;
        to.start[to.size] = from.start[draft];
        to.score[to.size] = score;
        to.load[to.size] = load;
        to.parent[to.size] = draft;
        to.choice[to.size++] = choice;
      }
    }
  }

  /** The starts of the next period. Of drafts whose stocks last equally long, only the best goes on. */
  private close(before: Starts, period: number): Starts {
    const { toGo, drafts, scores, startCount } = this;
    const { itemCount } = this.model;
    const last = drafts[itemCount];
    const all = new Starts(last.size, itemCount);
    const best = new Map<number, number>();
    for (let draft = 0; draft < last.size; draft++) {
      let key = 0;
      for (let item = itemCount - 1, own = draft; item >= 0; own = drafts[item + 1].parent[own], item--) {
        all.made[draft * itemCount + item] = this.choices.made[drafts[item + 1].choice[own]];
        key =
          (Math.imul(key, 0x9e3779b1) + toGo.firstUnmet(item, period, all.made[draft * itemCount + item])) & 0x3fffffff;
      }
      all.score[draft] = last.score[draft] + this.fillSpareTime(before, all.made, draft, period);
      scores[draft] = all.score[draft] + this.crowding(all.made, draft * itemCount, period + 1);
      const rival = best.get(key);
      if (rival === undefined || scores[draft] < scores[rival]) best.set(key, draft);
    }
    const limit = thresholdOf(
      Float64Array.from(best.values(), (draft) => scores[draft]),
      startCount,
    );
    const starts = new Starts(startCount, itemCount);
    for (const draft of best.values()) {
      if (!(scores[draft] < limit) || starts.size === startCount) continue;
      starts.made.set(all.made.subarray(draft * itemCount, (draft + 1) * itemCount), starts.size * itemCount);
      starts.score[starts.size] = all.score[draft];
      starts.parent[starts.size++] = last.start[draft];
    }
    return starts;
  }

  /** Gives the time that is left to the lot that gains most from it. Returns its price, less that gain. */
  private fillSpareTime(before: Starts, made: Float64Array, draft: number, period: number): number {
    const { toGo } = this;
    const { itemCount, periodCount, unitLoad, capacity } = this.model;
    const { start, load } = this.drafts[itemCount];
    const spare = capacity[period] - load[draft];
    let [gain, filler, filled] = [0, -1, 0];
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      const own = made[draft * itemCount + item];
      if (own === before.made[start[draft] * itemCount + item]) continue;
      const more = Math.min(own + spare / unitLoad[cell], toGo.due[(item + 1) * periodCount - 1]);
      const unmet = toGo.firstUnmet(item, period, own);
      const saving =
        toGo.from(item, period + 1, own, unmet) -
        toGo.from(item, period + 1, more, toGo.firstUnmet(item, unmet, more)) -
        toGo.unitCost[cell] * (more - own);
      if (saving > gain) [gain, filler, filled] = [saving, item, more];
    }
    if (filler >= 0) made[draft * itemCount + filler] = filled;
    return this.duals[period] * spare - gain;
  }

  /** A price for how badly the lots that will soon be due fit the capacity, which the prices alone do not see. */
  private crowding(made: Float64Array, row: number, period: number): number {
    const { due, bestTotal } = this.toGo;
    const { itemCount, periodCount, unitLoad, setupLoad, capacity } = this.model;
    if (period >= periodCount) return 0;
    const hasNext = period + 1 < periodCount;
    let [least, now, next] = [0, -capacity[period], hasNext ? -capacity[period + 1] : 0];
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      const own = made[row + item] * (1 + 1e-12);
      if (due[cell] > own) {
        least += setupLoad[cell] + unitLoad[cell] * (due[cell] - own);
        now += setupLoad[cell] + unitLoad[cell] * (bestTotal[cell] - own);
      } else if (hasNext && due[cell + 1] > own)
        next += setupLoad[cell + 1] + unitLoad[cell + 1] * (bestTotal[cell + 1] - own);
    }
    return least > capacity[period]
      ? Infinity
      : CROWDING * this.duals[period] * (now ** 2 + Math.max(0, now + next) ** 2);
  }
}
