import { contenderName, type MethodComparison, type Standing } from '../../analysis/compare.js';
import { briefDecimal, percent } from '../../base/text/numbers.js';
import { printable } from '../../base/text/printable.js';
import type { Problem } from '../../model/problem.js';
import { Page } from './page.js';
import type { Terminal } from './terminal.js';

/** A comparison is read across, so off a terminal its table is not cut to fit. */
const PIPED_WIDTH = 160;

/** What `lotsize compare` prints. */
export function compareReport(problem: Problem, { results, skipped }: MethodComparison, terminal: Terminal): string {
  const page = new Page(problem, terminal.styled ? terminal : { ...terminal, width: PIPED_WIDTH });
  const head = ['Method', 'OBJ', 'Over best', 'Bound', 'LP bound', 'Seconds'];
  const notes = [
    ...results.flatMap((result) =>
      result.repair
        ? [
            `* The plan of ${contenderName(result)} ${result.repair}${result.objective === null ? '' : ', and was repaired'}.`,
          ]
        : [],
    ),
    ...results.flatMap((result) =>
      result.error === undefined ? [] : [`${contenderName(result)} has failed: ${printable(result.error)}.`],
    ),
    ...skipped.map(
      (contender) => `Left out: ${contenderName(contender)} cannot handle ${contender.obstacles.join(', ')}.`,
    ),
  ];
  const table = page.table('Methods side by side', head, results.map(rowOf));
  return `${page.reading()}\n\n${[table, ...notes.map((note) => page.sentence(note))].join('\n')}\n`;
}

function rowOf(standing: Standing): string[] {
  const { status, repair, objective, distance, bound, lpBound, seconds } = standing;
  const figure = (value: number | null): string => (value === null ? '' : briefDecimal(value));
  return [
    `${contenderName(standing)}${repair ? ' *' : ''}`,
    objective === null ? status : figure(objective),
    distance === null ? '' : percent(distance),
    figure(bound),
    figure(lpBound),
    seconds.toFixed(3),
  ];
}
