import type { StopReason } from '../../model/result.js';
import { tidyValue } from '../../opl/program/check.js';
import type { ProgramOutcome } from '../../opl/program/solve.js';
import type { NamedOutcome } from '../../opl/runtime/host.js';

/** What the solve of a user's own model gives, in the terms of that model. What does not exist is null. */
export interface ModelResult {
  /** The name of the last file. */
  readonly instance: string;
  readonly status: 'optimal' | 'feasible' | 'infeasible' | 'unbounded' | 'no-solution';
  readonly stopReason: StopReason | null;
  readonly objective: number | null;
  /** No solution is better. */
  readonly bound: number | null;
  readonly gap: number | null;
  readonly isMaximum: boolean;
  readonly seconds: number;
  /** `mip` is HiGHS, on the model as it was written. */
  readonly method: string | null;
  readonly seed: number | null;
  readonly statistics: { readonly nodes: number; readonly pivots: number };
  /** What was recognised, or what stood in the way. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** By the name of the variable. */
  readonly values: Readonly<Record<string, number>> | null;
}

const STOP_REASONS: Readonly<Record<ProgramOutcome['status'], StopReason>> = {
  ...{ optimal: 'gap', infeasible: 'infeasible', unbounded: 'finished', interrupted: 'interrupted' },
  ...{
    'time-limit': 'time-limit',
    'search-limit': 'finished',
    'solution-limit': 'finished',
    inexact: 'numerical',
    failed: 'numerical',
  },
};

/** `solved` is undefined if the run has ended before any solve. */
export function resultOf(
  solved: NamedOutcome | undefined,
  facts: Pick<ModelResult, 'instance' | 'seconds' | 'seed' | 'notes' | 'warnings'>,
  isInterrupted: boolean,
): ModelResult {
  const { outcome, variableNames = [], isMaximum = false } = solved ?? {};
  const objective = outcome?.solution?.objective ?? null;
  const bound = outcome && Number.isFinite(outcome.bound) ? tidyValue(outcome.bound) : null;
  const values = outcome?.solution?.values;
  const { instance, seconds, seed, notes, warnings } = facts;
  return {
    instance,
    status: statusOf(outcome),
    stopReason:
      isInterrupted && outcome?.status !== 'optimal' ? 'interrupted' : outcome ? STOP_REASONS[outcome.status] : null,
    objective,
    bound,
    gap: objective === null || bound === null ? null : gapOf(objective, bound),
    ...{ isMaximum, seconds, method: outcome ? (outcome.method ?? 'mip') : null, seed },
    statistics: { nodes: outcome?.nodes ?? 0, pivots: outcome?.iterations ?? 0 },
    ...{ notes, warnings },
    values: values
      ? Object.fromEntries(
          variableNames.flatMap((name, variable) => (name === undefined ? [] : [[name, values[variable]]])),
        )
      : null,
  };
}

function statusOf(outcome: ProgramOutcome | undefined): ModelResult['status'] {
  const status = outcome?.status;
  if (status === 'optimal' || status === 'infeasible' || status === 'unbounded') return status;
  return outcome?.solution ? 'feasible' : 'no-solution';
}

/** There is none beside an objective of 0. */
function gapOf(objective: number, bound: number): number | null {
  return objective === bound ? 0 : objective === 0 ? null : Math.abs((objective - bound) / objective);
}
