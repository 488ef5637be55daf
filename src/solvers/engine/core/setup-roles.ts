import type { CoreProblem } from './core-problem.js';
import { cellOfVariable, isSetupVariable } from './variables.js';

// What a setup does apart from allowing a lot, as bits.
/** It makes room in a link, or has a negative cost. */
export const HELPS = 1;
/** It takes room in a link. */
export const HINDERS = 2;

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
