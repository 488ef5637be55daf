import { InputError } from '../../base/errors.js';
import type { Result } from '../../model/result.js';
import { RULES, type RuleName } from '../../solvers/heuristics/rules.js';
import type { MethodName } from '../../solvers/methods/methods.js';
import type { Page } from '../terminal/page.js';
import { explainRecursion, MAX_EXPLAINED_PERIODS } from './recursion.js';
import { explainRule } from './rule.js';

/** How to show a method's working once it has run. Refuses, before any solving, what cannot be explained. */
export function explainerFor(method: MethodName, page: Page): (result: Result) => string {
  if (Object.hasOwn(RULES, method)) return () => explainRule(method as RuleName, page);
  if (method !== 'wagner-whitin') {
    throw new InputError(
      `--explain needs one of these as the --method: wagner-whitin, ${Object.keys(RULES).join(', ')}`,
    );
  }
  if (page.problem.periodCount > MAX_EXPLAINED_PERIODS) {
    throw new InputError(`--explain shows every pair of periods, and takes at most ${MAX_EXPLAINED_PERIODS} periods`);
  }
  return (result) => explainRecursion(page, result);
}
