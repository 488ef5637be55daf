// Finds a sheet's header, which may take two rows.

import { isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { HeaderReader } from './header.js';
import { headerRowOf, headerScore, KEYS, type Layout, meaningOfHeader, type Renamed } from './layout.js';
import { isPeriod } from './period-names.js';
import { asField } from './vocabulary.js';

export function layoutOf(given: Sheet, renamed: Renamed): Layout | undefined {
  const found = headerRowOf(given, (row) => headerScore(row, renamed));
  if (found === undefined) return undefined;
  const [above, header = [], below = []] = [found - 1, found, found + 1].map((row) => given.rows[row]);
  const joinings: [lower: number, joined: Row | undefined][] = [
    [found, withPeriodsBelow(above ?? [], header, renamed)],
    [found + 1, withPeriodsBelow(header, below, renamed) ?? withUnitsBelow(header, below, renamed)],
  ];
  const [lower, joined] = joinings.find(([, row]) => row) ?? [found];
  const sheet = joined ? given.withRows(given.rows.with(lower - 1, undefined).with(lower, joined)) : given;
  return new HeaderReader(sheet, lower, renamed).layout();
}

/** The periods stand in a second row, under one title such as `Demand`. */
function withPeriodsBelow(upper: Row, lower: Row, renamed: Renamed): Row | undefined {
  const item = upper.findIndex((cell) => meaningOfHeader(cell, renamed) === 'item');
  const first = lower.findIndex((cell) => !isBlank(cell));
  const isOneTitle = /^(demand|quantity|period)$/.test(meaningOfHeader(upper[first], renamed) ?? '');
  if (item < 0 || item >= first || !isOneTitle || !lower.every((cell) => isBlank(cell) || isPeriod(cell)))
    return undefined;
  if (!isBlank(upper[first + 1]) || isBlank(lower[first + 1])) return undefined;
  return Array.from(
    { length: Math.max(upper.length, lower.length) },
    (_, column) => (isBlank(lower[column]) ? upper : lower)[column],
  );
}

/** A second row has no label and no number, and gives the columns their units. */
function withUnitsBelow(upper: Row, lower: Row, renamed: Renamed): Row | undefined {
  const meanings = Array.from(upper, (cell) => meaningOfHeader(cell, renamed, upper));
  const units = Array.from(lower, (cell) => textOf(cell).replace(/^[([](.*)[)\]]$/, '$1'));
  const isUnit = (column: number): boolean =>
    asField(meanings[column]) !== undefined && /[\p{L}\p{Sc}%]/u.test(units[column] ?? '');
  const hasLabel = units.some(
    (text, column) => KEYS.includes(meanings[column] ?? '') && !/^(-|units?|unidades?)?$/i.test(text),
  );
  const hasValue = units.some((text) => /^\D{0,3}\d|^(unlimited|inf)/i.test(text));
  if (
    hasLabel ||
    hasValue ||
    !meanings.some((meaning) => KEYS.includes(meaning ?? '')) ||
    !meanings.some((_, column) => isUnit(column))
  )
    return undefined;
  // A mapped header must stay as it is, so its unit cannot be added. That row is then refused like any other with no label.
  if (upper.some((cell, column) => isUnit(column) && renamed.has(textOf(cell)))) return undefined;
  return Array.from(upper, (cell, column) => (isUnit(column) ? `${textOf(cell)} (${units[column]})` : cell));
}
