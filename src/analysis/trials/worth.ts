// What more of a resource is worth, at any size of plant: what some simple changes to the plan then save.

import { largest, sum } from '../../base/arrays.js';
import { itemOf } from '../../model/core/axes.js';
import { operationAt, timesOf } from '../../model/core/operation.js';
import { NEARLY_FULL } from '../../model/plans/load.js';
import { NetChange } from './net-change.js';
import type { TrialPlan } from './trial-plan.js';

/** The share by which the capacity is raised in each period. */
export const EXTRA_SHARE = 0.1;

/** For one resource, which is a fraction of a second. */
const MOST_WORK = 1.5e7;
/** The parts of a late demand that are tried in turn. */
const PARTS = [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16, 1 / 32, 1 / 64] as const;

/** Changes the trial plan, and returns the items whose stock it has touched. */
type Move = (change: NetChange) => number[];

/**
 * Leaves the trial plan changed. What the same moves save with today's capacity is not counted.
 * `blocked` are the cells whose demand the resource makes late.
 */
export function gainFromMore(trial: TrialPlan, resource: number, blocked: readonly number[]): number {
  const { periodCount } = trial.problem;
  const slots = Array.from({ length: periodCount }, (_, period) => resource * periodCount + period);
  const full = slots.filter((slot) => trial.load[slot] > 0 && trial.load[slot] >= NEARLY_FULL * trial.capacity[slot]);
  const moves = [
    ...blocked.flatMap((cell) => deliveries(trial, cell)),
    ...full.flatMap((slot) => movesInto(trial, slot)),
  ];
  makeBestMoves(trial, moves, slots);
  const cost = trial.cost;
  for (const slot of slots) trial.setCapacity(slot, (1 + EXTRA_SHARE) * trial.capacity[slot]);
  makeBestMoves(trial, moves, slots);
  return cost - trial.cost;
}

/** Those that save most for the time that they take in the fullest period go first. */
function makeBestMoves(trial: TrialPlan, moves: readonly Move[], slots: readonly number[]): void {
  const savingOf = (move: Move): number => {
    const [change, cost] = [new NetChange(trial, { keepsSequences: true }), trial.cost];
    const items = move(change);
    return items.length > 0 && change.settleAll(items).length === 0 ? cost - trial.cost : 0;
  };
  const [loads, lastWork] = [slots.map((slot) => trial.load[slot]), trial.work + MOST_WORK / 2];
  const rated = moves.flatMap((move) => {
    if (trial.work > lastWork) return [];
    const mark = trial.mark();
    const saving = savingOf(move);
    const time = saving > 0 ? largest(slots.map((slot, period) => trial.load[slot] - loads[period])) : 0;
    trial.rollBack(mark);
    return saving > 0 ? { move, time: time / saving } : [];
  });
  for (const { move } of rated.sort((one, other) => one.time - other.time)) {
    const mark = trial.mark();
    if (savingOf(move) > 0) trial.keep(mark);
    else trial.rollBack(mark);
  }
}

function deliveries(trial: TrialPlan, cell: number): Move[] {
  return PARTS.map((part) => () => {
    trial.deliver(cell, part * trial.backlog[cell], part * trial.lostSales[cell]);
    return [itemOf(cell, trial.problem)];
  });
}

/** Each lot there may grow: to make up a shortage, to take over the next lot, or to take over some of an earlier one. */
function movesInto(trial: TrialPlan, slot: number): Move[] {
  const { problem, lots, stock, backlog, lostSales } = trial;
  const { periodCount, operations, operationsOf, leadTime, targetStock, decay } = problem;
  const [resource, start] = [Math.floor(slot / periodCount), slot % periodCount];
  return problem.usersOf[resource].flatMap((operation) => {
    const [run, arrival, { item }] = [
      operation * periodCount + start,
      start + leadTime[operation],
      operations[operation],
    ];
    if (arrival >= periodCount || sum(timesOf(run, resource, problem)) === 0) return [];
    const cell = item * periodCount + arrival;
    const touched = (...runs: number[]): number[] => [
      item,
      ...runs.flatMap((own) => operationAt(own, problem).inputs.map(({ component }) => component)),
    ];
    const grow = (change: NetChange, quantity: number): number => {
      if (!(quantity > 0 && change.mayStart(run))) return 0;
      const [before, lot] = [lots[run], change.fitted(run, lots[run] + quantity, change.mostByTime(run)[0])];
      if (lot > before) trial.setLot(run, lot);
      return lot - before;
    };
    /** The item's other lots that arrive next in one direction. */
    const neighbours = (step: number): number[] => {
      for (let period = step < 0 ? arrival : arrival + 1; period >= 0 && period < periodCount; period += step) {
        const runs = operationsOf[item].flatMap((own) =>
          period >= leadTime[own] ? own * periodCount + period - leadTime[own] : [],
        );
        const found = runs.filter((own) => own !== run && lots[own] > 0);
        if (found.length > 0) return found;
      }
      return [];
    };
    const makeUp: Move = (change) => {
      const added = grow(change, backlog[cell] + lostSales[cell] + Math.max(0, targetStock[cell] - stock[cell]));
      const lost = Math.min(added, lostSales[cell]);
      if (added > 0) trial.deliver(cell, Math.min(added - lost, backlog[cell]), lost);
      return added > 0 ? touched(run) : [];
    };
    const takeOver =
      (other: number): Move =>
      (change) => {
        const first = (other % periodCount) + leadTime[Math.floor(other / periodCount)];
        let spare = lots[other];
        for (let held = cell - arrival + first; held < cell; held++)
          spare = Math.min(spare, stock[held] - Math.max(problem.minStock[held], targetStock[held]));
        const kept = (1 - decay[item]) ** (arrival - first);
        const added = grow(change, spare * kept);
        return added > 0 && change.cut(other, Math.min(spare, added / kept)) ? touched(run, other) : [];
      };
    return [makeUp, ...[...neighbours(-1), ...(lots[run] > 0 ? neighbours(1) : [])].map(takeOver)];
  });
}
