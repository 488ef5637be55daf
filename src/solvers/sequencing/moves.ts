import type { Random } from '../../base/random.js';
import { NONE, resourceOf } from '../../model/core/axes.js';
import { hasAlternatives } from '../../model/core/operation.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import type { Problem } from '../../model/problem.js';
import type { Orders } from './orders.js';
import type { Items, Reordering, Sequences } from './sequences.js';

/** Draws changes to sequences. Each puts items where their changeovers are cheapest. */
export class SequenceMoves {
  private readonly problem: Problem;

  constructor(
    private readonly sequences: Sequences,
    private readonly orders: Orders,
    private readonly random: Random,
  ) {
    this.problem = sequences.problem;
  }

  drawSlot(): number {
    const { periodCount, resourceCount, closedPeriodCount } = this.problem;
    return (
      this.random.between(0, resourceCount - 1) * periodCount + this.random.between(closedPeriodCount, periodCount - 1)
    );
  }

  /** The slot in the best order that is known. */
  reorder(slot: number): Reordering {
    const { items, start } = this.sequences;
    return [slot, this.orders.best(resourceOf(slot, this.problem), start[slot], items[slot], this.hasNext(slot))];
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
      const mayRun = this.sequences.firstRun[resourceOf(target, problem) * problem.itemCount + own] !== NONE;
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
    const changesMachine = hasAlternatives(problem) && resourceCount > 1 && random.next() < 0.5;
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
    return this.orders.weightOf(resourceOf(slot, this.problem), from, to);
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
