import Table from 'cli-table3';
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
