import { InputError } from '../../base/errors.js';
import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { printable, shortened } from '../../base/text/printable.js';
import { FIELDS, TABLE_FIELDS } from '../../model/fields.js';
import type { Instance } from '../../model/instance.js';
import { NumberReader } from '../../sheets/numbers.js';
import { isBlank, type Sheet, textOf } from '../../sheets/sheet.js';
import { listed } from '../dat/bindings.js';
import { assemble } from './assemble.js';
import { addressOf, cellError, Findings, type SheetPlace } from './collection.js';
import { type Layout, layoutOf, type Renamed } from './layout.js';
import { RowReader, readSetting } from './rows.js';
import { meaningOfWord, titleOf } from './vocabulary.js';

export const NO_HEADER =
  'no header was found: one row must name the columns, such as item, setup cost, holding cost, 1, 2, 3';

const TIME_UNITS: readonly RegExp[] = [/[([]\s*(s|se[cg]\w*)\b/i, /[([]\s*min/i, /[([]\s*(h|hrs?|hours?|horas?)\b/i];

/** Reads an instance from a table, or from a workbook's tables. `format` is for the first note. */
export function readTables(file: string, format: string, sheets: readonly Sheet[], renamed: Renamed): Instance {
  const collection = new Findings();
  const layouts = sheets.flatMap((sheet) => readSheet(sheet, renamed, collection) ?? []);
  if (layouts.length === 0) throw new InputError(printable(`${file}: ${NO_HEADER}`));
  const headers = new Set(layouts.flatMap(({ sheet, headerRow }) => sheet.rows[headerRow]?.map(textOf) ?? []));
  for (const [theirs, meaning] of renamed) {
    if (headers.has(theirs)) continue;
    throw new InputError(printable(`${file}: --map reads ${meaning} from "${theirs}", but there is no such column`));
  }
  refuseMixedTimeUnits(collection);
  const instance = assemble(file, collection);

  const fields = [...collection.fields.keys()].filter((field) => field in instance).map(titleOf);
  const [remarks, unknown] = [layouts.flatMap(({ remarks }) => remarks), layouts.flatMap(({ unknown }) => unknown)];
  const notes: Remark[] = [
    { kind: 'format', text: `Read as ${format}: ${fields.join(', ')}` },
    ...(remarks.length > 0 ? [noteOf(`these columns are not read: ${listed(remarks)}`)] : []),
    ...(unknown.length > 0 ? [warningOf(`ignored, as --map gives them no meaning: ${listed(unknown)}`)] : []),
  ];
  return { ...instance, remarks: [...notes, ...collection.notes] };
}

function readSheet(sheet: Sheet, renamed: Renamed, collection: Findings): Layout | undefined {
  const layout = layoutOf(sheet, renamed);
  if (layout) {
    new RowReader(layout, collection).read();
    return layout;
  }
  const numbers = new NumberReader(sheet, 0, [1, 2, 3]);
  const rows = [...sheet.rows.keys()].filter((row) => sheet.rows[row]?.some((cell) => !isBlank(cell)));
  const [unread] = rows.filter((row) => !readSetting(sheet, row, numbers, collection));
  if (unread === undefined) return undefined;
  const meaning = meaningOfWord(sheet.name ?? '');
  const hasSettings = [...collection.fields.values()].some(({ origin }) => origin.sheet === sheet);
  if (meaning && meaning !== 'remark' && !hasSettings) throw sheet.error(unread, 0, NO_HEADER);
  const what = hasSettings ? 'only its rows with a data name and a number are read' : 'it is not read';
  collection.notes.push(warningOf(`sheet "${shortened(sheet.name ?? '')}" has no header, so ${what}`));
  return undefined;
}

/** Units are otherwise ignored, but `setup time (min)` beside `capacity (h)` would be a misreading. */
function refuseMixedTimeUnits({ fields }: Findings): void {
  const unitAt = ({ sheet, row, column }: SheetPlace): number =>
    TIME_UNITS.findIndex((unit) => unit.test(sheet.text(row, column)));
  const [first, ...others] = TABLE_FIELDS.filter((field) => FIELDS[field].unit === 'time')
    .flatMap((field) => fields.get(field)?.origin ?? [])
    .filter((origin) => unitAt(origin) >= 0);
  const odd = others.find((origin) => unitAt(origin) !== unitAt(first));
  if (odd)
    throw cellError(odd, `this is in another unit of time than ${addressOf(first)}: give every time in the same one`);
}
