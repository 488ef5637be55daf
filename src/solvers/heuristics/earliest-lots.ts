import { sum } from '../../base/arrays.js';
import type { Task } from '../../base/task.js';
import { TOLERANCE } from '../../base/tolerance.js';
import { rowOf } from '../../model/core/axes.js';
import type { Bom } from '../../model/core/bom.js';
import type { PlanTables } from '../../model/core/feature.js';
import { operationAt, timesOf } from '../../model/core/operation.js';
import { haveOneRecipe } from '../../model/features/alternatives.js';
import type { Problem } from '../../model/problem.js';
import { inBatches, NEGLIGIBLE_SHORTAGE, startCount } from '../../model/requirements/requirements.js';

/** Who gets a resource first: the item that is due next; or one product after another, which takes fewer setups. */
type Priority = 'due date' | 'product';

/** Makes what `latest` makes, as soon as the components, the capacity and the limits allow. */
export function* earliestLots(
  problem: Problem,
  latest: Float64Array,
  priority: Priority,
): Task<[Float64Array, PlanTables]> {
  const schedule = new ForwardSchedule(problem, latest);
  for (let period = 0; period < problem.periodCount; period++) yield* schedule.fill(period, priority);
  return [schedule.lots, { runs: schedule.runs }];
}

const ITEMS_PER_PAUSE = 200;

class ForwardSchedule {
  readonly lots: Float64Array;
  readonly runs: Float64Array;
  /** By item: what is still to be made, and how much of that `latest` has started by now. */
  private readonly left: Float64Array;
  private readonly due: Float64Array;
  /** By item: the stock at the end of the present period, less any backlog. */
  private readonly stock: Float64Array;
  /** By slot. */
  private readonly room: Float64Array;
  /** By item: the operations that have the recipe of the main one. */
  private readonly choices: number[][];
  private readonly componentsFirst: number[];

  constructor(
    private readonly problem: Problem,
    private readonly latest: Float64Array,
  ) {
    const { itemCount, operationsOf } = problem;
    this.lots = new Float64Array(latest.length);
    this.runs = new Float64Array(problem.maxLot.length);
    this.left = problem.initialStock.map((_, item) => sum(rowOf(latest, item, problem)));
    this.due = new Float64Array(itemCount);
    this.stock = problem.initialStock.slice();
    this.room = problem.capacity.map((time, slot) => time + problem.maxOvertime[slot]);
    this.choices = operationsOf.map((own, item) => own.filter((operation) => haveOneRecipe(item, operation, problem)));
    this.componentsFirst = byProduct(problem.bom);
  }

  *fill(period: number, priority: Priority): Task {
    const { problem, stock, due, left, latest, lots } = this;
    const { periodCount, leadTime, decay, scheduledReceipts, demand } = problem;
    for (let item = 0, cell = period; item < stock.length; item++, cell += periodCount) {
      const arriving = scheduledReceipts[cell] + (period >= leadTime[item] ? lots[cell - leadTime[item]] : 0);
      stock[item] += arriving - demand[cell] - decay[item] * Math.max(0, stock[item]);
      due[item] += latest[cell];
    }
    const startable = this.componentsFirst.filter((item) => left[item] > 0 && period < startCount(problem, item));
    const urgency = new Map(startable.map((item) => [item, this.nextDue(item, period)]));
    const soonestFirst = startable.toSorted((one, other) => Number(urgency.get(one)) - Number(urgency.get(other)));
    const rounds: [items: number[], wanted: Float64Array][] =
      priority === 'product'
        ? [[startable, left]]
        : [
            [startable, due],
            [soonestFirst, left],
          ];
    for (const [items, wanted] of rounds) {
      for (const [rank, item] of items.entries()) {
        for (const operation of this.choices[item]) if (wanted[item] > 0) this.make(operation, period, wanted[item]);
        if (rank % ITEMS_PER_PAUSE === 0) yield;
      }
    }
  }

  /** The first period by which `latest` has started more than this schedule. */
  private nextDue(item: number, period: number): number {
    const latest = rowOf(this.latest, item, this.problem);
    let next = period;
    for (let due = this.due[item]; due <= 0 && next < latest.length - 1; ) due += latest[++next];
    return next;
  }

  private make(operation: number, period: number, wanted: number): void {
    const { problem, stock, room, runs } = this;
    const { periodCount, timePerUnit, minStock, leadTime } = problem;
    const { item, uses } = problem.operations[operation];
    const cell = item * periodCount + period;
    const run = operation * periodCount + period;
    const setupTimeOn = (resource: number): number => (runs[run] > 0 ? 0 : this.longestSetup(run, resource));
    let most = Math.min(problem.maxLot[cell] - runs[run], this.roomInStock(item, period));
    for (const { resource, row } of uses) {
      const [time, perUnit] = [
        room[resource * periodCount + period] - setupTimeOn(resource),
        timePerUnit[row * periodCount + period],
      ];
      most = Math.min(most, time < 0 ? 0 : perUnit > 0 ? time / perUnit : Infinity);
    }
    for (const { component, quantity } of problem.bom.componentsOf[item])
      most = Math.min(most, (stock[component] - minStock[component * periodCount + period]) / quantity);
    // What is left for a later lot must reach the minimum too.
    if (most < wanted) most = Math.min(most, this.left[item] - problem.minLot[cell]);
    const quantity = this.allowedLot(item, wanted, problem.minLot[cell] - runs[run], most);
    if (quantity === 0) return;

    for (const { resource, row } of uses)
      room[resource * periodCount + period] -=
        setupTimeOn(resource) + quantity * timePerUnit[row * periodCount + period];
    for (const use of problem.bom.componentsOf[item]) stock[use.component] -= use.quantity * quantity;
    if (leadTime[item] === 0) stock[item] += quantity;
    runs[run] += quantity;
    this.lots[cell] += quantity;
    for (const table of [this.left, this.due])
      table[item] = Math.abs(table[item] - quantity) > NEGLIGIBLE_SHORTAGE * quantity ? table[item] - quantity : 0;
  }

  /** As near to `wanted` as the rules on lots allow; 0 if no quantity is between `least` and `most`. */
  private allowedLot(item: number, wanted: number, least: number, most: number): number {
    const size = this.problem.batchSize[item];
    const fitting = size > 0 ? size * Math.floor((most / size) * (1 + NEGLIGIBLE_SHORTAGE)) : most;
    const quantity = Math.min(fitting, inBatches(Math.max(wanted, least), size));
    return quantity >= least && quantity > TOLERANCE * wanted ? quantity : 0;
  }

  /** What a lot may add to the stock when it arrives, if the parents use none of it until then. */
  private roomInStock(item: number, period: number): number {
    const { periodCount, leadTime, maxStock, demand, scheduledReceipts } = this.problem;
    const [cell, lead] = [item * periodCount + period, leadTime[item]];
    let stock = this.stock[item];
    for (let later = cell + 1; later <= cell + lead && maxStock[cell + lead] < Infinity; later++)
      stock += scheduledReceipts[later] - demand[later] + (later - lead >= cell - period ? this.lots[later - lead] : 0);
    // What is due is made in any case, since the parents may be about to use it.
    return Math.max(this.due[item], maxStock[cell + lead] - stock);
  }

  /** With the longest changeover into the item, so that every order fits, and with the setup of its family. */
  private longestSetup(run: number, resource: number): number {
    const { problem } = this;
    const { itemCount, changeoverTime } = problem;
    const { item, machine, family } = operationAt(run, problem);
    const ofFamily = problem.families[family]?.setupTimes.find((own) => own.resource === resource)?.time ?? 0;
    let changeover = 0;
    for (let before = 0; before < itemCount && problem.hasChangeovers && resource === machine; before++)
      if (before !== item)
        changeover = Math.max(changeover, changeoverTime[(resource * itemCount + before) * itemCount + item]);
    return timesOf(run, resource, problem)[1] + changeover + ofFamily;
  }
}

/** Each end product in turn, after those of its components that no earlier product has. */
function byProduct({ order, parentsOf }: Bom): number[] {
  const firstProduct = new Int32Array(order.length);
  for (const item of order)
    firstProduct[item] = parentsOf[item].reduce(
      (first, { parent }) => Math.min(first, firstProduct[parent]),
      parentsOf[item].length > 0 ? order.length : item,
    );
  return order.toReversed().sort((one, other) => firstProduct[one] - firstProduct[other]);
}
