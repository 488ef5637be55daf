import { shortened } from './printable.js';

/** A warning for each option that a function of the library does not have. To refuse it would break older callers. */
export function unknownOptions(options: object, known: readonly string[], functionName: string): string[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => `the option "${shortened(name)}" is ignored: ${functionName} has only ${known.join(', ')}`);
}
