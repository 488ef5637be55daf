import { largest } from '../../../base/arrays.js';
import { resourcesUsedBy, type TabledProblem } from '../../engine/core/time-tables.js';

/**
 * The order in which the cells of a backward schedule have their *turns*: the last period first, and in each period the
 * parents before their components. Within a level, an item with an earlier turn gets the capacity first.
 */
export class Precedence {
  /** By turn, and by cell. */
  readonly cellAt: Int32Array;
  readonly turnOf: Int32Array;
  /** By item: the resources that it uses. */
  readonly resourcesOf: readonly (readonly number[])[];
  /** By resource: the turns of its users, counted from a period's first turn. They ascend. */
  readonly queues: readonly (readonly number[])[];
  /** By item: those that can take its turn, because they have the same level and the same resources. */
  readonly peersOf: readonly (readonly number[])[];

  /** At first, the items that are dearest to hold get the capacity. */
  constructor(problem: TabledProblem) {
    const { itemCount, periodCount, resourceCount, bom } = problem;
    const level = new Float64Array(itemCount);
    for (const item of bom.order) level[item] = largest(bom.parentsOf[item].map(({ parent }) => level[parent] + 1));
    const urgency = level.map((_, item) => holdingPerTime(problem, item));
    const order = bom.order.toSorted((a, b) => level[a] - level[b] || urgency[b] - urgency[a]);
    this.cellAt = new Int32Array(itemCount * periodCount).map(
      (_, turn) => (order[turn % itemCount] + 1) * periodCount - 1 - Math.floor(turn / itemCount),
    );
    this.turnOf = new Int32Array(this.cellAt.length);
    this.setTurns(this.cellAt);
    this.resourcesOf = Array.from(level, (_, item) => resourcesUsedBy(problem, item));
    this.queues = Array.from({ length: resourceCount }, (_, resource) =>
      order.flatMap((item, turn) => (this.resourcesOf[item].includes(resource) ? [turn] : [])),
    );
    const groups = new Map<string, number[]>();
    this.peersOf = this.resourcesOf.map((resources, item) => {
      const key = `${level[item]} ${resources}`;
      const peers = groups.get(key) ?? [];
      peers.push(item);
      groups.set(key, peers);
      return peers;
    });
  }

  setTurns(cellAt: Int32Array): void {
    this.cellAt.set(cellAt);
    cellAt.forEach((cell, turn) => {
      this.turnOf[cell] = turn;
    });
  }

  /** Of two peers in the same period. */
  swapTurns(one: number, other: number): void {
    const { cellAt, turnOf } = this;
    const turn = turnOf[one];
    turnOf[one] = turnOf[other];
    turnOf[other] = turn;
    cellAt[turnOf[one]] = one;
    cellAt[turn] = other;
  }
}

function holdingPerTime({ periodCount, demand, unitTime, holdingCost }: TabledProblem, item: number): number {
  let time = 0;
  for (let place = item * periodCount; place < unitTime.length; place += demand.length) time += unitTime[place];
  return time > 0 ? holdingCost[item * periodCount] / time : 0;
}
