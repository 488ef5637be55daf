// A saved reading guesses nothing. So where a later export has a kind of row or column that it has not met, the run stops.

import { listed, shortened } from '../../../base/text/printable.js';
import { type Question, questionOf } from '../reading/questions.js';
import type { Table } from '../record/table.js';
import { namedRowsOf, totalWordsOf } from './rows.js';
import { coarsePeriodsIn } from './sum-columns.js';
import { Wishes } from './wishes.js';

const ADVICE = 'Add it to the reading, or make a new one with "lotsize inspect".';

export function newsIn(tables: readonly Table[]): Question[] {
  const items = new Set(
    tables.flatMap((table) =>
      table.reading.kind === 'items' ? table.lines.map((row) => table.column('item')?.text(row) ?? '') : [],
    ),
  );
  return tables.flatMap((table) => {
    const { reading, sheet, headerRow, columns } = table;
    const labels = new Set(reading.rows?.map(({ label }) => label));
    const others = table.reading.kind === 'items' ? new Set<string>() : items;
    const periods = columns.filter(({ period }) => period).map(({ header }) => header);
    const news = {
      'a row for': namedRowsOf(table, new Wishes({}), others).flatMap(({ label }) => (labels.has(label) ? [] : label)),
      'what looks like a total, with': totalWordsOf(table, items).filter((word) => !reading.totalWords?.includes(word)),
      'a longer period': periods.length > 2 ? coarsePeriodsIn(periods) : [],
    };
    return Object.entries(news)
      .filter(([, list]) => list.length > 0)
      .map(([what, list]) =>
        questionOf(
          sheet.error(
            Math.max(0, headerRow),
            0,
            `the table has ${what} ${listed(list.map((text) => `"${shortened(text)}"`))}, which the reading does not know`,
            ADVICE,
          ),
        ),
      );
  });
}
