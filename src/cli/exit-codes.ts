import type { LineStatus } from '../formats/results/format.js';

/** As `oplrun` has them. */
export const EXIT = { plan: 0, noPlan: 1, badInput: 2, internal: 3, interrupted: 130 } as const;

export function exitCodeOf(status: LineStatus): number {
  if (status === 'error') return EXIT.badInput;
  return status === 'optimal' || status === 'feasible' ? EXIT.plan : EXIT.noPlan;
}
