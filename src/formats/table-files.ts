// Finds the tables in files: delimited text, workbooks, and several of them together.

import { basename } from 'node:path';
import { InputError } from '../base/errors.js';
import type { InputFile } from '../base/files/input-files.js';
import { warningOf } from '../base/remarks.js';
import { decodeText } from '../base/text/decode.js';
import { listed, printable, shortened } from '../base/text/printable.js';
import { isSameWord } from '../base/text/words.js';
import { type Problem, withName, withRemarks } from '../model/problem.js';
import { readDelimited, separatorOf } from '../sheets/delimited.js';
import { holdsUnsplitLines, rejoined } from '../sheets/rejoin.js';
import type { Row, Sheet } from '../sheets/sheet.js';
import { looksLikeWorkbook } from '../sheets/xlsx/archive.js';
import { type Tab, Workbook } from '../sheets/xlsx/workbook.js';
import { mappedMeanings } from './dat/names.js';
import { looksLikeDat } from './dat/read.js';
import { looksLikeJson } from './json/parse.js';
import type { Reading } from './read-options.js';
import { changeoverScore } from './tables/changeover-tables.js';
import { rowFieldIn } from './tables/labels.js';
import { headerRowOf, headerScore } from './tables/layout.js';
import { NO_HEADER, readTables } from './tables/read.js';

export function textOfFile(name: string, content: string | Uint8Array): string {
  const text = typeof content === 'string' ? content : decodeText(content);
  if (text.slice(0, 1000).includes('\0'))
    throw new InputError(printable(`${name}: this is not a text file or a workbook`));
  return text;
}

/** Undefined if no row looks like a header. With `maySetOnly`, a row such as `setup cost, 90` will do. */
export function tableIn(name: string, text: string, { map }: Reading, maySetOnly: boolean = false): Sheet | undefined {
  const renamed = mappedMeanings(map);
  const isSetting = (row: Row): boolean => maySetOnly && row.length > 1 && rowFieldIn(row[0]) !== undefined;
  const separator = separatorOf(
    text,
    (row) =>
      headerScore(row, renamed) || Number(isSetting(row)) || (maySetOnly ? changeoverScore(row, basename(name)) : 0),
  );
  return separator === undefined ? undefined : readDelimited(name, text, separator);
}

export function fromWorkbook(name: string, bytes: Uint8Array, reading: Reading): Problem {
  const workbook = new Workbook(name, bytes);
  const { sheets, skipped } = chosenSheets([workbook], reading, name);
  const renamed = mappedMeanings(reading.map);
  const hasHeader = headerRowOf(sheets[0], (row) => headerScore(row, renamed)) !== undefined;
  if (sheets.length > 1 || hasHeader || !holdsUnsplitLines(sheets[0])) {
    return readTables({ file: name, format: 'a workbook', sheets, skipped }, reading);
  }
  const sheet = tableIn(name, rejoined(sheets[0]), reading);
  if (!sheet) throw new InputError(printable(`${name}: ${NO_HEADER}`));
  const problem = readTables({ file: name, format: 'a table', sheets: [sheet], skipped }, reading);
  const warning = warningOf('the sheet holds whole lines of a text file, and they were split again');
  return withRemarks(problem, [warning]);
}

/** Files that are one instance, as the sheets of a workbook are. */
export function fromSeveral(inputs: readonly InputFile[], reading: Reading): Problem {
  const file = inputs.map(({ name }) => name).join(', ');
  const sources = inputs.map(({ name, bytes }) => {
    if (looksLikeWorkbook(bytes)) return new Workbook(name, bytes);
    const text = textOfFile(name, bytes);
    const sheet = looksLikeDat(text) || looksLikeJson(text) ? undefined : tableIn(name, text, reading, true);
    if (sheet) return sheet;
    const hint = 'To solve several instances, use "lotsize batch".';
    throw new InputError(
      [`${name}: several files are the tables of one instance, but ${NO_HEADER}`, hint].map(printable).join('\n'),
    );
  });
  const { sheets, skipped } = chosenSheets(sources, reading, file);
  const problem = readTables(
    { file, format: 'tables', sheets: sheets.map((sheet) => sheet.asOneOfSeveral()), skipped },
    reading,
  );
  return withName(problem, basename(inputs[0].name));
}

/** Those that `--sheet` names, or else those that are not hidden. */
function chosenSheets(
  sources: readonly (Workbook | Sheet)[],
  { sheet: wanted }: Reading,
  file: string,
): { sheets: Sheet[]; skipped: string[] } {
  const tabs = sources.flatMap((source) => (source instanceof Workbook ? source.tabs : []));
  const stranger = wanted?.find((name) => !tabs.some((tab) => isSameWord(tab.name, name)));
  if (stranger !== undefined) {
    const known = tabs.length > 0 ? `, only ${listed(tabs.map(({ name }) => name))}` : '';
    throw new InputError(printable(`${file}: there is no sheet "${shortened(stranger)}"${known}`));
  }
  const isRead = ({ name, isHidden }: Tab): boolean =>
    wanted ? wanted.some((own) => isSameWord(own, name)) : !isHidden;
  const sheets = sources.flatMap((source) =>
    source instanceof Workbook ? source.tabs.filter(isRead).map((tab) => source.sheet(tab)) : source,
  );
  if (sheets.length === 0)
    throw new InputError(printable(`${file}: every sheet is hidden: name those to read with --sheet`));
  return { sheets, skipped: wanted ? [] : tabs.filter((tab) => !isRead(tab)).map(({ name }) => name) };
}
