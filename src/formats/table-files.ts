// Finds the tables in files: delimited text, workbooks, and several of them together.

import { basename } from 'node:path';
import { InputError } from '../base/errors.js';
import type { InputFile } from '../base/files/input-files.js';
import { warningOf } from '../base/remarks.js';
import { decodeText } from '../base/text/decode.js';
import { listed, printable, shortened } from '../base/text/printable.js';
import { isSameWord } from '../base/text/words.js';
import { readDelimited, separatorOf } from '../sheets/delimited.js';
import { holdsUnsplitLines, rejoined } from '../sheets/rejoin.js';
import { type Row, Sheet } from '../sheets/sheet.js';
import { looksLikeWorkbook } from '../sheets/xlsx/archive.js';
import { type Tab, Workbook } from '../sheets/xlsx/workbook.js';
import { looksLikeDat } from './dat/read.js';
import { looksLikeJson } from './json/parse.js';
import type { ReadSettings } from './read-options.js';
import { headerRowOf } from './tables/cells/headers.js';
import { rowFieldIn } from './tables/cells/labels.js';
import { changeoverScore } from './tables/propose/changeovers.js';
import { headerScore, meaningsIn } from './tables/propose/header-row.js';
import { NO_HEADER } from './tables/propose/kinds.js';
import { Wishes } from './tables/propose/wishes.js';
import type { Sheets } from './tables/read.js';

export function textOfFile(name: string, content: string | Uint8Array): string {
  const text = typeof content === 'string' ? content : decodeText(content);
  if (text.slice(0, 1000).includes('\0'))
    throw new InputError(printable(`${name}: this is not a text file or a workbook`));
  return text;
}

/** Undefined if no row looks like a header, unless it `isSurely` a table. */
export function tableIn(name: string, text: string, settings: ReadSettings, isSurely: boolean): Sheet | undefined {
  const meaningOf = meaningsIn(new Sheet(name, undefined, []), new Wishes(settings));
  const otherScore = (row: Row): number =>
    Number(row.length > 1 && rowFieldIn(row[0]) !== undefined) || changeoverScore(row, basename(name));
  const separator =
    separatorOf(text, (row) => headerScore(row, meaningOf) || (isSurely ? otherScore(row) : 0)) ??
    (isSurely ? (separatorOf(text, (row) => row.length - 1) ?? ',') : undefined);
  return separator === undefined ? undefined : readDelimited(name, text, separator);
}

export function sheetsOfWorkbook(name: string, bytes: Uint8Array, settings: ReadSettings): Sheets {
  const { sheets, hidden } = chosenSheets([new Workbook(name, bytes)], settings, name);
  const meaningOf = meaningsIn(sheets[0], new Wishes(settings));
  if (
    sheets.length > 1 ||
    headerRowOf(sheets[0], (row) => headerScore(row, meaningOf)) !== undefined ||
    !holdsUnsplitLines(sheets[0])
  )
    return { file: name, format: 'a workbook', sheets, hidden };
  const sheet = tableIn(name, rejoined(sheets[0]), settings, false);
  if (!sheet) throw new InputError(printable(`${name}: ${NO_HEADER}`));
  const remarks = [warningOf('the sheet holds whole lines of a text file, and they were split again')];
  return { file: name, format: 'a table', sheets: [sheet], hidden, remarks };
}

/** Files that are one instance, as the sheets of a workbook are. */
export function sheetsOfSeveral(inputs: readonly InputFile[], settings: ReadSettings): Sheets {
  const file =
    inputs.length > 3
      ? `${inputs[0].name} and ${inputs.length - 1} more files`
      : inputs.map(({ name }) => name).join(', ');
  const sources = inputs.map(({ name, bytes }) => {
    if (looksLikeWorkbook(bytes)) return new Workbook(name, bytes);
    const text = textOfFile(name, bytes);
    const isData =
      looksLikeDat(text) ||
      looksLikeJson(text) ||
      (/\.(dat|psp)$/i.test(name) && !tableIn(name, text, settings, false));
    if (!isData) return tableIn(name, text, settings, true) as Sheet;
    const hint = 'To solve several instances, use "lotsize batch".';
    throw new InputError(
      [`${name}: several files are the tables of one instance, but ${NO_HEADER}`, hint].map(printable).join('\n'),
    );
  });
  const { sheets, hidden } = chosenSheets(sources, settings, file);
  return { file, format: 'tables', sheets: sheets.map((sheet) => sheet.asOneOfSeveral()), hidden };
}

/** Those that `--sheet` names; or else those that are not hidden, and those that a reading has. */
function chosenSheets(
  sources: readonly (Workbook | Sheet)[],
  { sheet: wanted, reading }: ReadSettings,
  file: string,
): { sheets: Sheet[]; hidden: string[] } {
  const tabs = sources.flatMap((source) => (source instanceof Workbook ? source.tabs : []));
  const stranger = wanted?.find((name) => !tabs.some((tab) => isSameWord(tab.name, name)));
  if (stranger !== undefined) {
    const known = tabs.length > 0 ? `, only ${listed(tabs.map(({ name }) => name))}` : '';
    throw new InputError(printable(`${file}: there is no sheet "${shortened(stranger)}"${known}`));
  }
  const isIn = (names: readonly (string | undefined)[] = [], { name }: Tab): boolean =>
    names.some((own) => isSameWord(own ?? '', name));
  const isRead = (tab: Tab): boolean =>
    wanted
      ? isIn(wanted, tab)
      : !tab.isHidden ||
        isIn(
          reading?.tables.map(({ sheet }) => sheet),
          tab,
        );
  const sheets = sources.flatMap((source) =>
    source instanceof Workbook ? source.tabs.filter(isRead).map((tab) => source.sheet(tab)) : source,
  );
  if (sheets.length === 0)
    throw new InputError(printable(`${file}: every sheet is hidden: name those to read with --sheet`));
  return { sheets, hidden: wanted ? [] : tabs.filter((tab) => !isRead(tab)).map(({ name }) => name) };
}
