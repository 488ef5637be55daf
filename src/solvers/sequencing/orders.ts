import { sum } from '../../base/arrays.js';
import type { Random } from '../../base/random.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import type { Problem } from '../../model/problem.js';
import type { Items } from './sequences.js';

interface Known {
  items: Items;
  weight: number;
  visits: number;
}

/** When the memory holds this many items in all its orders, it starts afresh. */
const MOST_REMEMBERED = 1e7;
/** A known order is searched again with about this chance, over the number of its visits. */
const PERSISTENCE = 6;

/**
 * Good orders for sets of items: a travelling salesman's problem. It remembers the best for each set, and goes on
 * looking for a better one when the set comes again.
 */
export class Orders {
  /** By pair, as the changeovers are laid out: the cost, and a price for the time. */
  private readonly weights: Float64Array;
  private readonly known = new Map<number, Known>();
  private remembered = 0;
  /** Random numbers that add up to the key of a set: by item, start, last item and machine. */
  private readonly keys: Float64Array;
  /** The weights between the stops of the tour at hand. Stop 0 stands for both ends of the path. */
  private readonly distance: Float64Array;
  private tour: Int32Array;
  private spare: Int32Array;
  private size = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const { itemCount, resourceCount, changeoverCost, changeoverTime } = problem;
    const [cost, time] = [sum(changeoverCost), sum(changeoverTime)];
    const timePrice = cost > 0 && time > 0 ? cost / time / 2 : 1;
    this.weights = changeoverCost.map((own, pair) => own + changeoverTime[pair] * timePrice);
    this.keys = new Float64Array(3 * (itemCount + 1) + resourceCount).map(
      () => random.between(0, 2 ** 21) * 2 ** 21 + random.between(0, 2 ** 21),
    );
    this.distance = new Float64Array((itemCount + 1) ** 2);
    [this.tour, this.spare] = [0, 1].map(() => new Int32Array(2 * (itemCount + 1)));
  }

  weightOf(machine: number, from: number, to: number): number {
    const { itemCount } = this.problem;
    return from === NO_ITEM || to === NO_ITEM || from === to
      ? 0
      : this.weights[(machine * itemCount + from) * itemCount + to];
  }

  /** The same items in an order that is no worse. With `keepsLast`, the last stays the last. */
  best(machine: number, start: number, items: Items, keepsLast: boolean): Items {
    const free = items.length - Number(keepsLast);
    if (free < 2 || items.lastIndexOf(start, free - 1) >= 0) return items;
    const last = keepsLast ? items[free] : NO_ITEM;
    const known = this.knownFor(machine, start, items, last);
    if (this.random.next() * ++known.visits > PERSISTENCE) return known.items;
    const isKicked = known.visits > 1 && this.random.next() < 0.6;
    const from = isKicked ? known.items : items;
    this.load(machine, start, from, free, last);
    if (isKicked) this.kick();
    for (let stop = 0, unchanged = 0; unchanged < this.size; stop = (stop + 1) % this.size)
      unchanged = this.improveAt(stop) ? 0 : unchanged + 1;
    const weight = this.length();
    if (weight <= known.weight) {
      const first = this.tour.indexOf(0) + 1;
      known.items = from.map((item, rank) => (rank < free ? from[this.tour[first + rank] - 1] : item));
      known.weight = weight;
    }
    return known.items;
  }

  private knownFor(machine: number, start: number, items: Items, last: number): Known {
    const { keys } = this;
    const width = this.problem.itemCount + 1;
    let key = keys[width + start + 1] + keys[2 * width + last + 1] + keys[3 * width + machine];
    for (const item of items) key += keys[item];
    const found = this.known.get(key);
    if (found) return found;
    if (this.remembered > MOST_REMEMBERED) {
      this.known.clear();
      this.remembered = 0;
    }
    const fresh = { items, weight: Infinity, visits: 0 };
    this.known.set(key, fresh);
    this.remembered += 10 + items.length;
    return fresh;
  }

  /** The tour is written twice in a row, so that no index wraps round. */
  private load(machine: number, start: number, items: Items, free: number, last: number): void {
    const { distance, tour, weights } = this;
    const { itemCount } = this.problem;
    const size = free + 1;
    this.size = size;
    for (let stop = 1; stop < size; stop++) {
      const row = (machine * itemCount + items[stop - 1]) * itemCount;
      distance[stop] = this.weightOf(machine, start, items[stop - 1]);
      distance[stop * size] = this.weightOf(machine, items[stop - 1], last);
      for (let to = 1; to < size; to++) distance[stop * size + to] = weights[row + items[to - 1]];
    }
    for (let place = 0; place < 2 * size; place++) tour[place] = place % size;
  }

  private length(): number {
    const { distance, tour, size } = this;
    let total = 0;
    for (let place = 0; place < size; place++) total += distance[tour[place] * size + tour[place + 1]];
    return total;
  }

  /** Looks for two stretches after a place that are better the other way round. No changeover within them changes direction. */
  private improveAt(first: number): boolean {
    const { distance, tour, size } = this;
    const [row, afterFirst] = [tour[first] * size, tour[first + 1]];
    for (let second = first + 1; second < first + size - 1; second++) {
      const gain = distance[row + afterFirst] - distance[row + tour[second + 1]];
      if (!(gain > 0)) continue;
      const secondRow = tour[second] * size;
      const both = gain + distance[secondRow + tour[second + 1]];
      for (let third = second + 1; third < first + size; third++) {
        const thirdRow = tour[third] * size;
        const total =
          both +
          distance[thirdRow + tour[third + 1]] -
          distance[secondRow + tour[third + 1]] -
          distance[thirdRow + afterFirst];
        if (!(total > 1e-12 * both)) continue;
        this.exchange(first, second, third);
        return true;
      }
    }
    return false;
  }

  private kick(): void {
    const { random, size } = this;
    for (let turn = 0; turn < 2; turn++) {
      const first = random.between(0, size - 1);
      const second = random.between(first + 1, first + size - 2);
      this.exchange(first, second, random.between(second + 1, first + size - 1));
    }
  }

  private exchange(first: number, second: number, third: number): void {
    const { tour, spare, size } = this;
    let at = 0;
    spare[at++] = tour[first];
    for (let place = second + 1; place <= third; place++) spare[at++] = tour[place];
    for (let place = first + 1; place <= second; place++) spare[at++] = tour[place];
    for (let place = third + 1; at < size; place++) spare[at++] = tour[place];
    spare.copyWithin(size, 0, size);
    this.tour = spare;
    this.spare = tour;
  }
}
