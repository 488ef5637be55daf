import type { Role } from '../reading/reading.js';
import type { Recorder } from '../record/recorder.js';

/** One kind of table. */
export interface Kind {
  /** What its rows are, for `inspect`. */
  readonly about: string;
  /** The columns that it may have, besides data names and those that any table may have. */
  readonly roles: readonly Role[];
  /** The columns that it must have. */
  readonly keys?: readonly Role[];
  read(recorder: Recorder): void;
}

/** These tell rows apart or choose among them, in any table. */
export const COMMON_ROLES: readonly Role[] = [
  ...(['description', 'site', 'position', 'unit', 'status', 'version', 'validFrom', 'validTo'] as const),
  ...(['ignored', 'empty', 'unknown'] as const),
];
