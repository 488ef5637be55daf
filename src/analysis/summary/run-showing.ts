import { sum } from '../../base/arrays.js';
import type { LineStatus, ResultRecord } from '../../formats/results/format.js';

/** How one run did on one instance, over all its seeds. The figures are means. */
export interface RunShowing extends Pick<ResultRecord, 'instance' | 'status' | 'objective' | 'gap' | 'seconds'> {
  readonly lines: readonly ResultRecord[];
  /** 1, or −1 where more is better. */
  readonly sense: number;
  /** The best known value, where there is one. */
  readonly best?: number;
}

/** An instance counts as proved only if every seed has proved it. */
const WORST_FIRST: readonly LineStatus[] = ['error', 'no-plan', 'feasible', 'unbounded', 'infeasible', 'optimal'];

export function showingOf(lines: readonly ResultRecord[], sense: number, best?: number): RunShowing {
  const meanOf = (figure: 'objective' | 'gap' | 'seconds'): number | null => {
    const value = mean(lines.map((line) => line[figure]));
    return Number.isNaN(value) ? null : value;
  };
  const status = WORST_FIRST.find((own) => lines.some((line) => line.status === own)) as LineStatus;
  return {
    instance: lines[0].instance,
    status,
    objective: meanOf('objective'),
    gap: meanOf('gap'),
    seconds: meanOf('seconds'),
    lines,
    sense,
    best,
  };
}

/** By how much an objective is worse than another value, as a share of that. */
export function excessOver(value: number, objective: number, sense: number): number {
  return objective === value ? 0 : (sense * (objective - value)) / Math.abs(value);
}

/** The mean of the values that are not null. */
export function mean(values: readonly (number | null)[]): number {
  const known = values.filter((value) => value !== null);
  return sum(known) / known.length;
}

/** The sample's standard deviation, or null with fewer than two values. */
export function deviation(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  const centre = mean(known);
  return known.length < 2 ? null : Math.sqrt(sum(known.map((value) => (value - centre) ** 2)) / (known.length - 1));
}
