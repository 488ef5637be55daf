import Table from 'cli-table3';
import { largest, sum } from '../../base/arrays.js';
import { shortened } from '../../base/text/printable.js';
import { entryText, isFigure, type TitledList } from '../lists/list.js';
import type { Terminal } from './terminal.js';

const ASCII_BORDERS = {
  ...{ top: '-', 'top-mid': '+', 'top-left': '+', 'top-right': '+' },
  ...{ bottom: '-', 'bottom-mid': '+', 'bottom-left': '+', 'bottom-right': '+' },
  ...{ mid: '-', 'mid-mid': '+', 'left-mid': '+', 'right-mid': '+' },
  ...{ left: '|', middle: '|', right: '|' },
};
/** A border and two blanks. */
const CELL_OVERHEAD = 3;
/** cli-table3's layout takes time that grows faster than its rows, so a long table is cut into pages. */
const ROWS_PER_PAGE = 60;
/** A date still fits. */
const LEAST_TEXT_WIDTH = 10;

/**
 * A table with labels in its first column and numbers in the rest.
 * Columns that do not fit the terminal continue in another table below, under the same labels.
 */
export function table(head: readonly string[], rows: readonly (readonly string[])[], terminal: Terminal): string {
  const pages: string[] = [];
  for (let first = 0; first < rows.length; first += ROWS_PER_PAGE) {
    const page = [head, ...rows.slice(first, first + ROWS_PER_PAGE)];
    for (const columns of columnGroups(page, terminal.width)) {
      pages.push(
        drawn(
          page.map((row) => columns.map((column) => row[column])),
          terminal,
        ),
      );
    }
  }
  return pages.join('\n');
}

function columnGroups(rows: readonly (readonly string[])[], width: number): number[][] {
  const widths = rows[0].map((_, column) => CELL_OVERHEAD + Math.max(...rows.map((row) => widthAtMost(row[column]))));
  const groups: number[][] = [];
  let used = Infinity;
  for (let column = 1; column < widths.length; column++) {
    if (used + widths[column] > width) {
      groups.push([0]);
      used = 1 + widths[0];
    }
    groups[groups.length - 1].push(column);
    used += widths[column];
  }
  return groups;
}

/** A list with no borders. Where it is too wide for the terminal, its longest texts are cut. */
export function columnsOf({ head, rows }: TitledList, { width, paint }: Terminal): string {
  const isRight = head.map((_, column) => rows.some((row) => isFigure(row[column])));
  const texts = [head, ...rows].map((row) => row.map((entry) => shortened(entryText(entry), width)));
  const widths = head.map((_, column) => largest(texts.map((row) => widthAtMost(row[column]))));
  for (let excess = sum(widths) + 2 * widths.length - width; excess > 0; excess--) {
    const ofText = widths.map((own, column) => (isRight[column] ? 0 : own));
    if (largest(ofText) > LEAST_TEXT_WIDTH) widths[ofText.indexOf(largest(ofText))]--;
  }
  const fitted = (text: string, column: number): string => {
    const cut = shortened(text, widths[column]);
    const blanks = ' '.repeat(Math.max(0, widths[column] - widthAtMost(cut)));
    return isRight[column] ? blanks + cut : cut + blanks;
  };
  const [titles, ...lines] = texts.map((row) => `  ${row.map(fitted).join('  ')}`.trimEnd());
  return [paint.bold(titles), ...lines].join('\n');
}

/** East Asian characters and emoji take two columns. */
function widthAtMost(text: string): number {
  return text.length + (text.match(/[\u1100-\u115f\u2300-\ud7ff\uf900-\uffff]/g)?.length ?? 0);
}

function drawn([head, ...rows]: string[][], { styled, paint }: Terminal): string {
  const drawing = new Table({
    head: head.map((title) => paint.bold(title)),
    colAligns: head.map((_, column) => (column === 0 ? 'left' : 'right')),
    chars: styled ? {} : ASCII_BORDERS,
    style: { head: [], border: [], compact: true },
  });
  drawing.push(...rows);
  return drawing.toString();
}
