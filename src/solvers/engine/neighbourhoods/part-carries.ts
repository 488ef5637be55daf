import { type CarryOver, NO_CARRY_OVER, passSlotOf } from '../core/carry-over.js';
import type { Schedule } from '../core/schedule.js';
import { CLOSED, OPEN } from '../kernel/constants.js';
import type { Neighbourhood } from './subproblem.js';

/** With more setups than this in a period, a subproblem does not try to clear it for a pass. */
const FEW_SETUPS = 2;

/** The carry-over of a neighbourhood, such that any solution fits the plan around it. `cells` are the plan's, by its own. */
export function carryOverOfPart(
  schedule: Schedule,
  { items, firstPeriod, periodCount }: Neighbourhood,
  cells: Int32Array,
): [CarryOver, needed: number[]] {
  const whole = schedule.problem;
  const { lag } = whole.carryOver;
  if (lag === 0) return [NO_CARRY_OVER, []];
  const machineOf = Int32Array.from(items, (item) => whole.carryOver.machineOf[item]);
  const passes = passesOfPart(schedule, new Set(items), firstPeriod, periodCount);
  const fixings = Uint8Array.from(cells, (cell) => whole.carryOver.fixings[cell]);
  const needed: number[] = [];
  cells.forEach((cell, own) => {
    const period = own % periodCount;
    const isFromOutside = period < lag && firstPeriod + period >= lag;
    if (isFromOutside && !schedule.isCarried(cell) && !schedule.isPaid(cell - lag)) fixings[own] = CLOSED;
    if (
      period + lag < periodCount ||
      firstPeriod + period + lag >= whole.periodCount ||
      !schedule.isCarried(cell + lag)
    )
      return;
    needed.push(own);
    fixings[own] = schedule.isCarried(cell) ? OPEN : CLOSED;
    if (schedule.isCarried(cell)) passes[machineOf[Math.floor(own / periodCount)] * periodCount + period] = OPEN;
  });
  return [{ lag, machineOf, fixings, passes }, needed];
}

function passesOfPart(
  schedule: Schedule,
  inside: ReadonlySet<number>,
  firstPeriod: number,
  periodCount: number,
): Uint8Array {
  const whole = schedule.problem;
  const { lag, machineOf, passes } = whole.carryOver;
  const part = new Uint8Array((passes.length / whole.periodCount) * periodCount);
  const setupCounts = new Int32Array(part.length);
  for (let item = 0; item < whole.itemCount; item++) {
    for (
      let period = firstPeriod, slot = machineOf[item] * periodCount;
      period < firstPeriod + periodCount;
      period++, slot++
    ) {
      const cell = item * whole.periodCount + period;
      const isPassing = period + lag < whole.periodCount && schedule.isCarried(cell) && schedule.isCarried(cell + lag);
      part[slot] ||= passes[passSlotOf(whole, cell)];
      if (isPassing && !inside.has(item)) part[slot] = OPEN;
      if (schedule.isPaid(cell) && (!inside.has(item) || ++setupCounts[slot] > FEW_SETUPS)) part[slot] = CLOSED;
    }
  }
  return part;
}
