import type { LineStatus } from '../formats/results/format.js';

/** As `oplrun` has them; and for a signal, as a shell does. */
export const EXIT = {
  plan: 0,
  noPlan: 1,
  badInput: 2,
  internal: 3,
  hungUp: 129,
  interrupted: 130,
  closedPipe: 141,
  terminated: 143,
} as const;

/** The highest code stays, so that no later success hides a failure. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

export function exitCodeOf(status: LineStatus): number {
  if (status === 'error') return EXIT.badInput;
  return status === 'optimal' || status === 'feasible' ? EXIT.plan : EXIT.noPlan;
}
