// What keeps each kind of method from a problem.
import { hasOnly, type Problem, unsupportedIn } from '../../model/problem.js';
import { NEEDS_ARE_KNOWN } from '../../model/requirements/surplus.js';
import { capacityCanBind } from '../engine/core/most-use.js';
import { MAX_CARRYING_MACHINES, MAX_ENGINE_RESOURCES } from '../engine/core/tuning.js';
import { FORMULATIONS, type FormulationName } from '../formulations/formulations.js';
import { netted } from '../presolve/netting.js';
import { NETTED_AWAY, nettingLosses, nettingObstacles, UNNETTED } from '../presolve/netting-limits.js';

/** What keeps the engine even from a relaxation of the problem. */
export function relaxationObstacles(problem: Problem): string[] {
  const { resourceCount, hasMachines, carriesOver } = problem;
  if (!hasMachines && resourceCount > MAX_ENGINE_RESOURCES) return [`more than ${MAX_ENGINE_RESOURCES} resources`];
  if (carriesOver && resourceCount > MAX_CARRYING_MACHINES)
    return [`SetupCarryOver on more than ${MAX_CARRYING_MACHINES} machines`];
  return nettingObstacles(problem);
}

export function engineObstacles(problem: Problem): string[] {
  return [...relaxationObstacles(problem), ...nettingLosses(problem)];
}

export function wagnerWhitinObstacles(problem: Problem): string[] {
  const isLimited =
    problem.features.has('Capacity') && (nettingObstacles(problem).length > 0 || capacityCanBind(netted(problem)));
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

/** What keeps the rules and the heuristics from a problem. */
export function heuristicObstacles(problem: Problem): string[] {
  return unsupportedIn(problem, NEEDS_ARE_KNOWN);
}

export function neighbourhoodObstacles(problem: Problem): string[] {
  if (heuristicObstacles(problem).length > 0) return heuristicObstacles(problem);
  const [engine, highs] = [engineObstacles(problem), highsObstacles(problem)];
  return engine.length > 0 && highs.length > 0 ? [`${engine.join(', ')} with ${highs.join(', ')}`] : [];
}
