import type { Method } from './method.js';

/** Every method, by name. Each is loaded only when it is used. */
export const METHODS = {
  auto: {
    summary: 'branch-and-price, then HiGHS where that does better',
    run: async (run) => (await import('./auto.js')).runAuto(run),
  },
  'branch-and-price': {
    summary: 'exact; the fast engine, with both heuristics below',
    run: async (run) => (await import('./branch-and-price.js')).runBranchAndPrice(run),
  },
  mip: {
    summary: 'exact; the textbook model on HiGHS',
    run: async (run) => (await import('./mip.js')).runMip(run),
  },
  lagrangian: {
    summary: 'heuristic; a quick plan and a bound at any size',
    run: async (run) => (await import('./lagrangian.js')).runLagrangian(run),
  },
  'fix-and-optimize': {
    summary: 'heuristic; improves a plan one part at a time, with no bound',
    run: async (run) => (await import('./fix-and-optimize.js')).runFixAndOptimize(run),
  },
} as const satisfies Record<string, Method>;

export type MethodName = keyof typeof METHODS;
