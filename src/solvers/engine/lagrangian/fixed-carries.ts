import { NO_CARRY_OVER, passSlotOf } from '../core/carry-over.js';
import type { CoreProblem } from '../core/core-problem.js';
import { noLinks, relaid } from '../core/links.js';
import type { EngineModel } from '../core/model.js';
import { vectorLayout } from '../core/variables.js';
import { CLOSED, IDLE_LOT, OPEN } from '../kernel/constants.js';

/** For some lots, the setup that each machine carries into each period: the one that saves most. */
export class FixedCarries {
  private readonly problem: CoreProblem;
  /** The cells, earliest first. */
  private readonly carried: number[] = [];
  private readonly isCarried: Uint8Array;

  /** `duals` price the time that a carry saves. */
  constructor(model: EngineModel, lots: Float64Array, duals: Float64Array) {
    const { problem, periodCount } = model;
    const { lag, passes, fixings, machineOf } = problem.carryOver;
    this.problem = problem;
    this.isCarried = new Uint8Array(lots.length);
    for (let period = 0; period < periodCount; period++) {
      const best = new Map<number, { cell: number; saving: number }>();
      for (let item = 0, cell = period; cell < lots.length; item++, cell += periodCount) {
        const slot = passSlotOf(problem, cell);
        const isReady =
          period < lag ||
          (passes[slot - lag] === OPEN
            ? this.isCarried[cell - lag] === 1
            : lots[cell - lag] > 0 && !this.isCarried[cell - lag]);
        if (fixings[cell] === CLOSED || !isReady || !(lots[cell] > 0 || passes[slot] === OPEN)) continue;
        const saving = savingOf(model, cell, duals);
        if (saving > (best.get(machineOf[item])?.saving ?? -1)) best.set(machineOf[item], { cell, saving });
      }
      for (const { cell } of best.values()) {
        this.carried.push(cell);
        this.isCarried[cell] = 1;
      }
    }
  }

  /** The problem without carry-over, in which these setups and those that they come from have been paid for. */
  rest(): CoreProblem {
    const { problem } = this;
    const { periodCount } = problem;
    const [setupCost, setupTime, capacity, minLot] = [
      problem.setupCost,
      problem.setupTime,
      problem.capacity,
      problem.minLot,
    ].map((table) => table.slice());
    for (const cell of [...this.carried, ...this.carried.flatMap((own) => this.sourceOf(own) ?? [])]) {
      setupCost[cell] = 0;
      if (this.isCarried[cell]) minLot[cell] = 0;
      for (
        let slot = cell % periodCount, place = cell;
        slot < capacity.length;
        slot += periodCount, place += setupCost.length
      ) {
        if (!this.isCarried[cell]) capacity[slot] = Math.max(0, capacity[slot] - setupTime[place]);
        setupTime[place] = 0;
      }
    }
    return { ...withoutCarries(problem), setupCost, setupTime, capacity, minLot };
  }

  /** A plan from lots for the rest. It keeps each carry that still serves a lot. */
  planWith(lots: Float64Array): Float64Array {
    const { minLot, carryOver, periodCount } = this.problem;
    const plan = new Float64Array(2 * lots.length);
    plan.set(lots);
    for (const cell of this.carried.toReversed()) {
      const source = cell - carryOver.lag;
      const needsSource = cell % periodCount >= carryOver.lag && plan[source] === 0;
      if (plan[cell] === 0 || (needsSource && minLot[source] > 0 && !this.isCarried[source])) continue;
      plan[lots.length + cell] = 1;
      if (needsSource) plan[source] = IDLE_LOT;
    }
    return plan;
  }

  /** The cell whose paid setup a carry comes from. */
  private sourceOf(cell: number): number | undefined {
    const { carryOver, periodCount } = this.problem;
    return cell % periodCount >= carryOver.lag && !this.isCarried[cell - carryOver.lag]
      ? cell - carryOver.lag
      : undefined;
  }
}

/** What a carry saves at these prices. */
export function savingOf(
  { problem, setupLoad, periodCount, slotCount }: EngineModel,
  cell: number,
  duals: Float64Array,
): number {
  let saving = problem.setupCost[cell];
  for (
    let slot = cell % periodCount, place = cell;
    slot < slotCount;
    slot += periodCount, place += problem.demand.length
  ) {
    saving += duals[slot] * setupLoad[place];
  }
  return saving;
}

export function withoutCarries(problem: CoreProblem): CoreProblem {
  const { periodCount, itemCount, links } = problem;
  const layout = vectorLayout(periodCount, problem.layout.hasBacklog);
  return {
    ...problem,
    carryOver: NO_CARRY_OVER,
    layout,
    links: relaid(problem, links, layout).toLinks(itemCount),
    impliedLinks: noLinks(itemCount),
  };
}
