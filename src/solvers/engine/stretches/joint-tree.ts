import { sum } from '../../../base/arrays.js';
import type { Meter, Task } from '../../../base/task.js';
import type { Region } from '../bridge/master.js';
import type { EngineModel } from '../core/model.js';
import { COUNT_FIELDS, FREE } from '../kernel/constants.js';
import type { Goal } from '../tree/explorer.js';
import { Heap } from '../tree/heap.js';
import { Tree } from '../tree/tree.js';
import type { Stretch } from './division.js';
import type { Leaf } from './stretch-tree.js';

/** In bytes, by estimate: a choice, and the objects around a leaf's tables. */
const [CHOICE_BYTES, LEAF_OVERHEAD] = [300, 1000];

/** A leaf, and a bound that holds for it and for all the later leaves of its stretch. */
interface Entry {
  readonly leaf: Leaf;
  readonly floor: number;
}

/** A leaf from each stretch. It also stands for the choices that have later leaves, from the stretch `firstMoved` on. */
interface Choice {
  readonly bound: number;
  /** By stretch: the place of its leaf, and the end of the places that the later choices may have. */
  readonly places: readonly number[];
  readonly ends: readonly number[];
  readonly firstMoved: number;
}

/** A tree of the whole problem, with a root for each way to choose a leaf from every stretch. */
export class JointTree extends Tree {
  /** By stretch. */
  private readonly entries: readonly Entry[][];
  private readonly choices = new Heap<Choice>();
  private leafBytes = 0;

  constructor(
    model: EngineModel,
    goal: Goal,
    meter: Meter,
    private readonly maxQueueBytes: number,
    private readonly stretches: readonly Stretch[],
  ) {
    super(model, goal, meter, { style: 'prove', cutRounds: 0, maxQueueBytes });
    this.entries = stretches.map(() => []);
  }

  override get bound(): number {
    return Math.min(super.bound, this.choices.lowestBound);
  }

  override get isExhausted(): boolean {
    return super.isExhausted && this.choices.size === 0;
  }

  override get isFull(): boolean {
    return super.isFull || this.leafBytes + CHOICE_BYTES * this.choices.size >= this.maxQueueBytes;
  }

  /** Adds the choices of this leaf and of earlier ones. `floor` must not fall from one leaf of a stretch to the next. */
  add(leaf: Leaf, floor: number): void {
    const { entries } = this;
    const { fixings, duals, counts } = leaf.region;
    this.leafBytes += LEAF_OVERHEAD + fixings.byteLength + duals.byteLength + counts.byteLength;
    const place = entries[leaf.rank].push({ leaf, floor }) - 1;
    const places = entries.map((_, rank) => (rank === leaf.rank ? place : 0));
    const ends = entries.map(({ length }) => length);
    if (!ends.includes(0)) this.addChoice(places, ends, 0);
  }

  protected override *loadNext(): Task<boolean> {
    const choice = this.choices.lowestBound < this.queue.lowestBound ? this.choices.pop() : undefined;
    if (!choice) return yield* super.loadNext();
    const { places, ends, firstMoved } = choice;
    for (let rank = firstMoved; rank < places.length; rank++) {
      if (places[rank] + 1 < ends[rank]) this.addChoice(places.with(rank, places[rank] + 1), ends, rank);
    }
    const leaves = places.map((place, rank) => this.entries[rank][place].leaf);
    const bound = sum(leaves.map((leaf) => leaf.bound));
    if (bound >= this.goal.cutoff()) return this.discard(bound);
    this.nodeBound = bound;
    return this.master.enter(this.regionOf(leaves));
  }

  private addChoice(places: readonly number[], ends: readonly number[], firstMoved: number): void {
    const bound = sum(places.map((place, rank) => this.entries[rank][place].floor));
    if (bound < this.goal.cutoff()) this.choices.push({ bound, places, ends, firstMoved });
    else this.discard(bound);
  }

  private regionOf(leaves: readonly Leaf[]): Region {
    const { model } = this.master;
    const { itemCount, periodCount } = model;
    const fixings = model.fixings.slice();
    const duals = model.noDuals();
    const counts: number[] = [];
    for (const { rank, region } of leaves) {
      const { start, length } = this.stretches[rank];
      const width = periodCount - start;
      for (let item = 0; item < itemCount; item++) {
        for (let period = 0, cell = item * periodCount + start; period < length; period++, cell++) {
          if (fixings[cell] === FREE) fixings[cell] = region.fixings[item * width + period];
        }
      }
      for (let slot = start, own = 0; slot < duals.length; slot += periodCount, own += width) {
        for (let period = 0; period < length; period++) duals[slot + period] = region.duals[own + period];
      }
      for (let at = 0; at < region.counts.length; at++)
        counts.push(region.counts[at] + (at % COUNT_FIELDS === 0 ? start : 0));
    }
    return { fixings, duals, counts: Float64Array.from(counts) };
  }
}
