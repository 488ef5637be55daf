// What each column of a summary says of a group of instances.

import { largest } from '../../base/arrays.js';
import { briefDecimal, plainDecimal } from '../../base/text/numbers.js';
import type { LineStatus } from '../../formats/results/format.js';
import { deviation, excessOver, mean, type RunShowing } from './run-showing.js';

/** One instance in each run. */
export type Heat = readonly RunShowing[];

export type SummaryColumns = Readonly<Record<string, (group: readonly Heat[]) => string>>;

type RunColumns = Readonly<Record<string, (group: readonly RunShowing[]) => string>>;

/** `saida.txt` shows no shorter time. */
const LEAST_SECONDS = 0.001;
/** Relative. CPLEX may print only six digits. */
export const SAME_VALUE = 1e-5;

const OF_A_RUN: RunColumns = {
  Instances: (group) => String(group.length),
  Optimal: (group) => counted(group, 'optimal'),
  Feasible: (group) => counted(group, 'feasible'),
  Infeasible: (group) => counted(group, 'infeasible'),
  'No plan': (group) => counted(group, 'no-plan', 'unbounded'),
  Errors: (group) => counted(group, 'error'),
  'Mean OBJ': (group) => shown(mean(group.map(({ objective }) => objective))),
  'Mean gap %': meanGap,
  'Mean s': meanSeconds,
  'Max s': (group) => {
    const times = group.flatMap(({ lines }) => lines.flatMap(({ seconds }) => seconds ?? []));
    return inSeconds(times.length > 0 ? largest(times) : NaN);
  },
};

const OF_SEEDS: RunColumns = {
  Seeds: (group) => shown(mean(group.map(({ lines }) => lines.length))),
  'Spread of OBJ %': (group) =>
    shown(
      100 *
        mean(
          group.map(({ lines, objective }) => {
            const spread = deviation(lines.map((line) => line.objective));
            return spread && objective ? spread / Math.abs(objective) : spread;
          }),
        ),
    ),
  'Spread of s': (group) => inSeconds(mean(group.map(({ lines }) => deviation(lines.map(({ seconds }) => seconds))))),
};

const OF_BEST_VALUES: RunColumns = {
  'Over best %': (group) => shown(100 * mean(group.map(excessOverBest))),
  'At best': (group) => String(group.filter((own) => (excessOverBest(own) ?? Infinity) <= SAME_VALUE).length),
};

export function columnsFor(runCount: number, hasSeeds: boolean, hasBest: boolean): SummaryColumns {
  const runs = Array.from({ length: runCount }, (_, run) => run);
  const forEach = (title: string, cell: (group: readonly Heat[], run: number) => string): SummaryColumns =>
    Object.fromEntries(
      runs.map((run) => [runCount > 1 ? `${title} ${runLetter(run)}` : title, (group) => cell(group, run)]),
    );
  const ofEach = (columns: RunColumns | false): SummaryColumns =>
    Object.assign(
      {},
      ...Object.entries(columns || {}).map(([title, cell]) =>
        forEach(title, (group, run) => cell(group.map((heat) => heat[run]))),
      ),
    );
  const extras = { ...ofEach(hasBest && OF_BEST_VALUES), ...ofEach(hasSeeds && OF_SEEDS) };
  if (runCount === 1) return { ...ofEach(OF_A_RUN), ...extras };
  const inAll = (group: readonly Heat[], figure: 'gap' | 'seconds', run: number): RunShowing[] =>
    group.filter((heat) => heat.every((own) => own[figure] !== null)).map((heat) => heat[run]);
  const speedUp = (group: readonly Heat[], run: number): string =>
    shown(
      Math.exp(
        mean(group.map((heat) => Math.log(timeToProve(heat[run]) / timeToProve(heat[0]))).filter(Number.isFinite)),
      ),
    );
  return {
    Instances: (group) => String(group.length),
    ...forEach('Proved', (group, run) => String(group.filter((heat) => isProved(heat[run])).length)),
    ...forEach('Cheaper', (group, run) =>
      String(group.filter((heat) => heat.every((other, own) => own === run || isCheaper(heat[run], other))).length),
    ),
    ...forEach('Gap %', (group, run) => meanGap(inAll(group, 'gap', run))),
    ...forEach('Mean s', (group, run) => meanSeconds(inAll(group, 'seconds', run))),
    ...Object.fromEntries(
      runs
        .slice(1)
        .map((run) => [
          `Speed-up of A${runCount > 2 ? ` over ${runLetter(run)}` : ''}`,
          (group: readonly Heat[]) => speedUp(group, run),
        ]),
    ),
    ...extras,
  };
}

/** A to Z, and then numbers. */
export function runLetter(run: number): string {
  return run < 26 ? String.fromCharCode(65 + run) : String(run + 1);
}

/** Infinite with no proof. */
export function timeToProve(standing: RunShowing): number {
  return isProved(standing) && standing.seconds !== null ? Math.max(LEAST_SECONDS, standing.seconds) : Infinity;
}

/** Whether a bound of some line rules out a plan of another, or the best known value. */
export function contradict(heat: Heat): boolean {
  const [{ sense, best }] = heat;
  const lines = heat.flatMap((own) => own.lines);
  const bounds = lines.map(({ status, objective, gap }) =>
    status === 'infeasible'
      ? Infinity
      : objective === null || gap === null
        ? -Infinity
        : sense * objective - gap * Math.abs(objective),
  );
  const values = [...lines.map(({ objective }) => objective), best ?? null].filter((value) => value !== null);
  return values.some((value) => bounds.some((bound) => sense * value + SAME_VALUE * Math.abs(value) < bound));
}

function excessOverBest({ objective, best, sense }: RunShowing): number | null {
  return objective === null || best === undefined ? null : excessOver(best, objective, sense);
}

function isProved({ status }: RunShowing): boolean {
  return status === 'optimal' || status === 'infeasible' || status === 'unbounded';
}

function isCheaper({ objective, sense }: RunShowing, other: RunShowing): boolean {
  return objective !== null && (other.objective === null || excessOver(objective, other.objective, sense) > 1e-6);
}

function counted(group: readonly RunShowing[], ...wanted: LineStatus[]): string {
  return String(group.filter(({ status }) => wanted.includes(status)).length);
}

/** Other solvers report rounding error, such as 1e-15, as a gap. */
function meanGap(group: readonly RunShowing[]): string {
  return shown(Number((100 * mean(group.map(({ gap }) => gap))).toFixed(7)));
}

function meanSeconds(group: readonly RunShowing[]): string {
  return inSeconds(mean(group.map(({ seconds }) => seconds)));
}

function inSeconds(value: number): string {
  return Number.isNaN(value) ? '' : plainDecimal(Number(value.toFixed(3)));
}

function shown(value: number): string {
  return Number.isFinite(value) ? briefDecimal(value) : '';
}
