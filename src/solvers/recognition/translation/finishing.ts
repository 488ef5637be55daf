import { sum } from '../../../base/arrays.js';
import { finish, Meter } from '../../../base/task.js';
import { rowOf } from '../../../model/core/axes.js';
import { Relaxation } from '../../engine/bridge/relaxation.js';
import type { CoreProblem } from '../../engine/core/core-problem.js';
import { LinkList, type Links, PERIODS_PER_LOT } from '../../engine/core/links.js';
import { EngineModel } from '../../engine/core/model.js';
import { isSetupVariable, itemOfVariable } from '../../engine/core/variables.js';
import { contradiction } from '../algebra/working-model.js';
import type { Draft } from './draft.js';

/** Relative to a limit: what the translation may have lost of it to rounding. */
const TRANSLATION_ERROR = 1e-14;

/** A limit on a single stock becomes a rule of its item, in the draft's tables. */
export function linksOf(draft: Draft): Links {
  const { problem, limits, prices } = draft;
  const { layout, itemCount, periodCount, demand, surplus, maxStock } = problem;
  const usualLots = Array.from(
    surplus,
    (left, item) => (PERIODS_PER_LOT * (sum(rowOf(demand, item, problem)) || left)) / periodCount || 1,
  );
  const list = new LinkList(layout, problem);
  for (const limit of limits) {
    const { constant, terms } = limit;
    let squares = 0;
    for (const [variable, coefficient] of terms) {
      squares +=
        (coefficient * (isSetupVariable(variable, layout) ? 1 : usualLots[itemOfVariable(variable, layout)])) ** 2;
    }
    const scale = Math.sqrt(squares) || 1;
    list.add(
      [...terms],
      Number.isInteger(constant) ? -constant : TRANSLATION_ERROR * Math.abs(constant) - constant,
      scale,
      prices.get(limit),
    );
  }
  draft.offset += list.fixedCost;
  if (list.isImpossible) throw contradiction();
  // An item never holds more than its later demand and its surplus, so a higher limit only costs speed.
  for (let item = 0; item < itemCount; item++) {
    for (
      let cell = (item + 1) * periodCount - 1, usable = surplus[item];
      cell >= item * periodCount;
      usable += demand[cell--]
    ) {
      if (maxStock[cell] >= usable) maxStock[cell] = Infinity;
    }
  }
  return list.toLinks(itemCount);
}

/** What negative costs can take off a plan. As a fixed cost, it keeps every plan's cost at 0 or more. */
export function rewardsOf(problem: CoreProblem): number {
  const { setupCost, unitCost, holdingCost, backlogCost } = problem;
  if (![setupCost, unitCost, holdingCost, backlogCost].some((costs) => costs.some((cost) => cost < 0))) return 0;
  const model = new EngineModel(problem);
  const relaxation = new Relaxation(model, new Meter());
  const leastCost = finish(relaxation.solve(model.noDuals()));
  relaxation.release();
  return Math.max(0, -leastCost);
}
