// What `auto` does: these phases in this order, each if it applies, until the plan is proved or the time is over.
// `docs/methods.md` has the same list as a table.

import type { FeatureName } from '../../model/declared.js';
import { NEEDS_ARE_KNOWN, OF_PLANTS } from '../../model/requirements/surplus.js';
import type { EngineSearch } from '../engine/engine.js';
import { offerFirstPlans } from '../heuristics/first-plans.js';
import { NETTABLE, NETTED_AWAY, UNNETTED } from '../presolve/netting-limits.js';
import type { MethodOutcome } from '../runtime/method.js';
import { hasWideGap } from '../runtime/scoreboard.js';
import { OF_DISCRETE } from '../sequencing/discrete/discrete-problem.js';
import type { LocalSteps } from './local-steps.js';
import { hasManyArcs, hasPlainChangeovers, hasRulesOnMachines, lpIsWorthIt, PLAIN_CHANGEOVERS } from './obstacles.js';
import type { PlantSearch, Search } from './search.js';
import { runWagnerWhitin } from './wagner-whitin.js';

export type Subject = 'plant' | 'engine' | 'local';

export interface PhaseOn<On extends Subject> {
  readonly name: string;
  readonly on: On;
  /** The features that it takes. Without a list it takes any, since it works only from each feature's own rows. */
  readonly supports?: readonly FeatureName[];
  /** The method that it is a part of, besides `auto`. */
  readonly method?: 'branch-and-price' | 'sequence-search';
  when(subject: NonNullable<Search[On]>, search: Search): boolean;
  run(subject: NonNullable<Search[On]>, search: Search): Promise<unknown>;
  /** What the result says if this is the last phase that has one. `gained` is whether the phase found a better plan or a proof. */
  outcome?(subject: NonNullable<Search[On]>, gained: boolean): MethodOutcome | undefined;
}

export type Phase = { [On in Subject]: PhaseOn<On> }[Subject];

// The most that a phase may have of the time left.
const [BEFORE_PROOF_SHARE, SMALL_MODEL_SHARE, LONG_SHARE, BEFORE_ENGINE_SHARE] = [0.3, 0.4, 0.8, 0.95];
/** With a smaller gap than this, an exact method may close it. */
const NARROW_GAP = 0.003;
/** With fewer runs, an exact method is often done before a search for plans has started. */
const TINY_RUNS = 100;

const OF_ENGINE = { supports: NETTABLE, method: 'branch-and-price' } as const;
const ON_ENGINE = {
  ...OF_ENGINE,
  outcome: ({ stage }: EngineSearch): MethodOutcome => ({
    method: stage,
    unproved: stage === 'branch-and-price' ? 'numerical' : 'finished',
  }),
} as const;
const SEQUENCING = {
  supports: OF_PLANTS,
  method: 'sequence-search',
  outcome: (): MethodOutcome => ({ method: 'sequence-search', unproved: 'finished' }),
} as const;
const LOCAL = {
  supports: OF_PLANTS,
  method: 'sequence-search',
  outcome: (): MethodOutcome => ({ method: 'local-search', unproved: 'finished' }),
} as const;
const ON_SMALL_MODEL = {
  when: ({ hasSmallModel }: PlantSearch): boolean => hasSmallModel,
  outcome: (): MethodOutcome => ({ method: 'branch-and-cut', unproved: 'numerical' }),
} as const;
const BY_HIGHS: MethodOutcome = { method: 'mip', unproved: 'numerical' };

export const PHASES: readonly Phase[] = [
  {
    name: 'constructed plan',
    on: 'local',
    ...LOCAL,
    when: isLarge,
    run: (local) => local.findPlan(),
  },
  {
    name: 'first plans',
    on: 'plant',
    supports: OF_PLANTS,
    when: (plant) => !plant.isLarge || !plant.known.plan,
    run: ({ known, clock }) => clock.run(offerFirstPlans(known)),
  },
  {
    name: 'first shares',
    on: 'local',
    ...LOCAL,
    when: isLarge,
    run: (local) => local.raiseBound('quick'),
  },
  {
    name: 'quick search',
    on: 'local',
    ...LOCAL,
    when: isLarge,
    run: (local) => local.search('quick'),
  },
  {
    name: 'sharing bound',
    on: 'local',
    ...LOCAL,
    when: isLarge,
    run: (local) => local.raiseBound('thorough'),
  },
  {
    name: 'plant search',
    on: 'local',
    ...LOCAL,
    when: isLarge,
    run: (local, search) => local.search('thorough', isNearlyProved(search) ? BEFORE_PROOF_SHARE : 1),
  },
  {
    name: 'Wagner-Whitin',
    on: 'plant',
    supports: [...UNNETTED, ...NETTED_AWAY],
    when: (plant) => plant.isUncapacitated,
    run: ({ run }) => runWagnerWhitin(run),
    outcome: () => ({ method: 'wagner-whitin', unproved: 'numerical' }),
  },
  {
    name: 'first prices',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ isLarge }) => isLarge,
    run: (engine) => engine.priceFirst(),
  },
  {
    name: 'quick search for the engine',
    on: 'local',
    ...OF_ENGINE,
    when: lacksPlan,
    run: (local) => local.search('quick'),
  },
  {
    name: 'LP for want of a plan',
    on: 'local',
    supports: NEEDS_ARE_KNOWN,
    when: (local, search) => lacksPlan(local, search) && search.plant?.fitsHighs === true,
    run: async (_, { plant }) => plant && (await import('./on-highs.js')).solveLpWithCuts(plant.run),
    outcome: () => BY_HIGHS,
  },
  {
    name: 'Lagrangian bound',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ isLarge }) => isLarge,
    run: (engine) => engine.ascend(),
  },
  {
    name: 'search before the root',
    on: 'local',
    ...OF_ENGINE,
    when: (_, search) => helpsEngine(search) && search.engine?.isLarge === true,
    run: (local) => local.search('thorough', BEFORE_ENGINE_SHARE),
  },
  {
    name: 'root and first nodes',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ fitsTree }) => fitsTree,
    run: (engine) => engine.startTree(),
  },
  {
    name: 'branch-and-cut on trial',
    on: 'plant',
    ...ON_SMALL_MODEL,
    when: (plant) => plant.isSmall && hasRulesOnMachines(plant.problem) && plant.hasFinalEngine,
    run: (plant) => plant.branchAndCut(SMALL_MODEL_SHARE, (search) => search.searchIfAbreast()),
  },
  {
    name: 'search after the root',
    on: 'local',
    ...OF_ENGINE,
    when: (_, search) => helpsEngine(search) && search.engine?.isLarge === false && !search.engine.isOver,
    run: (local) => local.search('thorough', BEFORE_ENGINE_SHARE),
  },
  {
    name: 'branch-and-price',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ fitsTree }) => fitsTree,
    run: (engine) => engine.finishTree().finally(() => engine.close()),
  },
  {
    name: 'fix-and-optimize',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ fitsTree }) => !fitsTree,
    run: (engine) => engine.improve().finally(() => engine.close()),
  },
  {
    name: 'discrete search',
    on: 'plant',
    ...SEQUENCING,
    supports: OF_DISCRETE,
    when: (plant) => plant.discrete !== undefined,
    run: async ({ discrete, clock, board }) =>
      discrete && clock.run((await import('../sequencing/discrete/search.js')).searchDiscrete(discrete, board)),
  },
  {
    name: 'first cuts and nodes',
    on: 'plant',
    ...ON_SMALL_MODEL,
    when: (plant) => plant.hasSmallModel && (plant.problem.maxLot.length < TINY_RUNS || !plant.known.plan),
    run: (plant) => plant.branchAndCut(SMALL_MODEL_SHARE, (search) => search.searchBriefly()),
  },
  {
    name: 'short search',
    on: 'local',
    ...LOCAL,
    when: (_, { plant }) => plant !== undefined && (plant.isSmall || plant.needsPlans) && !plant.discrete,
    run: (local, { plant }) => (plant?.hasSmallModel ? local.searchOnce('quick') : local.search('quick')),
  },
  {
    name: 'branch-and-cut',
    on: 'plant',
    ...ON_SMALL_MODEL,
    run: (plant) => plant.branchAndCut(SMALL_MODEL_SHARE, (search) => search.searchWhilePromising()),
  },
  {
    name: 'bound with the cheapest changeovers',
    on: 'plant',
    ...SEQUENCING,
    supports: [...NETTABLE, 'Changeovers'],
    when: isSequenced,
    run: async ({ run }) => (await import('./relaxed-bound.js')).boundWithCheapestChangeovers(run),
  },
  {
    name: 'LP bound',
    on: 'plant',
    supports: NEEDS_ARE_KNOWN,
    when: (plant) =>
      plant.fitsHighs && (plant.problem.hasChangeovers ? isSequenced(plant) && lpIsWorthIt(plant.run) : !plant.isSmall),
    run: async (plant) => (await import('./on-highs.js')).boundOnHighs(plant),
    outcome: ({ problem }) => (problem.hasChangeovers ? undefined : BY_HIGHS),
  },
  {
    name: 'sequence annealing',
    on: 'plant',
    ...SEQUENCING,
    supports: PLAIN_CHANGEOVERS,
    when: (plant) => isSequenced(plant) && plant.problem.maxLot.length >= TINY_RUNS,
    run: async ({ run }) => (await import('./sequence-annealing.js')).runSequenceAnnealing(run),
  },
  {
    name: 'further shares',
    on: 'local',
    ...LOCAL,
    when: needsPlans,
    run: (local) => local.raiseBound('thorough'),
  },
  {
    name: 'long search',
    on: 'local',
    ...LOCAL,
    when: needsPlans,
    run: (local, { plant }) =>
      local.search('thorough', plant?.fitsHighs && !hasManyArcs(plant.problem) ? LONG_SHARE : 1),
  },
  {
    name: 'further branch-and-cut',
    on: 'plant',
    ...ON_SMALL_MODEL,
    run: (plant) => plant.branchAndCut(1, (search) => search.searchWhilePromising()),
  },
  {
    name: 'proof on HiGHS',
    on: 'plant',
    when: ({ fitsHighs, board }) => fitsHighs && !(board.plan && hasManyArcs(board.problem)),
    run: async (plant) => (await import('./on-highs.js')).proveOnHighs(plant),
    outcome: ({ problem }, gained) =>
      problem.hasChangeovers && !gained ? { method: 'sequence-search', unproved: 'numerical' } : BY_HIGHS,
  },
];

function isLarge(_: LocalSteps, { plant }: Search): boolean {
  return plant?.isLarge === true;
}

function needsPlans(_: LocalSteps, { plant, board }: Search): boolean {
  if (!plant || plant.discrete || plant.isLarge || (board.lots && hasPlainChangeovers(plant.problem))) return false;
  return (
    plant.needsPlans ||
    !plant.known.plan ||
    (plant.problem.maxLot.length >= TINY_RUNS && (plant.problem.hasChangeovers || hasWideGap(board)))
  );
}

function helpsEngine({ plant }: Search): boolean {
  return plant?.helpsEngine === true;
}

function lacksPlan(_: LocalSteps, search: Search): boolean {
  return helpsEngine(search) && search.engine?.isLarge === true && !search.board.lots;
}

function isNearlyProved({ board }: Search): boolean {
  return board.bound >= (1 - NARROW_GAP) * board.cost;
}

function isSequenced({ problem, discrete }: PlantSearch): boolean {
  return problem.hasChangeovers && !discrete;
}
