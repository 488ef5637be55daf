// What the user is told about a solve that has not ended with a proved optimum.

import type { ProgramOutcome } from '../program/solve.js';
import { whereIs } from '../source/fault.js';
import { scriptNumber } from '../values/display.js';

const REMEDIES = {
  large:
    'the M of this constraint is too large beside its variables, or they have no bounds. Use a smaller M, or give them bounds, as in "dvar float x in 0..1000"',
  small:
    'a coefficient of this constraint is too small beside the others. Use other units, or give its variables bounds',
} as const;

const NO_SOLUTION: Partial<Record<ProgramOutcome['status'], string>> = {
  infeasible: 'the model is infeasible',
  unbounded: 'the objective is unbounded',
  'time-limit': 'the time ran out before a solution was found',
  'search-limit': 'a limit ended the search before a solution was found',
};

/** For an ending that no script has asked for, and so may not test for. */
export function warningFor({ status, solution, bound, doubt, failure }: ProgramOutcome): string | undefined {
  const standing = solution
    ? `the best solution has the objective ${scriptNumber(solution.objective)} and is not proved optimal; ${boundText(bound)}`
    : 'no solution was found, and it is not proved that there is none';
  const said = failure === undefined ? '' : `. HiGHS reports: ${failure}`;
  if (status === 'interrupted') return `the solve was interrupted: ${standing}`;
  if (status === 'failed') return `HiGHS gave up on this model, which may be badly scaled: ${standing}${said}`;
  if (status !== 'inexact') return undefined;
  const cause = doubt?.at
    ? `${whereIs(doubt.at)}: ${REMEDIES[doubt.cause]}`
    : 'The numbers of the model differ too much in size';
  return `a proof would rest on a tolerance: ${standing}. ${cause}${said}.`;
}

/** For a model with no `main`, about the other endings. */
export function remarkFor(outcome: ProgramOutcome): string | undefined {
  const { status, solution, bound } = outcome;
  if (status === 'optimal' || warningFor(outcome)) return undefined;
  return solution
    ? `the solution is not proved optimal; ${boundText(bound)}`
    : (NO_SOLUTION[status] ?? 'no solution was found');
}

function boundText(bound: number): string {
  return Number.isFinite(bound) ? `the bound is ${scriptNumber(bound)}` : 'there is no bound';
}
