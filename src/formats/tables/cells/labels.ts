// A label that a table would change or take for something else is written after an apostrophe, as in a spreadsheet.

import { inWords } from '../../../base/text/words.js';
import type { TableField } from '../../../model/fields.js';
import { type Cell, textOf } from '../../../sheets/sheet.js';
import { asField, isFirstWord, meaningOfWord } from './vocabulary.js';

const FORMULA_START = /^[-=+@\uff1d\uff0b\uff0d\uff20]/;

/** The fields of format version 1. Its files mark an item that has one of their names, and no other. */
const RESERVED_FIELDS =
  /^(demand(StdDev)?|forecast|(setup|holding|unit|overtime|backlog)Cost|capacity|(unit|setup|lead)Time|maxOvertime|bom|(initial|final|safety|max)Stock|decay|(min|max)Lot|batchSize|serviceLevel)$/;

/** Whether a row that starts with this name of a field is never an item's. */
export function outranksItems(field: TableField, cell: Cell): boolean {
  return RESERVED_FIELDS.test(field) && (textOf(cell) === 'CAP' || isFirstWord(textOf(cell)));
}

/** The cell that holds a label. */
export function labelCell(label: string): string | number {
  if (/^[1-9]\d{0,8}$/.test(label)) return Number(label);
  return isFragile(label) ? `'${label}` : label;
}

export function labelIn(cell: Cell): string {
  return (typeof cell === 'string' && isMarked(cell) ? cell.slice(1) : textOf(cell)).normalize();
}

/** The field that a row holds in place of an item, such as the capacity. */
export function rowFieldIn(cell: Cell): TableField | undefined {
  if (typeof cell !== 'string' || isMarked(cell)) return undefined;
  return cell.trim() === 'CAP' ? 'capacity' : asField(meaningOfWord(cell));
}

/** `Total` is certain to mean a row of sums, and `Total cups` may. */
export function totalIn(cell: Cell): 'certain' | 'possible' | undefined {
  if (typeof cell !== 'string' || isMarked(cell) || !/total|totais|\bsum\b|\bsoma\b/i.test(cell)) return undefined;
  if (hasPeriodPrefix(cell)) return undefined;
  return meaningOfWord(cell) === 'total' ? 'certain' : 'possible';
}

export function hasPeriodPrefix(text: string): boolean {
  return /^\s*per[ií]odo?:\s*\S/i.test(text);
}

function isMarked(cell: string): boolean {
  return cell.startsWith("'") && needsMark(cell.slice(1));
}

/** In delimited text a formula gets its apostrophe from the writer. */
function needsMark(label: string): boolean {
  return FORMULA_START.test(label) || isFragile(label);
}

function isFragile(label: string): boolean {
  const bare = label.replace(/^'+/, '');
  if (bare !== label && FORMULA_START.test(bare)) return true;
  return bare === '' || bare !== bare.trim() || rowFieldIn(bare) !== undefined || totalIn(bare) !== undefined;
}

/** `setup cost`, for `setupCost`. */
export function titleOf(field: TableField): string {
  return field === 'bom' ? 'BOM' : inWords(field);
}
