// Safety stock cannot be late, even for an item whose demand can. So where the opening stock is short of it, a lot in the
// first period is certain, and can be booked before any search.

import { hasAny, type Problem, withFeatures } from '../../model/problem.js';
import { allowsBacklog, NEGLIGIBLE_SHORTAGE } from '../../model/requirements/requirements.js';

/** By item: that certain quantity, or 0. */
export function firstLots(problem: Problem): Float64Array {
  const { periodCount, minStock, decay, leadTime } = problem;
  const canHaveAny = hasAny(problem, 'BacklogCost') && hasAny(problem, 'SafetyStock');
  return problem.initialStock.map((opening, item) => {
    const shortage = minStock[item * periodCount] - (1 - decay[item]) * opening;
    const isCertain = canHaveAny && leadTime[item] === 0 && shortage > NEGLIGIBLE_SHORTAGE * opening;
    return isCertain && allowsBacklog(problem, item) ? shortage : 0;
  });
}

/** Lots with the first lots added, or with a `sign` of -1 taken off. */
export function withFirstLots(problem: Problem, lots: Float64Array, sign: 1 | -1): Float64Array {
  const changed = lots.slice();
  firstLots(problem).forEach((lot, item) => {
    changed[item * problem.periodCount] = Math.max(0, lots[item * problem.periodCount] + sign * lot);
  });
  return changed;
}

/** The problem that is left once the first lots are opening stock, and what they cost: infinite if they do not fit. */
export function afterFirstLots(original: Problem): { problem: Problem; cost: number } {
  const { periodCount, demand, unitTime, unitCost, decay } = original;
  const lots = firstLots(original);
  if (lots.every((lot) => lot === 0)) return { problem: original, cost: 0 };

  const [setupCost, setupTime, capacity] = [
    original.setupCost.slice(),
    original.setupTime.slice(),
    original.capacity.slice(),
  ];
  let cost = 0;
  lots.forEach((lot, item) => {
    const cell = item * periodCount;
    if (lot === 0) return;
    cost += original.maxLot[cell] > 0 ? setupCost[cell] + unitCost[cell] * lot : Infinity;
    setupCost[cell] = 0;
    for (let slot = 0, place = cell; slot < capacity.length; slot += periodCount, place += demand.length) {
      capacity[slot] -= setupTime[place] + unitTime[place] * lot;
      setupTime[place] = 0;
    }
  });
  const [overtimeCost, maxOvertime] = [original.overtimeCost.slice(), original.maxOvertime.slice()];
  for (let slot = 0; slot < capacity.length; slot += periodCount) {
    const overtime = -capacity[slot];
    capacity[slot] = Math.max(0, capacity[slot]);
    if (!(overtime > NEGLIGIBLE_SHORTAGE * original.capacity[slot])) continue;
    cost += overtime > maxOvertime[slot] * (1 + NEGLIGIBLE_SHORTAGE) ? Infinity : overtimeCost[slot] * overtime;
    maxOvertime[slot] = Math.max(0, maxOvertime[slot] - overtime);
    if (maxOvertime[slot] === 0) overtimeCost[slot] = Infinity;
  }
  const initialStock = original.initialStock.map((opening, item) => opening + lots[item] / (1 - decay[item]));
  const changes = { setupCost, setupTime, capacity, overtimeCost, maxOvertime, initialStock };
  return { problem: withFeatures({ ...original, ...changes }), cost };
}
