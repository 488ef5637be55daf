// What keeps each kind of method from a problem.

import { sum } from '../../base/arrays.js';
import type { FeatureName } from '../../model/declared.js';
import { MAX_TABLED_TIMES } from '../../model/limits.js';
import { hasAny, hasOnly, type Problem, unsupportedIn } from '../../model/problem.js';
import { OF_PLANTS } from '../../model/requirements/surplus.js';
import { capacityCanBind } from '../engine/core/most-use.js';
import { fitsTimeTables } from '../engine/core/time-tables.js';
import { MAX_CARRYING_MACHINES, MAX_ENGINE_RESOURCES } from '../engine/core/tuning.js';
import { FEW_CARRY_LANES } from '../engine/kernel/constants.js';
import { FORMULATIONS, type FormulationName } from '../formulations/formulations.js';
import { machineLaneCount } from '../presolve/lanes.js';
import { netted } from '../presolve/netting.js';
import { NETTABLE, NETTED_AWAY, nettingLosses, nettingObstacles, UNNETTED } from '../presolve/netting-limits.js';
import type { Run } from '../runtime/method.js';

/** What keeps the engine even from a relaxation of the problem. */
export function relaxationObstacles(problem: Problem): string[] {
  const { resourceCount, carriesOver } = problem;
  if (!fitsTimeTables(problem)) return [`items × resources × periods over ${MAX_TABLED_TIMES}`];
  if (!hasAny(problem, 'Machines') && resourceCount > MAX_ENGINE_RESOURCES)
    return [`more than ${MAX_ENGINE_RESOURCES} resources`];
  if (carriesOver && resourceCount > MAX_CARRYING_MACHINES)
    return [`SetupCarryOver on more than ${MAX_CARRYING_MACHINES} machines`];
  return nettingObstacles(problem);
}

export function engineObstacles(problem: Problem): string[] {
  return [...relaxationObstacles(problem), ...(hasOnly(problem, NETTABLE) ? nettingLosses(problem) : [])];
}

export function wagnerWhitinObstacles(problem: Problem): string[] {
  const isLimited =
    problem.features.has('Capacity') && (relaxationObstacles(problem).length > 0 || capacityCanBind(netted(problem)));
  const rules = unsupportedIn(problem, [...UNNETTED, ...NETTED_AWAY]);
  return [...(isLimited ? ['Capacity'] : []), ...(rules.length > 0 ? rules : engineObstacles(problem))];
}

/** The same as having no `wagnerWhitinObstacles`, but quicker where there are some. */
export function suitsWagnerWhitin(problem: Problem): boolean {
  return hasOnly(problem, [...UNNETTED, ...NETTED_AWAY]) && wagnerWhitinObstacles(problem).length === 0;
}

export function highsObstacles(problem: Problem, formulation: FormulationName = 'standard'): string[] {
  return FORMULATIONS[formulation].obstacles(problem);
}

// The standard formulation then has about as many rows and variables as branch-and-cut takes.
const [MOST_SMALL_RUNS, MOST_SMALL_ARCS] = [1000, 3000];

export function smallModelObstacles({ maxLot, hasChangeovers, onMachine, periodCount }: Problem): string[] {
  if (maxLot.length > MOST_SMALL_RUNS) return [`operations × periods over ${MOST_SMALL_RUNS}`];
  const arcCount = hasChangeovers ? periodCount * sum(onMachine.map(({ size }) => size * (size - 1))) : 0;
  return arcCount > MOST_SMALL_ARCS ? [`more than ${MOST_SMALL_ARCS} possible changeovers`] : [];
}

/** What keeps the rules and the heuristics from a problem. */
export function heuristicObstacles(problem: Problem): string[] {
  return unsupportedIn(problem, OF_PLANTS);
}

export function neighbourhoodObstacles(problem: Problem): string[] {
  if (heuristicObstacles(problem).length > 0) return heuristicObstacles(problem);
  const [engine, highs] = [engineObstacles(problem), highsObstacles(problem)];
  return engine.length > 0 && highs.length > 0 ? [`${engine.join(', ')} with ${highs.join(', ')}`] : [];
}

/** The features under which lots can be sized backward from the sequences. */
export const PLAIN_CHANGEOVERS: readonly FeatureName[] = [
  ...(['Capacity', 'Resources', 'Machines', 'SetupCarryOver', 'Changeovers', 'OvertimeCost', 'MaxLot'] as const),
  ...(['LeadTime', 'InitialStock', 'ScheduledReceipts', 'SafetyStock'] as const),
];

export function hasPlainChangeovers(problem: Problem): boolean {
  return problem.hasChangeovers && hasOnly(problem, PLAIN_CHANGEOVERS);
}

/** With more runs than this, no exact method gets far with levels, or with what the engine cannot take. */
const MANY_RUNS = 2000;

/** Whether the local search and its bound do far better on it than any other method. */
export function isWholePlant(problem: Problem): boolean {
  if (problem.maxLot.length <= MANY_RUNS || heuristicObstacles(problem).length > 0 || hasPlainChangeovers(problem))
    return false;
  return engineNeedsHelp(problem) || engineObstacles(problem).length > 0;
}

/** Whether the engine finds poor plans by itself: on several levels, or with setups carried on many alternative machines. */
export function engineNeedsHelp(problem: Problem): boolean {
  return hasAny(problem, 'BOM') || (problem.carriesOver && machineLaneCount(problem) > FEW_CARRY_LANES);
}

/** Whether it has several machines and some rule besides. On such a mix, branch-and-cut may be far faster than the engine. */
export function hasRulesOnMachines(problem: Problem): boolean {
  const ofMachines: FeatureName[] = ['Machines', 'SetupCarryOver'];
  return (
    problem.resourceCount > 1 &&
    hasAny(problem, ...ofMachines) &&
    !hasOnly(problem, [...ofMachines, 'Capacity', 'Resources'])
  );
}

// These sizes count the changeovers that could be made: items² × machines × periods.
/** Up to this many, HiGHS soon has a proof, and needs no bound before it. */
const FEW_ARCS = 400;
/** HiGHS solves the strong LP of this many in a second, as long as they are few. */
const ARCS_PER_SECOND = 1500;
/** With more, HiGHS does not even raise the bound, and is only asked if there is no plan. */
const MANY_ARCS = 30_000;
/** The most that the LP with changeovers may have of the time left. */
export const LP_SHARE = 0.35;

export function hasManyArcs({ changeoverCost, periodCount }: Problem): boolean {
  return changeoverCost.length * periodCount > MANY_ARCS;
}

export function lpIsWorthIt({ tracker: { problem }, clock }: Run): boolean {
  const arcCount = problem.changeoverCost.length * problem.periodCount;
  return arcCount > FEW_ARCS && arcCount <= Math.min(MANY_ARCS, ARCS_PER_SECOND * LP_SHARE * clock.secondsLeft);
}
