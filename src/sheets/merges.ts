import { type Area, MAX_COLUMNS } from './addresses.js';
import { type Cell, isBlank, type Sheet } from './sheet.js';

/**
 * Below a header, a merged cell's value holds in every row that it spans, and a number in every column too. Text across
 * columns is a title, and a row with nothing of its own is only the lower half of a tall one.
 */
export function withMergesFilled(sheet: Sheet, headerRow: number): { sheet: Sheet; filled: Area[] } {
  const filled: Area[] = [];
  if (sheet.looks.merges.length === 0) return { sheet, filled };
  const rows = sheet.rows.map((cells): Cell[] | undefined => cells?.slice());
  const percents = new Set(sheet.looks.percents);
  const headerWidth = sheet.rows[headerRow]?.length ?? 0;
  for (const area of sheet.looks.merges) {
    const value = sheet.rows[area.row]?.[area.column];
    if (area.row <= headerRow || isBlank(value)) continue;
    const end = Math.min(headerWidth, area.column + (typeof value === 'number' ? area.width : 1));
    for (let row = area.row; row < Math.min(rows.length, area.row + area.height); row++) {
      const cells = sheet.rows[row]?.some((cell) => !isBlank(cell)) ? rows[row] : undefined;
      for (let column = row === area.row ? area.column + 1 : area.column; cells && column < end; column++) {
        cells[column] = value;
        if (sheet.isPercent(area.row, area.column)) percents.add(row * MAX_COLUMNS + column);
        if (filled.at(-1) !== area) filled.push(area);
      }
    }
  }
  return { sheet: sheet.withRows(rows, { ...sheet.looks, percents }), filled };
}
