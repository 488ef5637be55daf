import { CARRIES, CLOSED, HELPS, HINDERS } from '../kernel/constants.js';
import type { CoreProblem } from './core-problem.js';
import { cellOfVariable, isSetupVariable } from './variables.js';

/** By cell. */
export function setupRolesOf({
  links,
  layout,
  setupCost,
  carryOver,
}: Pick<CoreProblem, 'links' | 'layout' | 'setupCost' | 'carryOver'>): Uint8Array {
  const roles = new Uint8Array(setupCost.length);
  for (let cell = 0; cell < roles.length; cell++) if (setupCost[cell] < 0) roles[cell] = HELPS;
  links.variable.forEach((variable, term) => {
    if (isSetupVariable(variable, layout))
      roles[cellOfVariable(variable, layout)] |= links.coefficient[term] < 0 ? HELPS : HINDERS;
  });
  carryOver.fixings.forEach((fixing, cell) => {
    if (fixing === CLOSED) return;
    roles[cell] |= CARRIES;
    if (cell % layout.periodCount >= carryOver.lag) roles[cell - carryOver.lag] |= CARRIES;
  });
  return roles;
}
