import type { Result } from '../../model/result.js';

export type LineStatus = Result['status'] | 'unbounded' | 'error';

/** What a results file keeps of one instance. */
export interface ResultRecord {
  readonly instance: string;
  readonly status: LineStatus;
  readonly stopReason: Result['stopReason'] | null;
  readonly method: string | null;
  readonly objective: number | null;
  readonly totalCost: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  readonly seconds: number | null;
  readonly costs: Result['costs'];
  readonly seed?: number | null;
  /** Only a user's own model can be one. */
  readonly isMaximum?: boolean;
  readonly error?: string;
}

export const NO_FIGURES = {
  stopReason: null,
  method: null,
  objective: null,
  totalCost: null,
  bound: null,
  gap: null,
  seconds: null,
  costs: null,
} as const;

/** A results file holds one line for each instance. Lines are given and taken without their line end. */
export interface ResultsFormat {
  readonly header?: string;
  line(record: ResultRecord): string;
  /** How every line for this instance begins, and no line for another. */
  prefix(instance: string): string;
  /** Whether a file of this format could begin with this part of a line. */
  mayStartWith(text: string): boolean;
  /** The prefix, the status and any seed of a whole line; undefined for anything else. */
  read(line: string): { prefix: string; status: LineStatus; seed?: number } | undefined;
  /** The format of a file that has this first line, where that is another header of this kind. */
  withHeader?(line: string): ResultsFormat | undefined;
}

export function isLineStatus(text: unknown): text is LineStatus {
  return ['optimal', 'feasible', 'infeasible', 'no-plan', 'unbounded', 'error'].includes(text as string);
}
