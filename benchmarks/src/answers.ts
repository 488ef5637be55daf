import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

/** The fields that lotsize and the rivals both report. */
export interface Answer {
  readonly instance: string;
  readonly status: string;
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  readonly seconds: number;
}

/** Relative: the general solvers' figures are no more accurate. */
const TOLERANCE = 1e-6;

export function readAnswers(path: string): Answer[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Known plans and bounds, as answers; none if there is no such file. */
export function readKnownBounds(path: string): Answer[] {
  if (!existsSync(path)) return [];
  const rows: Record<string, string>[] = parse(readFileSync(path), { columns: true, bom: true });
  return rows.map(({ name, best, bound }) => ({
    instance: name,
    status: 'feasible',
    objective: best ? roundedFrom(best) : null,
    bound: bound ? Number(bound) : null,
    gap: null,
    seconds: 0,
  }));
}

/** The most that a printed figure can stand for. */
function roundedFrom(figure: string): number {
  return Number(figure) + 0.5 * 10 ** -(figure.split('.')[1]?.length ?? 0);
}

/** A time counts only for a right answer: throws if any source's bound is over any source's plan. */
export function checkAgreement(sources: Readonly<Record<string, readonly Answer[]>>): void {
  const all = Object.entries(sources).flatMap(([source, answers]) => answers.map((answer) => ({ source, ...answer })));
  for (const { source, instance, status, bound } of all) {
    const claim = status === 'infeasible' ? Infinity : (bound ?? -Infinity);
    const plan = all.find(
      (other) =>
        other.instance === instance &&
        other.objective !== null &&
        other.objective + TOLERANCE * Math.abs(other.objective) < claim,
    );
    if (plan)
      throw new Error(
        `${instance}: the bound ${claim} of ${source} is over the plan ${plan.objective} of ${plan.source}`,
      );
  }
}
