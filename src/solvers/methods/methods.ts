import { InputError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import type { Problem } from '../../model/problem.js';
import { FORMULATIONS, type FormulationName } from '../formulations/formulations.js';
import { RULES, type RuleName } from '../heuristics/rules.js';
import type { Method } from '../runtime/method.js';
import {
  engineObstacles,
  heuristicObstacles,
  highsObstacles,
  neighbourhoodObstacles,
  smallModelObstacles,
  wagnerWhitinObstacles,
} from './obstacles.js';

const TABLE = {
  auto: {
    summary: 'exact; the fastest of these that can handle the instance',
    obstacles: (problem) => (heuristicObstacles(problem).length > 0 ? highsObstacles(problem) : []),
    run: async (run) => (await import('./run-phases.js')).runAuto(run),
  },
  'branch-and-price': {
    summary: 'exact; the fast engine, with the next two as its heuristics',
    obstacles: engineObstacles,
    run: async (run) => (await import('./run-phases.js')).runPartOfAuto(run, 'branch-and-price'),
  },
  lagrangian: {
    summary: 'heuristic; a quick plan and a bound at any size',
    obstacles: engineObstacles,
    run: async (run) => (await import('./lagrangian.js')).runLagrangian(run),
  },
  'fix-and-optimize': {
    summary: 'heuristic; improves a plan one part at a time',
    obstacles: neighbourhoodObstacles,
    run: async (run) => (await import('./fix-and-optimize.js')).runFixAndOptimize(run),
  },
  'local-search': {
    summary: 'heuristic; a good plan and a bound for a plant of any size',
    obstacles: heuristicObstacles,
    run: async (run) => (await import('./local-steps.js')).runLocalSearch(run),
  },
  'sequence-search': {
    summary: 'heuristic; good sequences and a bound, with changeovers',
    obstacles: (problem) => [
      ...heuristicObstacles(problem),
      ...(problem.hasChangeovers ? [] : ['an instance without changeovers']),
    ],
    run: async (run) => (await import('./run-phases.js')).runPartOfAuto(run, 'sequence-search'),
  },
  'branch-and-cut': {
    summary: 'exact; the standard formulation of a small instance, with any features',
    obstacles: smallModelObstacles,
    run: async (run) => (await import('./branch-and-cut.js')).runBranchAndCut(run),
  },
  mip: {
    summary: 'exact; a formulation on HiGHS',
    obstacles: highsObstacles,
    run: async (run) => (await import('./mip.js')).runMip(run),
  },
  'wagner-whitin': {
    summary: 'exact; the recursion for items with no limit on capacity',
    obstacles: wagnerWhitinObstacles,
    run: async (run) => (await import('./wagner-whitin.js')).runWagnerWhitin(run),
  },
  'lot-for-lot': ruleMethod('lot-for-lot'),
  'part-period': ruleMethod('part-period'),
  'silver-meal': ruleMethod('silver-meal'),
  'least-unit-cost': ruleMethod('least-unit-cost'),
} as const satisfies Record<string, Method>;

export type MethodName = keyof typeof TABLE;

/** Every method, by name. Each is loaded only when it is used. */
export const METHODS: Readonly<Record<MethodName, Method>> = TABLE;

function ruleMethod(name: RuleName): Method {
  return {
    summary: `rule; ${RULES[name].summary}`,
    obstacles: heuristicObstacles,
    run: async (run) => (await import('./rule.js')).runRule(name, run),
  };
}

/** Refuses a method that cannot handle a problem, and names those that can. */
export function requireFit(problem: Problem, method: MethodName, formulation?: FormulationName, name?: string): void {
  const obstacles = METHODS[method].obstacles(problem, formulation);
  if (obstacles.length === 0) return;
  const able = (table: Record<string, Pick<Method, 'obstacles'>>): string =>
    Object.keys(table)
      .filter((name) => table[name].obstacles(problem).length === 0)
      .join(', ');
  const subject = formulation ? `the ${formulation} formulation` : `the ${method} method`;
  const formulations = formulation && able(FORMULATIONS) ? `Formulations that can: ${able(FORMULATIONS)}. ` : '';
  const message = `${subject} cannot handle ${obstacles.join(', ')}. ${formulations}Methods that can: ${able(METHODS)}`;
  throw new InputError(name === undefined ? message : `${printable(name)}: ${message}`);
}
