// Finds a sheet's header, which may take two rows.

import { FIRST_ROWS } from '../../../sheets/delimited.js';
import { type Cell, isBlank, type Row, type Sheet, textOf } from '../../../sheets/sheet.js';
import { fieldOf, PAPER_NAMES } from '../../dat/names.js';
import { filledColumns, headerRowOf, letterOf } from '../cells/headers.js';
import { hasPeriodPrefix, rowFieldIn } from '../cells/labels.js';
import { asField, type HeaderMeaning, meaningOfWord } from '../cells/vocabulary.js';
import { isPeriod } from '../periods/period-names.js';
import type { TableReading } from '../reading/reading.js';
import type { Wishes } from './wishes.js';

/** What a cell would mean as a header. */
export type MeaningOf = (cell: Cell) => HeaderMeaning | undefined;

const KEYS = /^(item|period|resource|line|parent|component|operation)$/;

export function meaningOfHeader(cell: Cell): HeaderMeaning | undefined {
  const text = textOf(cell);
  const paperName = text === 'T' || text === 'R' ? undefined : PAPER_NAMES.get(text);
  return paperName ? asField(fieldOf(paperName)) : hasPeriodPrefix(text) ? undefined : meaningOfWord(text);
}

export function meaningsIn(sheet: Sheet, wishes: Wishes): MeaningOf {
  return (cell) => wishes.roleFor(sheet, textOf(cell)) ?? meaningOfHeader(cell);
}

/** 0 for a row that cannot be a header. */
export function headerScore(row: Row, meaningOf: MeaningOf): number {
  const cells = row.filter((cell) => !isBlank(cell));
  if (cells.length < 2) return 0;
  const meanings = cells.map(meaningOf).filter((meaning) => meaning !== undefined);
  const isWords = (cell: Cell): boolean => typeof cell === 'string' && !/^[\s\d.,%-]+$/.test(cell);
  const isNamed =
    meanings.length >= 2 &&
    cells.every(isWords) &&
    meanings.some((meaning) => /^(family|from|order|version|supplier|site|customer)$/.test(meaning));
  const hasKey = isNamed || meanings.some((meaning) => KEYS.test(meaning));
  if (!(hasKey || meanings.filter(asField).length >= 2 || isBlank(row[0])))
    return Number(!meanings.some(asField) && endsInPeriods(cells));
  const periods = new Set(cells.filter(isPeriod));
  // A later row may have more of the words as its labels, but it does not outrank a header that is wholly understood, or all words.
  const isPlain = meanings.length + periods.size >= cells.length || (meanings.length > 2 && cells.every(isWords));
  if (hasKey && cells.length > 2 && isPlain) return Number.MAX_SAFE_INTEGER;
  return hasKey || meanings.length >= 2 || periods.size === cells.length ? 2 * meanings.length + periods.size : 0;
}

/** Unknown words, and then what cannot be an item's demand: 1, 2, 3 and so on, or periods in words. */
function endsInPeriods(cells: Row): boolean {
  const first = cells.findIndex(isPeriod);
  const periods = cells.slice(first).filter((cell) => meaningOfWord(textOf(cell)) !== 'total');
  const isInTurn = (cell: Cell, place: number): boolean => textOf(cell) === String(place + 1);
  const isInWords = (cell: Cell): boolean => isPeriod(cell) && !/^[\d.,]+$/.test(textOf(cell));
  return first > 0 && periods.length >= 2 && ((first === 1 && periods.every(isInTurn)) || periods.every(isInWords));
}

/** `row` counts from 0, and is -1 if there is no header. */
export function headerOf(sheet: Sheet, wishes: Wishes): { row: number; subheader?: TableReading['subheader'] } {
  const meaningOf = meaningsIn(sheet, wishes);
  const best = recordRowOf(
    sheet,
    headerRowOf(sheet, (cells) => headerScore(cells, meaningOf)),
  );
  const found = best ?? plainHeaderOf(sheet, meaningOf);
  const [above = [], header = [], below = []] = [-1, 0, 1].map((step) => sheet.rows[(found ?? 0) + step]);
  // A user who names columns by their letters has a table with no header, unless some word shows one.
  const isByLetter = header.some((_, column) => wishes.roleFor(sheet, '', letterOf(column)));
  const hasWord = header.some((cell) => textOf(cell).length > 2 && meaningOf(cell) !== undefined);
  if (found === undefined || (isByLetter && !hasWord && header.some((cell) => /^[\d.]+$/.test(textOf(cell)))))
    return { row: -1 };
  if (hasPeriodsBelow(above, header, meaningOf)) return { row: found - 1, subheader: 'periods' };
  return {
    row: found,
    subheader: hasPeriodsBelow(header, below, meaningOf)
      ? 'periods'
      : hasUnitsBelow(header, below, meaningOf)
        ? 'units'
        : undefined,
  };
}

/** An MRP record starts with any word and its periods, and goes on with the gross requirements. */
function recordRowOf({ rows }: Sheet, found: number | undefined): number | undefined {
  const startsRecord = (cells: Row | undefined, row: number): boolean => {
    const [, ...rest] = cells?.filter((cell) => !isBlank(cell)) ?? [];
    return (
      rest.length >= 2 && rest.every(isPeriod) && !rowFieldIn(cells?.[0]) && rowFieldIn(rows[row + 1]?.[0]) === 'demand'
    );
  };
  const row = found === undefined ? rows.slice(0, FIRST_ROWS).findIndex(startsRecord) : -1;
  return row < 0 ? found : row;
}

/** One of several tables may have a header in which no word is known: a first row of words, above figures. */
function plainHeaderOf({ rows, title }: Sheet, meaningOf: MeaningOf): number | undefined {
  const first = rows.findIndex((cells) => cells && filledColumns(cells).length > 1);
  const [cells = [], next = []] = [rows[first], rows[first + 1]];
  const isFigure = (cell: Cell): boolean => /^[-+\d.,:% ]+$/.test(textOf(cell));
  const hasSettings = rows.slice(0, FIRST_ROWS).some((own) => own && asField(meaningOf(own[0])));
  return title !== '' && first >= 0 && !hasSettings && !cells.some(isFigure) && next.some(isFigure) ? first : undefined;
}

/** The periods stand in a second row, under one title such as `Demand`. */
function hasPeriodsBelow(upper: Row, lower: Row, meaningOf: MeaningOf): boolean {
  const item = upper.findIndex((cell) => meaningOf(cell) === 'item');
  const first = lower.findIndex((cell) => !isBlank(cell));
  if (item < 0 || item >= first || !/^(demand|forecast|quantity|period)$/.test(meaningOf(upper[first]) ?? ''))
    return false;
  return (
    lower.every((cell) => isBlank(cell) || isPeriod(cell)) && isBlank(upper[first + 1]) && !isBlank(lower[first + 1])
  );
}

/** A second row has no label and no number, and gives the columns their units. */
function hasUnitsBelow(upper: Row, lower: Row, meaningOf: MeaningOf): boolean {
  const meanings = Array.from(upper, meaningOf);
  const units = Array.from(lower, (cell) => textOf(cell).replace(/^[([](.*)[)\]]$/, '$1'));
  const isKey = (column: number): boolean => KEYS.test(meanings[column] ?? '');
  const hasLabel = units.some((text, column) => isKey(column) && !/^(-|units?|unidades?)?$/i.test(text));
  const hasValue = units.some((text) => /^\D{0,3}\d|^(unlimited|inf)/i.test(text));
  const hasUnit = meanings.some((meaning, column) => asField(meaning) && /[\p{L}\p{Sc}%]/u.test(units[column] ?? ''));
  return !hasLabel && !hasValue && hasUnit && meanings.some((_, column) => isKey(column));
}
