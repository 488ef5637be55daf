import type { Clock } from '../../base/clock.js';
import type { Problem } from '../../model/problem.js';
import type { Result } from '../../model/result.js';
import type { FormulationName } from '../formulations/formulations.js';
import type { PhaseLog } from './phase-log.js';
import type { Tracker } from './tracker.js';

export const DEFAULT_SEED = 1;

/** What a method works with. It reports plans and bounds to the tracker, and stops when the clock says so. */
export interface Run {
  readonly tracker: Tracker;
  readonly clock: Clock;
  readonly threads: number;
  /** The seed of every random choice. */
  readonly seed: number;
  /** The one that the user has asked for. */
  readonly formulation?: FormulationName;
  readonly log?: PhaseLog;
  /** The run of the same problem that this one is a part of, with all its time. */
  readonly whole?: Run;
}

export type Thoroughness = 'quick' | 'thorough';

export interface MethodOutcome {
  /** The method that did the work. */
  readonly method: string;
  /** What it means if the method ends by itself with nothing proved. */
  readonly unproved: 'finished' | 'numerical' | 'time-limit' | 'error';
  /** Further fields of the result. `Result` describes them. */
  readonly details?: Pick<Result, 'formulation' | 'lpBound' | 'repair' | 'error'>;
}

export interface Method {
  /** One line for `--help`. */
  readonly summary: string;
  /** What in a problem it cannot handle. */
  obstacles(problem: Problem, formulation?: FormulationName): string[];
  run(run: Run): Promise<MethodOutcome>;
}

/** A clock with this share of the time left, which also stops once the run is settled. */
export function stageOf({ clock, tracker }: Run, share: number): Clock {
  return clock.stage(share, () => tracker.settled);
}
