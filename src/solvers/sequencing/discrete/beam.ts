import { Random } from '../../../base/random.js';
import type { Task } from '../../../base/task.js';
import { thresholdOf } from '../../../base/threshold.js';
import { NO_ITEM } from '../../../model/core/sequence.js';
import type { Decomposition } from './decomposition.js';
import type { DiscreteProblem } from './discrete-problem.js';

export interface BeamOutcome {
  /** By period: the item that is made, or `NO_ITEM`. Absent if no plan under the cutoff was met. */
  readonly batches: readonly number[] | undefined;
  /** Of the plans that it has not met. */
  readonly bound: number;
}

/** The ends of plans from one period on. Each is known by its state there, and the batches that must come before. */
class Layer {
  size = 0;
  readonly state: Int32Array;
  readonly cost: Float64Array;
  /** By node and item. */
  readonly counts: Uint16Array;
  readonly hash: Int32Array;

  constructor(room: number, itemCount: number) {
    this.state = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.counts = new Uint16Array(room * itemCount);
    this.hash = new Int32Array(room);
  }
}

/**
 * Dynamic programming from the last period back, which keeps only the ends of plans with the best bounds.
 * A *move* is a node and the item that it makes in the period before, where `itemCount` stands for none.
 */
export class Beam {
  private layer: Layer;
  private next: Layer;
  /** By move: a bound on the plans that end so. */
  private readonly scores: Float64Array;
  /** By hash: a node of the next layer. */
  private readonly table: Int32Array;
  private readonly keys: Int32Array;

  constructor(
    private readonly problem: DiscreteProblem,
    private readonly bounds: Decomposition,
    private readonly width: number,
  ) {
    const random = new Random(1);
    [this.layer, this.next] = [0, 1].map(() => new Layer(width, problem.itemCount));
    this.scores = new Float64Array(width * (problem.itemCount + 1));
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(2 * width)));
    this.keys = new Int32Array(2 * problem.itemCount + 1).map(() => random.between(0, 2 ** 31));
  }

  *search(cutoff: number): Task<BeamOutcome> {
    const { itemCount, periodCount, due, fixedCost, firstCost } = this.problem;
    const moves: Int32Array[] = [];
    let bound = Infinity;
    this.layer.size = 1;
    this.layer.state[0] = itemCount;
    this.layer.cost[0] = fixedCost;
    this.layer.counts.set(due.map(({ length }) => length));
    for (let period = periodCount - 1; period >= 0; period--) {
      for (let node = 0; node < this.layer.size; node++) {
        this.score(node, period);
        if (node % 4096 === 0) yield;
      }
      moves[period] = new Int32Array(this.width);
      const limit = thresholdOf(this.scores.subarray(0, this.layer.size * (itemCount + 1)), this.width, cutoff);
      bound = Math.min(bound, this.advance(period, limit, moves[period]));
    }
    const { size, cost, state } = this.layer;
    const totals = cost.subarray(0, size).map((own, node) => own + firstCost[state[node]]);
    const leastTotal = totals.reduce((least, total) => Math.min(least, total), Infinity);
    let node = totals.indexOf(leastTotal);
    if (node < 0) return { batches: undefined, bound };
    const batches = moves.map((made) => {
      const item = made[node] % (itemCount + 1);
      node = Math.floor(made[node] / (itemCount + 1));
      return item < itemCount ? item : NO_ITEM;
    });
    return { batches, bound: Math.min(bound, leastTotal) };
  }

  private score(node: number, period: number): void {
    const { itemCount, due } = this.problem;
    const { itemPrice, machinePrice } = this.bounds;
    const { counts, state } = this.layer;
    const [first, moves] = [node * itemCount, node * (itemCount + 1)];
    const priceOf = (item: number, count: number, isOn: number): number =>
      itemPrice[item][2 * (period * (due[item].length + 1) + count) + isOn];
    // An item that cannot do without this period has an infinite price, which must stay out of the sum.
    let [others, pressed, left] = [0, NO_ITEM, 0];
    for (let item = 0; item < itemCount; item++) {
      const price = priceOf(item, counts[first + item], 0);
      if (price < Infinity || pressed !== NO_ITEM) others += price;
      else pressed = item;
      left += counts[first + item];
    }
    for (let item = 0; item <= itemCount; item++) {
      const own = item < itemCount ? item : state[node];
      const served = this.serves(node, item, period);
      let score = left - served > period || (pressed !== NO_ITEM && pressed !== own) ? Infinity : others;
      if (score < Infinity && own < itemCount)
        score +=
          priceOf(own, counts[first + own] - served, 1) - (own === pressed ? 0 : priceOf(own, counts[first + own], 0));
      this.scores[moves + item] =
        score + machinePrice[period * (itemCount + 1) + own] + this.costAfter(node, item, period);
    }
  }

  /** 1 if a batch in this period serves a demand, and 0 if it is only a cheap way from one item to another. */
  private serves(node: number, item: number, period: number): number {
    const { itemCount, due } = this.problem;
    const count = item < itemCount ? this.layer.counts[node * itemCount + item] : 0;
    return count > 0 && due[item][count - 1] >= period ? 1 : 0;
  }

  private costAfter(node: number, item: number, period: number): number {
    const { itemCount, periodCount, batchCost, changeCost } = this.problem;
    const { cost, state } = this.layer;
    return item === itemCount
      ? cost[node]
      : cost[node] + batchCost[item * periodCount + period] + changeCost[item * (itemCount + 1) + state[node]];
  }

  /** Makes the next layer of the moves under the limit. Returns the least score of those that it leaves out. */
  private advance(period: number, limit: number, moves: Int32Array): number {
    const { layer, next, scores } = this;
    let dropped = Infinity;
    next.size = 0;
    this.table.fill(-1);
    for (let move = 0; move < layer.size * (this.problem.itemCount + 1); move++) {
      if (scores[move] < limit && next.size < this.width) this.take(move, period, moves);
      else if (scores[move] < dropped) dropped = scores[move];
    }
    [this.layer, this.next] = [next, layer];
    return dropped;
  }

  /** Of two moves that lead to the same node, the cheaper stays. */
  private take(move: number, period: number, moves: Int32Array): void {
    const { layer, next, table, keys } = this;
    const { itemCount } = this.problem;
    const [parent, item] = [Math.floor(move / (itemCount + 1)), move % (itemCount + 1)];
    const served = this.serves(parent, item, period);
    const cost = this.costAfter(parent, item, period);
    const fresh = next.size;
    for (let own = 0; own < itemCount; own++)
      next.counts[fresh * itemCount + own] = layer.counts[parent * itemCount + own] - (own === item ? served : 0);
    next.state[fresh] = item < itemCount ? item : layer.state[parent];
    next.hash[fresh] = layer.hash[parent] + served * keys[item];
    let place = (next.hash[fresh] ^ keys[itemCount + next.state[fresh]]) & (table.length - 1);
    while (table[place] >= 0 && !this.areSame(table[place], fresh)) place = (place + 1) & (table.length - 1);
    if (table[place] < 0) table[place] = next.size++;
    else if (next.cost[table[place]] <= cost) return;
    next.cost[table[place]] = cost;
    moves[table[place]] = move;
  }

  private areSame(one: number, other: number): boolean {
    const { hash, state, counts } = this.next;
    const { itemCount } = this.problem;
    if (hash[one] !== hash[other] || state[one] !== state[other]) return false;
    for (let item = 0; item < itemCount; item++)
      if (counts[one * itemCount + item] !== counts[other * itemCount + item]) return false;
    return true;
  }
}
