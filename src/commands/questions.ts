// Questions to a saved plan.

import { bestReading, breachLine, checkGiven } from '../analysis/check.js';
import { Review } from '../analysis/review.js';
import { type SimulateOptions, type Simulation, simulationOf } from '../analysis/simulation.js';
import { answerTo, type WhyAnswer, type WhyQuestion } from '../analysis/why.js';
import { InputError } from '../base/errors.js';
import { printable } from '../base/text/printable.js';
import type { GivenPlan } from '../formats/plans/read-table.js';
import { toPlan } from '../model/plans/public-plan.js';
import { type Problem, resourceNoun } from '../model/problem.js';

/** A plan that breaks a constraint is refused, since its chains and causes would not be true. */
export function whyGiven(problem: Problem, given: GivenPlan, name: string, question: WhyQuestion): WhyAnswer {
  const { plan, violations } = bestReading(problem, given);
  if (violations.length + (given.strays?.length ?? 0) > 0) {
    const [first] = checkGiven(problem, given).violations;
    const advice = 'Give the files and options that it was made with. "lotsize check" lists all that it breaks.';
    throw new InputError(
      [`${name} does not fit the data: ${breachLine(first, resourceNoun(problem))}`, advice].map(printable).join('\n'),
    );
  }
  return answerTo(question, new Review(problem, toPlan(problem, plan), question.freeze));
}

export function simulateGiven(problem: Problem, given: GivenPlan, options: SimulateOptions): Simulation {
  return simulationOf(problem, bestReading(problem, given), options);
}
