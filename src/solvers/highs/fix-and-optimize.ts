import type { Clock } from '../../base/clock.js';
import { Random } from '../../base/random.js';
import { solveMip } from '../../mip/solve-mip.js';
import type { Problem } from '../../model/problem.js';
import type { HighsSearch } from './highs-search.js';
import { restricted } from './restriction.js';

/** The setups that a subproblem frees, and the widths in periods that it takes in turn. */
const FREE_SETUPS = 48;
const WIDTHS: readonly number[] = [2, 6, 16];
const SUBPROBLEM_SEARCH = { relativeGap: 1e-4, nodeLimit: 50 } as const;

/**
 * Frees the setups of some related items in a window, fixes all others, and keeps what HiGHS finds (Helber and Sahling,
 * 2010). Every lot may change size. It ends once it has freed about every setup without a gain.
 */
export async function fixAndOptimize(search: HighsSearch, clock: Clock): Promise<void> {
  const { tracker } = search.run;
  const { problem } = tracker;
  const random = new Random(search.run.seed);
  const patience = WIDTHS.length + problem.demand.length / FREE_SETUPS;
  for (let round = 0, failures = 0; tracker.plan && failures < patience && !clock.stopReason; round++) {
    const width = Math.min(
      problem.periodCount,
      Math.max(WIDTHS[round % WIDTHS.length], Math.floor(FREE_SETUPS / problem.itemCount)),
    );
    const first = Math.max(
      0,
      Math.min(problem.periodCount - width, random.between(1 - width, problem.periodCount - 1)),
    );
    const items = relatedItems(problem, Math.ceil(FREE_SETUPS / width), random);
    const start = search.formulation.startOf(tracker.plan);
    const values = new Float64Array(search.model.cost.length);
    start.indices.forEach((variable, index) => {
      values[variable] = start.values[index];
    });
    const model = restricted(search, values, (item, period) =>
      items.has(item) && period >= first && period < first + width ? 'free' : 'fixed',
    );
    const before = tracker.cost;
    await solveMip({ model, start, ...SUBPROBLEM_SEARCH }, { solution: (found) => search.offer(found) }, clock);
    failures = tracker.cost < before * (1 - 1e-6) ? 0 : failures + 1;
  }
}

/** Grows a set from one item, along the bill of materials and the resources that items share. */
function relatedItems(problem: Problem, count: number, random: Random): Set<number> {
  const { itemCount, bom } = problem;
  const anyItem = (): number => random.between(0, itemCount - 1);
  const items = new Set([anyItem()]);
  for (let tries = 0; items.size < Math.min(count, itemCount); tries++) {
    const member = [...items][random.between(0, items.size - 1)];
    const uses = [...bom.parentsOf[member], ...bom.componentsOf[member]];
    if (uses.length > 0 && random.next() < 0.5) {
      const { parent, component } = uses[random.between(0, uses.length - 1)];
      items.add(parent).add(component);
    } else {
      const other = anyItem();
      if (shareResource(problem, member, other) || tries > 20 * count) items.add(other);
    }
  }
  return items;
}

function shareResource({ operations, operationsOf }: Problem, one: number, other: number): boolean {
  const [own, others] = [one, other].map((item) =>
    operationsOf[item].flatMap((operation) => operations[operation].uses.map(({ resource }) => resource)),
  );
  return own.some((resource) => others.includes(resource));
}
