import type { Task } from '../../base/task.js';
import type { FeatureName } from '../../model/declared.js';
import { type Problem, unsupportedIn } from '../../model/problem.js';
import { ALL_MADE_IN_TIME, NEEDS_ARE_KNOWN, OF_RESOURCES } from '../../model/requirements/surplus.js';
import type { ItemView } from './item-view.js';

interface FormulationEntry {
  /** One line for `--help`. */
  readonly summary: string;
  /** What in a problem it cannot handle. */
  obstacles(problem: Problem): string[];
  /** What it adds to the standard model for each item: variables and rows at once, or cuts as the LP breaks them. */
  readonly extension?: () => Promise<(view: ItemView) => Task>;
  readonly separatesCuts?: boolean;
}

// In item-periods, and in items × periods². HiGHS's heap stops at 2 GiB, which a larger model would pass.
const MAX_CELLS = 600_000;
const MAX_PAIRS_AS_CUTS = 20_000_000;
const MAX_PAIRS_AS_VARIABLES = 1_000_000;
/** In items² × machines × periods. */
const MAX_ARCS = 400_000;
const FEW_PAIRS = 16_000;

const NEVER_LATE: readonly FeatureName[] = [...ALL_MADE_IN_TIME, ...OF_RESOURCES, 'Decay'];
const NEVER_LOST: readonly FeatureName[] = [...NEVER_LATE, 'BacklogCost'];

const TABLE = {
  standard: {
    summary: "the paper's model",
    obstacles: (problem) => tooLarge(problem, Infinity),
  },
  'ls-cuts': {
    summary: 'with the (l, S) cuts of Barany, Van Roy and Wolsey',
    obstacles: (problem) => [...unsupportedIn(problem, NEEDS_ARE_KNOWN), ...tooLarge(problem, MAX_PAIRS_AS_CUTS)],
    separatesCuts: true,
  },
  'shortest-path': {
    summary: "each item's plan as a path, after Eppen and Martin",
    obstacles: (problem) => [...unsupportedIn(problem, NEVER_LATE), ...tooLarge(problem, MAX_PAIRS_AS_VARIABLES)],
    extension: async () => (await import('./shortest-path.js')).addShortestPath,
  },
  'facility-location': {
    summary: 'each demand shared among lots, after Krarup and Bilde',
    obstacles: (problem) => [
      ...unsupportedIn(problem, NEVER_LOST),
      ...tooLarge(problem, MAX_PAIRS_AS_VARIABLES / (problem.features.has('BacklogCost') ? 2 : 1)),
    ],
    extension: async () => (await import('./facility-location.js')).addFacilityLocation,
  },
} as const satisfies Record<string, FormulationEntry>;

export type FormulationName = keyof typeof TABLE;

/** Every formulation, by name. */
export const FORMULATIONS: Readonly<Record<FormulationName, FormulationEntry>> = TABLE;

/** All three give the same bound, except with backlog. Cuts search fastest, but on several levels take long to find. */
export function strongestFormulation(problem: Problem): FormulationName {
  const fits = (name: FormulationName): boolean => FORMULATIONS[name].obstacles(problem).length === 0;
  const pairs = problem.itemCount * problem.periodCount ** 2;
  if (problem.features.has('BacklogCost') && pairs <= 4 * FEW_PAIRS && fits('facility-location'))
    return 'facility-location';
  if (problem.features.has('BOM') && pairs <= FEW_PAIRS && fits('facility-location')) return 'facility-location';
  return fits('ls-cuts') ? 'ls-cuts' : 'standard';
}

function tooLarge(
  { itemCount, periodCount, resourceCount, operationCount, hasChangeovers }: Problem,
  maxPairs: number,
): string[] {
  if (itemCount * periodCount > MAX_CELLS) return [`more than ${MAX_CELLS} item-periods`];
  if (operationCount * periodCount > MAX_CELLS) return [`operations × periods over ${MAX_CELLS}`];
  if (hasChangeovers && itemCount ** 2 * resourceCount * periodCount > MAX_ARCS)
    return [`items² × machines × periods over ${MAX_ARCS}`];
  return itemCount * periodCount ** 2 > maxPairs ? [`items × periods² over ${maxPairs}`] : [];
}
