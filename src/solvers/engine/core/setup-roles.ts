import { HELPS, HINDERS } from '../kernel/constants.js';
import type { CoreProblem } from './core-problem.js';
import { cellOfVariable, isSetupVariable } from './variables.js';

/** By cell. */
export function setupRolesOf({
  links,
  layout,
  setupCost,
}: Pick<CoreProblem, 'links' | 'layout' | 'setupCost'>): Uint8Array {
  const roles = new Uint8Array(setupCost.length);
  for (let cell = 0; cell < roles.length; cell++) if (setupCost[cell] < 0) roles[cell] = HELPS;
  links.variable.forEach((variable, term) => {
    if (isSetupVariable(variable, layout))
      roles[cellOfVariable(variable, layout)] |= links.coefficient[term] < 0 ? HELPS : HINDERS;
  });
  return roles;
}
