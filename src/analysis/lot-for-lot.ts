import { finish } from '../base/task.js';
import { checkPlan, type Verdict } from '../model/plans/checker.js';
import { literalPlan } from '../model/plans/replay.js';
import type { Problem } from '../model/problem.js';
import { ruleLots } from '../solvers/heuristics/rule-lots.js';
import { RULES } from '../solvers/heuristics/rules.js';

/** The verdict on making each demand in its own period, whatever limits that breaks. */
export function lotForLotVerdict(problem: Problem): Verdict {
  return checkPlan(problem, literalPlan(problem, finish(ruleLots(problem, RULES['lot-for-lot']))));
}
