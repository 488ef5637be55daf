import { itemOf, resourceOf, rowOf } from '../../model/core/axes.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { byCell, operationAt } from '../../model/core/operation.js';
import { NO_ITEM, sequencesOf, startStatesOf } from '../../model/core/sequence.js';
import { itemsIn, sequenceOf } from '../../model/plans/shop-floor.js';
import type { Problem } from '../../model/problem.js';
import { hasAny } from '../../model/problem.js';
import { IDLE_LOT } from '../engine/kernel/constants.js';
import { earlyPeriodCount, withEarlierStart, withFirstColumns } from './earlier-start.js';
import { interleaved, laneCountOf, laneScaleOf, machineLaneCount, ofLane, operationsInLane } from './lanes.js';
import { lostSalesIn, withComponents } from './losses.js';

/** Where each part of a plan is among the engine's lots and carries. */
export class LaneMap {
  private readonly laneCount: number;
  private readonly earlyCount: number;
  /** The problem with its early periods. */
  private readonly longer: Problem;

  constructor(private readonly problem: Problem) {
    this.laneCount = laneCountOf(problem);
    this.earlyCount = earlyPeriodCount(problem);
    this.longer = withEarlierStart(problem);
  }

  toEngine({ production, runs, lostSales, sequence }: FlatPlan): Float64Array {
    const { problem, longer, laneCount } = this;
    const widened = (table: Float64Array): Float64Array =>
      withFirstColumns(table, problem.periodCount, this.earlyCount, 0);
    const lanes = Array.from({ length: machineLaneCount(problem) }, (_, lane) => widened(ofLane(problem, runs, lane)));
    if (lanes.length < laneCount) {
      const lost = widened(lostSales ?? production.map(() => 0));
      lanes.push(withComponents(longer, (item) => rowOf(lost, item, longer)));
    }
    const lots = interleaved(lanes.map((own, lane) => own.map((lot, cell) => lot * this.scaleOf(cell, lane))));
    return problem.carriesOver ? this.withCarries(lots, sequencesOf(sequence, problem)) : lots;
  }

  toPlan(plan: Float64Array): [lots: Float64Array, decisions: PlanTables] {
    const { problem, longer, laneCount } = this;
    const lotsIn = (lane: number): Float64Array =>
      longer.demand.map((_, cell) =>
        plan[cell * laneCount + lane] > IDLE_LOT ? plan[cell * laneCount + lane] / this.scaleOf(cell, lane) : 0,
      );
    const runs = new Float64Array(problem.operationCount * problem.periodCount);
    for (let lane = 0; lane < machineLaneCount(problem); lane++) {
      const made = lotsIn(lane);
      for (const operation of operationsInLane(problem, lane))
        runs.set(
          rowOf(made, problem.operations[operation].item, longer).subarray(this.earlyCount),
          operation * problem.periodCount,
        );
    }
    const lost = laneCount > machineLaneCount(problem) ? lotsIn(laneCount - 1) : undefined;
    return [
      byCell(runs, problem),
      {
        ...(lost && { lostSales: this.withoutEarly((item) => lostSalesIn(longer, lost, item)) }),
        runs,
        ...(problem.carriesOver && { sequence: this.sequenceIn(plan) }),
      },
    ];
  }

  private scaleOf(cell: number, lane: number): number {
    return laneScaleOf(this.longer, itemOf(cell, this.longer), lane, this.laneCount);
  }

  /** The engine's cell for an item in a slot. */
  private cellOf(slot: number, item: number): number {
    const { problem } = this;
    const lane = hasAny(problem, 'Machines') ? resourceOf(slot, problem) : 0;
    return (item * this.longer.periodCount + this.earlyCount + (slot % problem.periodCount)) * this.laneCount + lane;
  }

  private sequenceIn(plan: Float64Array): Float64Array {
    const { problem, laneCount } = this;
    const carries = plan.subarray(plan.length / 2);
    return sequenceOf(problem, (slot) => {
      const isLast = (item: number): boolean =>
        (slot + 1) % problem.periodCount > 0 && carries[this.cellOf(slot, item) + laneCount] > 0;
      const items = itemsIn(problem, slot, (run) => {
        const item = operationAt(run, problem).item;
        const cell = this.cellOf(slot, item);
        return carries[cell] === 0 && (plan[cell] > IDLE_LOT || (plan[cell] > 0 && isLast(item)));
      });
      return { items, last: items.find(isLast) };
    });
  }

  /** A carry is marked only where it leads to a lot. */
  private withCarries(lots: Float64Array, sequences: number[][]): Float64Array {
    const { problem, laneCount } = this;
    const plan = new Float64Array(2 * lots.length);
    plan.set(lots);
    const starts = startStatesOf(sequences, problem.initialSetup);
    for (let slot = starts.length - 1; slot >= 0; slot--) {
      const cell = this.cellOf(slot, starts[slot]);
      if (starts[slot] === NO_ITEM || plan[cell] === 0 || sequences[slot].includes(starts[slot])) continue;
      plan[lots.length + cell] = 1;
      if (slot % problem.periodCount > 0) plan[cell - laneCount] ||= IDLE_LOT;
      for (let early = 1; early <= this.earlyCount && slot % problem.periodCount === 0; early++) {
        plan[cell - early * laneCount] = IDLE_LOT;
        plan[lots.length + cell - early * laneCount] = 1;
      }
    }
    return plan;
  }

  private withoutEarly(rowAt: (item: number) => Float64Array): Float64Array {
    const { itemCount, periodCount, demand } = this.problem;
    const table = new Float64Array(demand.length);
    for (let item = 0; item < itemCount; item++) table.set(rowAt(item).subarray(this.earlyCount), item * periodCount);
    return table;
  }
}
