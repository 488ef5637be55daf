import { sum } from '../../base/arrays.js';
import type { Random } from '../../base/random.js';
import { resourceOf } from '../../model/core/axes.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import type { Problem } from '../../model/problem.js';
import type { Reordering, Sequences } from './sequences.js';

type Items = readonly number[];

/** Draws changes to sequences. Each puts items where their changeovers are cheapest. */
export class Moves {
  private readonly problem: Problem;
  /** By pair, as the changeovers are laid out: the cost, and a price for the time. */
  private readonly weights: Float64Array;

  constructor(
    private readonly sequences: Sequences,
    private readonly random: Random,
  ) {
    const { problem } = sequences;
    const [cost, time] = [sum(problem.changeoverCost), sum(problem.changeoverTime)];
    const timePrice = cost > 0 && time > 0 ? cost / time / 2 : 1;
    this.problem = problem;
    this.weights = problem.changeoverCost.map((own, pair) => own + problem.changeoverTime[pair] * timePrice);
  }

  drawSlot(): number {
    const { periodCount, resourceCount, closedPeriodCount } = this.problem;
    return (
      this.random.between(0, resourceCount - 1) * periodCount + this.random.between(closedPeriodCount, periodCount - 1)
    );
  }

  /** Two stretches of a slot change places, which keeps the direction of every other changeover. Its last item stays. */
  reorder(slot: number): Reordering[] {
    const items = this.sequences.items[slot];
    const end = this.hasNext(slot) ? items.length - 1 : items.length;
    if (end < 2) return [];
    const way = (before: number, after: number): number =>
      this.weightOf(slot, before > 0 ? items[before - 1] : this.sequences.start[slot], items[after] ?? NO_ITEM);
    const [one, other] = [this.random.between(0, end), this.random.between(0, end)];
    let [cuts, least] = [[0, 0, 0], Infinity];
    for (let third = 0; third <= end && one !== other; third++) {
      if (third === one || third === other) continue;
      const low = Math.min(one, other, third);
      const high = Math.max(one, other, third);
      const middle = one + other + third - low - high;
      const rise = way(low, middle) + way(high, low) + way(middle, high) - way(third, third);
      if (rise < least) [cuts, least] = [[low, middle, high], rise];
    }
    const [low, middle, high] = cuts;
    return least < Infinity
      ? [[slot, items.slice(0, low).concat(items.slice(middle, high), items.slice(low, middle), items.slice(high))]]
      : [];
  }

  /** Another item ends a period, so that the next one needs no setup for it, but may need one for the former. */
  relink(slot: number): Reordering[] {
    const { sequences, random } = this;
    if (!this.hasNext(slot)) return [];
    const [items, next, former] = [sequences.items[slot], sequences.items[slot + 1], sequences.endOf(slot)];
    const item = this.pick(random.next() < 0.7 ? items : next);
    if (item === undefined || item === former) return [];
    const rank = items.indexOf(item);
    const rest = without(items, item);
    const ending =
      rank >= 0 && random.next() < 0.5 ? [...items.slice(rank + 1), ...items.slice(0, rank + 1)] : [...rest, item];
    const others = without(next, item);
    return [
      [slot, ending],
      [slot + 1, former === NO_ITEM || random.next() < 0.2 ? others : this.withItem(slot + 1, others, former, item)],
    ];
  }

  /** An item gains a setup or loses one; and perhaps so does a second item, or the same one nearby. */
  resetUp(slot: number): Reordering[] {
    const { random, problem } = this;
    const anyItem = (): number => random.between(0, problem.itemCount - 1);
    const item = (random.next() < 0.3 ? this.pick(this.sequences.items[slot]) : undefined) ?? anyItem();
    const changed = new Map<number, Items>();
    const toggle = (own: number, target: number): void => {
      const items = changed.get(target) ?? this.sequences.items[target];
      const mayRun = problem.canRun[own * problem.resourceCount + resourceOf(target, problem)] === 1;
      if (mayRun)
        changed.set(
          target,
          items.includes(own) ? without(items, own) : this.withItem(target, items, own, this.sequences.start[target]),
        );
    };
    toggle(item, slot);
    const kind = random.next();
    const near = this.near(slot);
    if (kind < 0.55) toggle(item, near);
    if (kind > 0.3 && kind < 0.7) {
      const other = anyItem();
      toggle(other, slot);
      if (kind < 0.55) toggle(other, near);
    }
    return [...changed].sort(([one], [other]) => one - other);
  }

  private near(slot: number): number {
    const { random, problem } = this;
    const { periodCount, resourceCount, closedPeriodCount } = problem;
    const changesMachine = problem.hasMachines && resourceCount > 1 && random.next() < 0.5;
    const step = changesMachine ? random.between(-1, 1) * random.between(0, 1) : 2 * random.between(0, 1) - 1;
    const period = Math.max(closedPeriodCount, Math.min(periodCount - 1, (slot % periodCount) + step));
    return (changesMachine ? random.between(0, resourceCount - 1) : resourceOf(slot, problem)) * periodCount + period;
  }

  private withItem(slot: number, items: Items, item: number, start: number): Items {
    if (items.includes(item)) return items;
    const end =
      this.hasNext(slot) && items.length > 0 && item !== start && this.random.next() < 0.9
        ? items.length - 1
        : items.length;
    const following = this.hasNext(slot) ? (this.sequences.items[slot + 1][0] ?? NO_ITEM) : NO_ITEM;
    let [best, least] = [end, Infinity];
    for (let place = item === start ? 1 : 0; place <= end; place++) {
      const [before, after] = [place > 0 ? items[place - 1] : start, items[place] ?? following];
      const rise =
        this.weightOf(slot, before, item) + this.weightOf(slot, item, after) - this.weightOf(slot, before, after);
      if (rise < least) [best, least] = [place, rise];
    }
    return items.toSpliced(best, 0, item);
  }

  private weightOf(slot: number, from: number, to: number): number {
    const { itemCount, periodCount } = this.problem;
    return from === NO_ITEM || to === NO_ITEM || from === to
      ? 0
      : this.weights[(((slot / periodCount) | 0) * itemCount + from) * itemCount + to];
  }

  private hasNext(slot: number): boolean {
    return (slot + 1) % this.problem.periodCount > 0;
  }

  private pick(items: Items): number | undefined {
    return items[this.random.between(0, items.length - 1)];
  }
}

function without(items: Items, item: number): Items {
  return items.filter((other) => other !== item);
}
