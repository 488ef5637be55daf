import { largest } from '../../../base/arrays.js';
import type { Meter, Task } from '../../../base/task.js';
import { isCarryLink } from '../core/carry-over.js';
import { termsOf } from '../core/links.js';
import { EngineModel } from '../core/model.js';
import { POOLED_ASCENT, ROUGH_ASCENT } from '../core/tuning.js';
import { cellOfVariable } from '../core/variables.js';
import { CoreScoreboard } from '../search/core-scoreboard.js';
import { savingOf, withoutCarries } from './fixed-carries.js';
import { Lagrangian } from './lagrangian.js';

/**
 * Prices to start from under carry-over, whose recursion is slow: those of the problem without it, and for each carry the
 * most that it could save. Among many items they are nearly right.
 */
export function* pricesForCarries(model: EngineModel, meter: Meter): Task<Float64Array> {
  const { problem, slotCount } = model;
  const { links, layout } = problem;
  const plain = new EngineModel(withoutCarries(problem), true);
  const ascent = new Lagrangian(plain, new CoreScoreboard(plain.problem, { gap: 0, absoluteGap: 0, offset: 0 }), meter);
  if (plain.hasMachines) yield* ascent.ascend(POOLED_ASCENT);
  yield* ascent.ascend(ROUGH_ASCENT);
  ascent.relaxation.release();
  const duals = model.noDuals();
  if (ascent.bound === Infinity) return duals;
  duals.set(ascent.duals);
  for (let link = 0; link < links.count; link++) {
    if (!isCarryLink(problem, link)) continue;
    duals[slotCount + link] = largest(
      termsOf(links, link).map(([variable]) => savingOf(model, cellOfVariable(variable, layout), duals)),
    );
  }
  return duals;
}
