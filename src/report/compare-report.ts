import { type Comparison, nameOf, type Standing } from '../compare.js';
import type { Instance } from '../problem/instance.js';
import { briefDecimal, percent } from '../text/numbers.js';
import { printable } from '../text/printable.js';
import { Page } from './page.js';
import type { Terminal } from './terminal.js';

/** A comparison is read across, so off a terminal its table is not cut to fit. */
const PIPED_WIDTH = 160;

/** What `lotsize compare` prints. */
export function compareReport(instance: Instance, { results, skipped }: Comparison, terminal: Terminal): string {
  const page = new Page(instance, terminal.styled ? terminal : { ...terminal, width: PIPED_WIDTH });
  const head = ['Method', 'OBJ', 'Over best', 'Bound', 'LP bound', 'Seconds'];
  const notes = [
    ...results.flatMap((result) =>
      result.repair
        ? [`* The plan of ${nameOf(result)} ${result.repair}${result.objective === null ? '' : ', and was repaired'}.`]
        : [],
    ),
    ...results.flatMap((result) =>
      result.error === undefined ? [] : [`${nameOf(result)} has failed: ${printable(result.error)}.`],
    ),
    ...skipped.map((contender) => `Left out: ${nameOf(contender)} cannot handle ${contender.obstacles.join(', ')}.`),
  ];
  const table = page.table('Methods side by side', head, results.map(rowOf));
  return `${page.reading()}\n\n${[table, ...notes.map((note) => page.sentence(note))].join('\n')}\n`;
}

function rowOf(standing: Standing): string[] {
  const { status, repair, objective, distance, bound, lpBound, seconds } = standing;
  const figure = (value: number | null): string => (value === null ? '' : briefDecimal(value));
  return [
    `${nameOf(standing)}${repair ? ' *' : ''}`,
    objective === null ? status : figure(objective),
    distance === null ? '' : percent(distance),
    figure(bound),
    figure(lpBound),
    seconds.toFixed(3),
  ];
}
