// Sheets say in words that machines are alternatives, that setups are kept, and which item a machine starts with.

import { inWords } from '../../base/text/words.js';
import { FIELDS, type TableField } from '../../model/fields.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { labelIn } from './labels.js';
import { headerRowOf, headerScore, meaningOfHeader, type Renamed, repeatsHeader } from './layout.js';
import type { SheetPlace } from './places.js';
import { asField, meaningOfWord, withoutAccents } from './vocabulary.js';

const ALTERNATIVES = /alternativ|alternate|eligib|elegive/i;
const FLAG_COLUMN = /^(is |e )?alternativ[aeo]s?\??$/i;
const [YES, NO] = [/^(yes|y|true|on|sim|s|verdadeiro|x)$/i, /^(no|n|false|off|nao|falso)$/i];
const NO_SETUP = /^(none|-|nenhum|nenhuma)$/i;

/** Rewrites those words as headers and numbers that the reader of tables knows. */
export class ShopWords {
  hasMachines: boolean;
  /** The cells that name an initial setup. Each stands in its sheet as its number from 1 in this list. */
  readonly initialSetups: (SheetPlace & { readonly label: string })[] = [];

  constructor(private readonly renamed: Renamed) {
    this.hasMachines = [...renamed.values()].includes('Machines');
  }

  rewritten(given: Sheet): Sheet {
    const sheet = this.withMachines(this.withSettings(given));
    const headerRow = headerRowOf(sheet, (row) => headerScore(row, this.renamed));
    const fields = Array.from(sheet.rows[headerRow ?? -1] ?? [], (cell) => this.fieldIn(cell));
    if (headerRow === undefined || !fields.some(Boolean)) return sheet;
    const isData = (cells: Row | undefined, row: number): cells is Row =>
      cells !== undefined && row > headerRow && !repeatsHeader(sheet, headerRow, cells);
    return sheet.withRows(
      sheet.rows.map((cells, row) =>
        isData(cells, row)
          ? cells.map((cell, column) =>
              fields[column] ? this.numberFor(fields[column], { sheet, row, column }) : cell,
            )
          : cells,
      ),
    );
  }

  private fieldIn(cell: Cell): TableField | undefined {
    const field = typeof cell === 'string' ? asField(meaningOfHeader(cell, this.renamed)) : undefined;
    return field && FIELDS[field].isOfSequences && FIELDS[field].axes.length === 1 ? field : undefined;
  }

  /** In rows such as `initial setup, cola`. */
  private withSettings(sheet: Sheet): Sheet {
    let rows = sheet.rows;
    sheet.rows.forEach((cells = [], row) => {
      const name = cells.findIndex((cell) => !isBlank(cell));
      const column = cells.findLastIndex((cell) => !isBlank(cell));
      const field = column > name && cells.slice(name + 1, column).every(isBlank) && this.fieldIn(cells[name]);
      if (field) rows = rows.with(row, cells.with(column, this.numberFor(field, { sheet, row, column })));
    });
    return rows === sheet.rows ? sheet : sheet.withRows(rows);
  }

  private numberFor(field: TableField, place: SheetPlace): Cell {
    const cell = place.sheet.value(place.row, place.column);
    const text = withoutAccents(textOf(cell));
    if (field === 'setupCarryOver') return YES.test(text) ? 1 : NO.test(text) ? 0 : cell;
    if (isBlank(cell)) return undefined;
    const label = labelIn(cell);
    return (
      1 + this.initialSetups.findIndex((known) => known.label === label) || this.initialSetups.push({ ...place, label })
    );
  }

  /** In a table of alternatives, a cost is that of the machine. */
  private withMachines(sheet: Sheet): Sheet {
    const plainTitleOf = (cell: Cell): Cell => (this.isAlternativesHeader(cell) ? 'machine' : cell);
    const row = headerRowOf(sheet, (cells) => headerScore(cells.map(plainTitleOf), this.renamed));
    const titles = sheet.rows[row ?? -1] ?? [];
    const meanings = Array.from(titles, (cell) => meaningOfHeader(cell, this.renamed, titles));
    const column = titles.findIndex((cell) => this.isAlternativesHeader(cell));
    const isFlag = column >= 0 && meanings.includes('resource');
    const isMapped = titles.some((cell) => this.renamed.get(textOf(cell)) === 'Machines');
    const saysSo =
      column >= 0 || (meanings.includes('resource') && (isMapped || ALTERNATIVES.test(withoutAccents(sheet.title))));
    if (row === undefined || !saysSo) return sheet;
    if (isFlag) requireAllAlternatives(sheet, row, column);
    this.hasMachines = true;
    const isOfMachine = (own: number): boolean =>
      meanings.includes('item') &&
      /^(setup|unit)Cost$/.test(meanings[own] ?? '') &&
      !this.renamed.has(textOf(titles[own]));
    const header = titles.map((cell, own) => {
      if (own === column) return isFlag ? `note (${textOf(cell)})` : 'machine';
      return isOfMachine(own) ? `machine ${inWords(meanings[own] ?? '')} ${/[([].*/.exec(textOf(cell)) ?? ''}` : cell;
    });
    return sheet.withRows(sheet.rows.with(row, header));
  }

  private isAlternativesHeader(cell: Cell): boolean {
    const text = withoutAccents(textOf(cell));
    if (this.renamed.has(textOf(cell)) || !ALTERNATIVES.test(text)) return false;
    return (
      FLAG_COLUMN.test(text) ||
      meaningOfWord(text.replace(/(alternativ|alternat|eligib|elegive)[a-z]*/i, '').replace(/s\s*$/, '')) === 'resource'
    );
  }
}

/** The label in a cell that means no item. */
export function meansNoSetup(label: string): boolean {
  return NO_SETUP.test(label);
}

function requireAllAlternatives(sheet: Sheet, headerRow: number, column: number): void {
  const row = sheet.rows.findIndex((cells, own) => own > headerRow && NO.test(withoutAccents(textOf(cells?.[column]))));
  if (row >= 0)
    throw sheet.error(
      row,
      column,
      'the machines of an instance are either all alternatives or all needed',
      'If they are all needed, delete this column.',
    );
}
