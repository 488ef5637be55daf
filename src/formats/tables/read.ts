// Tables are read in three steps: a reading is proposed or given, what it leaves open is asked, and then it is applied.

import { basename } from 'node:path';
import { InputError } from '../../base/errors.js';
import { noteOf, type Remark } from '../../base/remarks.js';
import { listed, printable } from '../../base/text/printable.js';
import { isSameWord } from '../../base/text/words.js';
import { longNameOf } from '../../model/fields.js';
import { type Problem, withRemarks } from '../../model/problem.js';
import type { Sheet } from '../../sheets/sheet.js';
import type { Naming } from '../dat/names.js';
import { applyReading } from './apply/apply.js';
import { isRead, survey } from './apply/survey.js';
import { newsIn } from './propose/news.js';
import { proposeTables } from './propose/propose.js';
import { Wishes, type WishOptions } from './propose/wishes.js';
import { OpenQuestions, type Question } from './reading/questions.js';
import { READING_VERSION, type Reading, type TableReading } from './reading/reading.js';
import { Table } from './record/table.js';

/** The tables of an instance. `format` is for the first remark, and `hidden` names the sheets that were skipped. */
export interface Sheets {
  readonly file: string;
  readonly format: string;
  readonly sheets: readonly Sheet[];
  readonly hidden?: readonly string[];
  readonly remarks?: readonly Remark[];
}

export interface TableSettings extends Naming, Omit<WishOptions, 'map'>, Pick<Reading, 'bucket' | 'sites'> {
  /** In days since 1970. */
  readonly today?: number;
  readonly reading?: Reading;
}

export interface Survey {
  readonly reading: Reading;
  readonly tables: readonly Table[];
  readonly questions: readonly Question[];
}

export function readTables(sheets: Sheets, settings: TableSettings): Problem {
  return applySurvey(sheets, surveyTables(sheets, settings), settings);
}

export function surveyTables({ file, sheets }: Sheets, settings: TableSettings): Survey {
  const { reading: saved, overrides, today } = settings;
  const wishes = new Wishes(settings);
  const own = saved ? matched(file, sheets, saved.tables) : proposeTables(sheets, wishes);
  wishes.requireAllUsed(file);
  const reading: Reading = {
    version: READING_VERSION,
    bucket: settings.bucket ?? saved?.bucket,
    sites: settings.sites ?? saved?.sites ?? (own.some(({ kind }) => kind === 'lanes') ? 'separate' : undefined),
    needsToday: today !== undefined || saved?.needsToday || undefined,
    set:
      overrides.size > 0
        ? Object.fromEntries(
            Array.from(overrides, ([field, value]) => [longNameOf(field), Math.min(value, Number.MAX_VALUE)]),
          )
        : undefined,
    tables: own,
  };
  const tables = sheets.map((sheet, place) => new Table(sheet, own[place]));
  const questions = [...survey(file, tables, reading, overrides), ...(saved ? newsIn(tables.filter(isRead)) : [])];
  if (reading.needsToday && today === undefined)
    questions.push({ text: printable(`${file}: this reading needs --today DATE`), answer: ['--today', 'DATE'] });
  // With a saved reading, the answer is an edit, unless an option for all tables gives it.
  const isAnswerable = ({ answer }: Question): boolean => !saved || !['--ignore', '--where'].includes(answer[0]);
  const edit = '\nWith --reading, make that change in the reading, or make a new one with "lotsize inspect".';
  return {
    reading,
    tables,
    questions: questions.map((question) =>
      isAnswerable(question) ? question : { text: question.text + edit, answer: [] },
    ),
  };
}

export function applySurvey(
  { file, format, hidden = [], remarks = [] }: Sheets,
  { reading, tables, questions }: Survey,
  settings: TableSettings,
): Problem {
  const notes =
    hidden.length > 0 ? [noteOf(`hidden sheets are not read unless --sheet names them: ${listed(hidden)}`)] : [];
  const isLacking = ({ text }: Question): boolean => text.includes('which every instance needs');
  if (questions.length > 0)
    throw new OpenQuestions(
      questions.map((question) =>
        isLacking(question) && notes[0]
          ? { ...question, text: `${question.text}\nNote that ${notes[0].text}.` }
          : question,
      ),
    );
  if (!tables.some(isRead)) throw new InputError(printable(`${file}: there is no table to read`));
  return withRemarks(applyReading(tables, reading, { ...settings, format }), [...notes, ...remarks]);
}

/** By sheet: its reading. A file that has another name than it had takes the reading that is left, in order. */
function matched(file: string, sheets: readonly Sheet[], tables: readonly TableReading[]): TableReading[] {
  const left = [...tables];
  const take = (sheet: Sheet, byFile: boolean): TableReading | undefined => {
    const place = left.findIndex(
      (table) => isSameWord(table.sheet ?? '', sheet.name ?? '') && (!byFile || table.file === basename(sheet.file)),
    );
    return place < 0 ? undefined : left.splice(place, 1)[0];
  };
  const byName = sheets.map((sheet) => take(sheet, true));
  const readings = sheets.map(
    (sheet, place): TableReading =>
      byName[place] ??
      take(sheet, false) ?? {
        file: basename(sheet.file),
        sheet: sheet.name,
        kind: 'unknown',
        headerRow: 0,
        columns: [],
      },
  );
  const lost = left.find(({ kind }) => kind !== 'ignored');
  if (lost)
    throw new InputError(
      printable(`${file}: the reading has a table "${lost.sheet ?? lost.file}", which is not among these`),
    );
  return readings;
}
