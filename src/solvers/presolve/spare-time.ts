import type { Problem } from '../../model/problem.js';
import type { CoreProblem } from '../engine/core/core-problem.js';
import type { JustInTime } from './just-in-time.js';

/** Less stock needs more setups, which leave less spare time. The limits hardly move after this many rounds. */
const ROUNDS = 4;

/**
 * Limits each item's stock to what the resources have had spare time for. A unit of stock has taken its own time and that
 * of its components, and the just-in-time plan needs the rest. The rows imply this, but a recursion keeps it exactly.
 * It holds where nothing is late and nothing decays.
 */
export function limitStockToSpareTime(problem: Problem, justInTime: JustInTime, core: CoreProblem): void {
  for (let round = 0; round < (core.setupTime.some(Boolean) ? ROUNDS : 1); round++) {
    const setups = fewestSetups(core);
    for (let resource = 0; resource < core.resourceCount; resource++) {
      const [unitTime, setupTime] = [core.unitTime, core.setupTime].map((times) => leastSoFar(core, times, resource));
      const spare = spareTime(core, resource, unitTime, setupTime, setups);
      timeInStock(problem, justInTime, unitTime).forEach((time, cell) => {
        if (time > 0) core.maxStock[cell] = Math.min(core.maxStock[cell], spare[cell % core.periodCount] / time);
      });
    }
  }
}

/** By cell: the item's least time on a resource, over the periods up to that one. */
function leastSoFar({ periodCount, demand }: CoreProblem, times: Float64Array, resource: number): Float64Array {
  const least = times.slice(resource * demand.length, (resource + 1) * demand.length);
  for (let cell = 0; cell < least.length; cell++) {
    if (cell % periodCount > 0) least[cell] = Math.min(least[cell], least[cell - 1]);
  }
  return least;
}

/** By cell: the fewest setups up to that period, if each fills the stock as far as it may. */
function fewestSetups({ itemCount, periodCount, demand, maxStock }: CoreProblem): Float64Array {
  const setups = new Float64Array(demand.length);
  for (let item = 0; item < itemCount; item++) {
    for (let cell = item * periodCount, end = cell + periodCount, stock = 0, count = 0; cell < end; cell++) {
      const isShort = stock < demand[cell] * (1 - 1e-9);
      if (isShort) count++;
      stock = Math.max(0, isShort ? maxStock[cell] : Math.min(maxStock[cell], stock - demand[cell]));
      setups[cell] = count;
    }
  }
  return setups;
}

/** By period: the most time that a resource has had left so far. */
function spareTime(
  { itemCount, periodCount, demand, capacity, overtimeCost }: CoreProblem,
  resource: number,
  unitTime: Float64Array,
  setupTime: Float64Array,
  setups: Float64Array,
): Float64Array {
  const spare = new Float64Array(periodCount);
  const due = new Float64Array(itemCount);
  for (let period = 0, slot = resource * periodCount, available = 0; period < periodCount; period++, slot++) {
    available += overtimeCost[slot] < Infinity ? Infinity : capacity[slot];
    spare[period] = available * (1 + 1e-14);
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      due[item] += demand[cell];
      spare[period] -= setupTime[cell] * setups[cell] + unitTime[cell] * due[item];
    }
  }
  return spare;
}

/** By cell: the time in a unit of stock. A component counts if the unit cannot have come from its idle stock or be on its way. */
function timeInStock(problem: Problem, { nettings }: JustInTime, unitTime: Float64Array): Float64Array {
  const { periodCount, bom, minStock, leadTime } = problem;
  const time = unitTime.slice();
  for (const item of bom.order.toReversed()) {
    for (const { component, quantity } of bom.componentsOf[item]) {
      for (let period = 0, cell = component * periodCount; period < periodCount; period++, cell++) {
        const isTied = leadTime[component] === 0 && nettings[component].stock[period] <= minStock[cell];
        if (isTied) time[item * periodCount + period] += quantity * time[cell];
      }
    }
  }
  return time;
}
