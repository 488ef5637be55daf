import type { CoreProblem } from './core-problem.js';
import { isCarryVariable } from './variables.js';

/**
 * Under carry-over, a cell that has a setup may also have a *carry*: the setup is kept from the machine's period before, and
 * costs and takes nothing. A link lets each machine start a period with one. A setup *passes* through a period if it is
 * carried both in and out, and then no other may be made there.
 */
export interface CarryOver {
  /** The periods from one of a machine's to its next; 0 without carry-over. */
  readonly lag: number;
  /** By item. Where machines are lanes, it is 0. */
  readonly machineOf: Int32Array;
  /** By cell: the carries that the data alone decides. In the first periods, any that is not closed may be had. */
  readonly fixings: Uint8Array;
  /** By machine and period: CLOSED if nothing passes, OPEN if no setup is made, and FREE if either may be. */
  readonly passes: Uint8Array;
}

export const NO_CARRY_OVER: CarryOver = {
  lag: 0,
  machineOf: new Int32Array(0),
  fixings: new Uint8Array(0),
  passes: new Uint8Array(0),
};

/** A cell's place in the table of passes. */
export function passSlotOf({ carryOver, periodCount }: CoreProblem, cell: number): number {
  return carryOver.machineOf[Math.floor(cell / periodCount)] * periodCount + (cell % periodCount);
}

/** Whether a link is one that allows a single carry. */
export function isCarryLink({ links, layout }: CoreProblem, link: number): boolean {
  return isCarryVariable(links.variable[links.start[link]], layout);
}

/** The carry links of the lanes of each real period. */
export function carryLinksByPeriod(problem: CoreProblem): number[][] {
  const { links, periodCount, laneCount } = problem;
  const groups = Array.from({ length: periodCount / laneCount }, (): number[] => []);
  for (let link = 0; link < links.count; link++) {
    const period = links.variable[links.start[link]] % periodCount;
    if (isCarryLink(problem, link)) groups[Math.floor(period / laneCount)].push(link);
  }
  return groups;
}
