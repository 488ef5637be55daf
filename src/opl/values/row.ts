import type { Place } from '../source/fault.js';
import type { Linear } from './linear.js';
import type { Value } from './value.js';

/** One constraint of a generated model. */
export interface ProgramRow {
  /** Each column once, and no constant. */
  expression: Linear;
  lower: number;
  upper: number;
  readonly at: Place;
  readonly label?: { readonly name: string; readonly indices: readonly Value[] };
}
