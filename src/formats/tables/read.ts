import { InputError } from '../../base/errors.js';
import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { listed, printable } from '../../base/text/printable.js';
import { capitalised } from '../../base/text/words.js';
import { type Problem, withRemarks } from '../../model/problem.js';
import { NumberReader } from '../../sheets/numbers.js';
import { isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { mappedMeanings, type Naming } from '../dat/names.js';
import { assemble } from './assemble.js';
import { groupingOf } from './buckets.js';
import { Findings } from './collection.js';
import type { Given } from './given.js';
import { layoutOf } from './header-rows.js';
import { type Layout, OTHER_HEADERS, type Renamed } from './layout.js';
import { type PeriodName, periodIn } from './period-names.js';
import type { SheetPlace } from './places.js';
import { RowReader, readSetting } from './rows.js';
import { ShopSheets } from './shop-sheets.js';
import type { Bucket } from './spans.js';
import { meaningOfWord, titleOf } from './vocabulary.js';

export const NO_HEADER =
  'no header was found: one row must name the columns, such as item, setup cost, holding cost, 1, 2, 3';

/** The tables of an instance. `format` is for the first note, and `skipped` names the hidden sheets. */
export interface Tables {
  readonly file: string;
  readonly format: string;
  readonly sheets: readonly Sheet[];
  readonly skipped?: readonly string[];
}

export function readTables(
  { file, format, sheets, skipped = [] }: Tables,
  { map, overrides, bucket }: Naming & { readonly bucket?: Bucket },
): Problem {
  const renamed = mappedMeanings(map);
  const shop = new ShopSheets(sheets, renamed, overrides);
  const found = new Map(shop.sheets.map((sheet) => [sheet, layoutOf(sheet, renamed)]));
  const all = [...found.values()].filter((layout) => layout !== undefined);
  if (all.length === 0) throw new InputError(printable(`${file}: ${NO_HEADER}`));
  requireMappedNames(file, found, renamed, shop.givens);
  const rivals = rivalsOfDemand(all);
  const layouts = all.filter((layout) => !rivals.includes(layout));
  const collection = new Findings(
    renamed,
    overrides,
    bucket ? groupingOf(bucket, layouts.flatMap(periodsIn)) : (name) => name,
  );
  for (const [sheet, layout] of found) {
    if (!layout) readSettings(sheet, collection);
    else if (layouts.includes(layout)) new RowReader(layout, collection).read();
  }
  const hidden = skipped.length > 0 ? [`hidden sheets are not read unless --sheet names them: ${listed(skipped)}`] : [];
  const problem = assemble(
    file,
    collection,
    shop,
    bucket,
    hidden.map((text) => `${capitalised(text)}.`),
  );

  const fields = new Set(
    [...collection.givens, ...shop.givens].filter(({ isEmpty }) => !isEmpty).map(({ field }) => titleOf(field)),
  );
  const [remarks, unknown] = [layouts.flatMap(({ remarks }) => remarks), layouts.flatMap(({ unknown }) => unknown)];
  const notes: Remark[] = [
    { kind: 'format', text: `Read as ${format}: ${[...fields].join(', ')}` },
    ...(shop.hasMachines ? [noteOf('the machines are alternatives: a lot needs just one')] : []),
    ...hidden.map(noteOf),
    ...rivals.map(({ sheet }) => noteOf(`${sheet.description} is not read, since another is named for the demand`)),
    ...(remarks.length > 0 ? [noteOf(`these columns are not read: ${listed(remarks)}`)] : []),
    ...(unknown.length > 0 ? [warningOf(`ignored, as --map gives them no meaning: ${listed(unknown)}`)] : []),
  ];
  return withRemarks(problem, [...notes, ...layouts.flatMap((layout) => layout.notes), ...collection.notes]);
}

/** Beside a sheet that is named for the demand, another table of bare quantities is something else, such as past sales. */
function rivalsOfDemand(layouts: readonly Layout[]): Layout[] {
  const ofDemand = layouts.filter(({ subject, values }) => subject === 'demand' && values.some(({ field }) => !field));
  const isBare = ({ isTitled, values }: Layout): boolean => !isTitled && values.every(({ field }) => !field);
  return ofDemand.some(({ isTitled }) => isTitled) ? ofDemand.filter(isBare) : [];
}

/** A mapped name is a header, a sheet's title or the start of a row. */
function requireMappedNames(
  file: string,
  layouts: ReadonlyMap<Sheet, Layout | undefined>,
  renamed: Renamed,
  others: readonly Given[],
): void {
  for (const [theirs, meaning] of renamed) {
    const isIn = (cells: Row = []): boolean => cells.some((cell) => textOf(cell) === theirs);
    const hasIt = ([sheet, layout]: [Sheet, Layout | undefined]): boolean =>
      sheet.title === theirs ||
      isIn(layout?.sheet.rows[layout.headerRow]) ||
      sheet.rows.some((cells) => isIn(cells?.slice(0, 2)));
    if (theirs === OTHER_HEADERS || [...layouts].some(hasIt) || others.some(({ title }) => title === theirs)) continue;
    throw new InputError(printable(`${file}: --map reads ${meaning} from "${theirs}", but there is no such column`));
  }
}

/** Each different period of a table, with the first cell that names it. Text that is no period is left out. */
function periodsIn({ sheet, headerRow, keys, values }: Layout): (PeriodName & SheetPlace)[] {
  const periods = values.flatMap(({ column, period }) => (period ? { ...period, sheet, row: headerRow, column } : []));
  const { period: column } = keys;
  if (column === undefined) return periods;
  const firstRows = new Map<string, number>();
  sheet.rows.forEach((cells, row) => {
    const text = textOf(cells?.[column]);
    if (row > headerRow && !firstRows.has(text)) firstRows.set(text, row);
  });
  const named = Array.from(firstRows, ([text, row]) => ({ ...periodIn(text), sheet, row, column }));
  return named.filter(({ readings }) => Object.keys(readings).some((scheme) => scheme !== 'number'));
}

/** Of a sheet with no header. */
function readSettings(sheet: Sheet, collection: Findings): void {
  const numbers = new NumberReader(sheet, 0, [1, 2, 3]);
  const rows = [...sheet.rows.keys()].filter((row) => sheet.rows[row]?.some((cell) => !isBlank(cell)));
  const unread = rows.filter((row) => !readSetting(sheet, row, numbers, collection));
  if (unread.length === 0) return;
  const hasSettings = unread.length < rows.length;
  const meaning = meaningOfWord(sheet.title);
  if (meaning && meaning !== 'remark' && !hasSettings) throw sheet.error(unread[0], 0, NO_HEADER);
  const what = hasSettings ? 'only its rows with a data name and a number are read' : 'it is not read';
  collection.notes.push(warningOf(`${sheet.description} has no header, so ${what}`));
}
