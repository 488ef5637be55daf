import type { Result } from '../../model/result.js';

/** One line if a rule's own plan was not feasible, else none. */
export function repairNote({ method, repair, plan }: Result): string[] {
  if (!repair) return [];
  return [`Note: the plan of ${method} ${repair}. ${plan ? 'It was repaired' : 'No repair was found'}.`];
}
