import { checkPlan } from '../../model/plans/checker.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import { featuresOf } from '../../model/problem.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES, type RuleName } from '../heuristics/rules.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

/** A rule's plan, or a repaired one if it breaks a limit. */
export async function runRule(name: RuleName, run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const outcome: MethodOutcome = { method: name, unproved: 'finished' };
  const lots = await clock.run(ruleLots(tracker.problem, RULES[name]));
  if (!lots || tracker.offer(lots)) return outcome;

  const plan = tidyPlan(tracker.problem, lots);
  const { violations } = checkPlan(tracker.problem, plan);
  // A rule ignores the upper limits. Otherwise it fails only where demand is due before a lot can arrive.
  const upperLimits = new Set(
    featuresOf(tracker.problem).flatMap(({ name, keepsPlainFlow }) => (keepsPlainFlow ? name : [])),
  )
    .add('MaxLot')
    .add('ShelfLife');
  const broken = new Set(violations.map(({ feature }) => (upperLimits.has(feature) ? feature : 'LeadTime')));
  const first = violations.reduce((earliest, { period }) => Math.min(earliest, period), Infinity);
  await (await import('./repair.js')).repair(plan, run);
  return { ...outcome, details: { repair: `breaks ${[...broken].join(' and ')}, first in period ${first + 1}` } };
}
