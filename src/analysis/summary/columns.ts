// What each column of a summary says of a group of instances.

import { largest, sum } from '../../base/arrays.js';
import { briefDecimal, plainDecimal } from '../../base/text/numbers.js';
import type { LineStatus, ResultRecord } from '../../formats/results/format.js';

export type SummaryColumns<Member> = Readonly<Record<string, (group: readonly Member[]) => string>>;

/** One instance in runs A and B. */
export type Pair = readonly [ResultRecord, ResultRecord];

/** `saida.txt` shows no shorter time. */
const LEAST_SECONDS = 0.001;

export const OF_A_RUN: SummaryColumns<ResultRecord> = {
  Instances: (group) => String(group.length),
  Optimal: (group) => counted(group, 'optimal'),
  Feasible: (group) => counted(group, 'feasible'),
  Infeasible: (group) => counted(group, 'infeasible'),
  'No plan': (group) => counted(group, 'no-plan'),
  Errors: (group) => counted(group, 'error'),
  'Mean OBJ': (group) => shown(mean(group.map(({ objective }) => objective))),
  'Mean gap %': meanGap,
  'Mean s': meanSeconds,
  'Max s': (group) =>
    inSeconds(group.some(({ seconds }) => seconds !== null) ? largest(group.map(({ seconds }) => seconds ?? 0)) : NaN),
};

export const OF_TWO_RUNS: SummaryColumns<Pair> = {
  Instances: (group) => String(group.length),
  ...forBoth('Proved', (group, run) => String(group.filter((pair) => isProved(pair[run])).length)),
  ...forBoth('Cheaper', (group, run) => String(group.filter((pair) => isCheaper(pair[run], pair[1 - run])).length)),
  ...forBoth('Gap %', (group, run) => meanGap(inBoth(group, 'gap').map((pair) => pair[run]))),
  ...forBoth('Mean s', (group, run) => meanSeconds(inBoth(group, 'seconds').map((pair) => pair[run]))),
  'Speed-up of A': (group) => {
    const logs = group.map((pair) => Math.log(timeToProve(pair[1]) / timeToProve(pair[0])));
    return shown(Math.exp(mean(logs.filter(Number.isFinite))));
  },
};

/** Infinite with no proof. */
export function timeToProve(record: ResultRecord): number {
  return isProved(record) && record.seconds !== null ? Math.max(LEAST_SECONDS, record.seconds) : Infinity;
}

/** Whether one run has a plan that the other's bound rules out. */
export function contradict(pair: Pair): boolean {
  const boundOf = ({ status, objective, gap }: ResultRecord): number =>
    status === 'infeasible' ? Infinity : objective === null || gap === null ? -Infinity : objective * (1 - gap);
  // CPLEX may print only six digits.
  return pair.some(({ objective }, run) => objective !== null && objective * (1 + 1e-5) < boundOf(pair[1 - run]));
}

function forBoth(title: string, cell: (group: readonly Pair[], run: number) => string): SummaryColumns<Pair> {
  return { [`${title} A`]: (group) => cell(group, 0), [`${title} B`]: (group) => cell(group, 1) };
}

function inBoth(group: readonly Pair[], figure: 'gap' | 'seconds'): Pair[] {
  return group.filter((pair) => pair.every((record) => record[figure] !== null));
}

function isProved({ status }: ResultRecord): boolean {
  return status === 'optimal' || status === 'infeasible';
}

function isCheaper({ objective }: ResultRecord, other: ResultRecord): boolean {
  return objective !== null && objective * (1 + 1e-6) < (other.objective ?? Infinity);
}

function counted(group: readonly ResultRecord[], wanted: LineStatus): string {
  return String(group.filter(({ status }) => status === wanted).length);
}

function meanGap(group: readonly ResultRecord[]): string {
  return shown(100 * mean(group.map(({ gap }) => gap)));
}

function meanSeconds(group: readonly ResultRecord[]): string {
  return inSeconds(mean(group.map(({ seconds }) => seconds)));
}

/** The mean of the values that are not null. */
function mean(values: readonly (number | null)[]): number {
  const known = values.filter((value) => value !== null);
  return sum(known) / known.length;
}

function inSeconds(value: number): string {
  return Number.isNaN(value) ? '' : plainDecimal(Number(value.toFixed(3)));
}

function shown(value: number): string {
  return Number.isNaN(value) ? '' : briefDecimal(value);
}
