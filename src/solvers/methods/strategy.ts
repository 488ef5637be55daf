// What `auto` does: these phases in this order, each if it applies, until the plan is proved or the time is over.
// `docs/methods.md` has the same list as a table.

import type { FeatureName } from '../../model/declared.js';
import { hasAny, hasOnly } from '../../model/problem.js';
import { NEEDS_ARE_KNOWN, OF_PLANTS } from '../../model/requirements/surplus.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { EngineSearch } from '../engine/engine.js';
import { offerFirstPlans } from '../heuristics/first-plans.js';
import { NETTABLE, NETTED_AWAY, UNNETTED } from '../presolve/netting-limits.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { logged } from '../runtime/phase-log.js';
import { SideTracker } from '../runtime/tracker.js';
import { OF_DISCRETE } from '../sequencing/discrete/discrete-problem.js';
import { hasTimeForEngine } from './engine-context.js';
import { ANNEALED, hasManyArcs, hasManyCarryLanes, lpIsWorthIt } from './obstacles.js';
import { PlantSearch, type Search } from './search.js';
import { runWagnerWhitin } from './wagner-whitin.js';

type Subject = 'plant' | 'engine' | 'levels';

interface PhaseOn<On extends Subject> {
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
const [QUICK_SHARE, ANNEALING_SHARE] = [0.1, 0.5];

/** Changeovers have phases of their own. */
const UNSEQUENCED = OF_PLANTS.filter((name) => name !== 'Changeovers');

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
const HEURISTIC = {
  outcome: (_: PlantSearch, gained: boolean): MethodOutcome | undefined => (gained ? BY_HEURISTICS : undefined),
} as const;
const BY_HEURISTICS: MethodOutcome = { method: 'heuristics', unproved: 'finished' };
const BY_HIGHS: MethodOutcome = { method: 'mip', unproved: 'numerical' };

export const PHASES: readonly Phase[] = [
  {
    name: 'first plans',
    on: 'plant',
    supports: OF_PLANTS,
    when: () => true,
    run: ({ known, clock }) => clock.run(offerFirstPlans(known)),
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
    name: 'simpler shops',
    ...OF_ENGINE,
    on: 'plant',
    when: (plant) => hasManyCarryLanes(plant.problem) && !hasAny(plant.problem, 'BOM') && plant.hasFinalEngine,
    run: async ({ run }) => (await import('./on-restrictions.js')).planOnSimplerShops(run),
  },
  {
    name: 'first prices',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ isLarge }) => isLarge,
    run: (engine) => engine.priceFirst(),
  },
  {
    name: 'quick annealing for the engine',
    ...OF_ENGINE,
    on: 'levels',
    when: (_, { engine, board }) => engine?.isLarge === true && !board.lots,
    run: (levels) => levels.anneal('quick'),
  },
  {
    name: 'Lagrangian bound',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ isLarge }) => isLarge,
    run: (engine) => engine.ascend(),
  },
  {
    name: 'annealing before the root',
    ...OF_ENGINE,
    on: 'levels',
    when: (_, { engine }) => engine?.isLarge === true,
    run: (levels) => levels.anneal('thorough'),
  },
  {
    name: 'root and first nodes',
    on: 'engine',
    ...ON_ENGINE,
    when: ({ fitsTree }) => fitsTree,
    run: (engine) => engine.startTree(),
  },
  {
    name: 'annealing after the root',
    ...OF_ENGINE,
    on: 'levels',
    when: (_, { engine }) => engine?.isLarge === false && !engine.isOver,
    run: (levels) => levels.anneal('thorough'),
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
    name: 'quick sequences',
    on: 'plant',
    ...SEQUENCING,
    when: isSequenced,
    run: async ({ run }) => (await import('./sequence-search.js')).findSequences(run, 'quick'),
  },
  {
    name: 'bound with the cheapest changeovers',
    on: 'plant',
    ...SEQUENCING,
    supports: [...NETTABLE, 'Changeovers'],
    when: isSequenced,
    run: async ({ run }) => (await import('./sequence-search.js')).boundSequences(run),
  },
  {
    name: 'lot-sizing rules',
    on: 'plant',
    ...HEURISTIC,
    supports: UNSEQUENCED,
    when: (plant) => plant.needsPlans || plant.isSmall,
    run: async ({ run }) => (await import('./rule.js')).offerRulePlans(run),
  },
  {
    name: 'restrictions on the engine',
    on: 'plant',
    ...HEURISTIC,
    supports: [...NETTABLE, 'SetupCarryOver with a second resource'],
    when: (plant) => plant.needsPlans && hasAny(plant.problem, 'LostSaleCost', 'SetupCarryOver'),
    run: async ({ run }) => (await import('./on-restrictions.js')).planOnRestrictions(run),
  },
  {
    name: 'quick annealing',
    on: 'plant',
    ...HEURISTIC,
    supports: ANNEALED,
    when: ({ problem, isSmall, needsPlans, run }) =>
      isSmall ? hasAny(problem, 'BOM') && run.threads === 1 : needsPlans,
    run: async ({ run }) => (await import('./annealing.js')).runAnnealing(run, QUICK_SHARE, 'quick'),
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
    name: 'sequence search',
    on: 'plant',
    ...SEQUENCING,
    when: isSequenced,
    run: async ({ run }) => (await import('./sequence-search.js')).findSequences(run, 'thorough'),
  },
  {
    name: 'annealing',
    on: 'plant',
    ...HEURISTIC,
    supports: ANNEALED,
    when: ({ needsPlans }) => needsPlans,
    run: async ({ run, fitsHighs }) =>
      (await import('./annealing.js')).runAnnealing(run, fitsHighs ? ANNEALING_SHARE : 1, 'thorough'),
  },
  {
    name: 'fix-and-optimize on HiGHS',
    on: 'plant',
    supports: UNSEQUENCED,
    when: (plant) => plant.fitsHighs && plant.run.threads === 1 && plant.gainsFromHighs,
    run: async ({ run }) => (await import('./on-highs.js')).improveBeforeProof(run),
    outcome: () => BY_HIGHS,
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

function isSequenced({ problem, discrete }: PlantSearch): boolean {
  return problem.hasChangeovers && !discrete;
}

/** Runs the phases that apply: all of them, or those of one method. */
export async function runPhases(search: Search, method?: Phase['method']): Promise<MethodOutcome> {
  const { board, clock, plant, log } = search;
  let outcome: MethodOutcome = method ? { method, unproved: 'finished' } : BY_HEURISTICS;
  for (const phase of PHASES as readonly PhaseOn<Subject>[]) {
    if (board.settled || clock.stopReason) break;
    if ((method && phase.method !== method) || (plant && phase.supports && !hasOnly(plant.problem, phase.supports)))
      continue;
    const subject = search[phase.on];
    if (subject instanceof EngineSearch && subject.isOver) await subject.close();
    else if (subject && phase.when(subject, search)) {
      const cost = board.cost;
      await logged(log, phase.name, () => phase.run(subject, search)).catch((error: unknown) => {
        // HiGHS goes on where the engine's recursions have too many pieces.
        if (!TooManyPieces.is(error) || !plant?.fitsHighs) throw error;
        return plant.close();
      });
      outcome = phase.outcome?.(subject, board.cost < cost || board.settled) ?? outcome;
    }
  }
  return outcome;
}

export async function runAuto(run: Run): Promise<MethodOutcome> {
  const { tracker } = run;
  const own = new SideTracker(tracker, 'plans and bounds');
  own.catchUp();
  const search = new PlantSearch(
    { ...run, tracker: own, clock: run.clock.stage(1, () => tracker.settled && !own.settled) },
    tracker,
  );
  return runPhases(search).finally(() => search.close());
}

/** The phases of one method. */
export async function runPartOfAuto(run: Run, method: NonNullable<Phase['method']>): Promise<MethodOutcome> {
  const isEngine = method === 'branch-and-price';
  if (isEngine && !hasTimeForEngine(run.tracker.problem, run.clock)) return { method, unproved: 'time-limit' };
  const search = new PlantSearch(run, run.tracker, isEngine);
  return { ...(await runPhases(search, method).finally(() => search.close())), method };
}
