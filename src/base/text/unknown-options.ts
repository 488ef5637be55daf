import { shortened } from './printable.js';

/** A warning for each option that a function of the library does not have. */
export function unknownOptions(options: object, known: readonly string[], functionName: string): string[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) => `the option "${shortened(name)}" is ignored: ${functionName} has only ${known.join(', ')}`);
}
