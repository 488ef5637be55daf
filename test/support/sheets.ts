import { expect } from 'vitest';
import { parseInstance } from '../../src/formats/read-instance.js';
import { labelsOf } from '../../src/model/labels.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { Archive, relationshipsPart, zipped } from '../../src/sheets/xlsx/archive.js';
import { workbookBytes } from '../../src/sheets/xlsx/write.js';

/** Labels that some output could take for markup, a formula, a separator or a data name. */
export const ODD_LABELS = [
  '<img src=x>',
  '=1+1',
  'say "hi", it\'s',
  'a\tb',
  'two\r\nlines',
  ' Total',
  'capacity',
  "'=x",
  '007',
  '',
  '_x0041_ \\n \x1b',
];

export const ODD_INSTANCE = {
  items: ODD_LABELS,
  periods: ['</table>', '@x', 'total'],
  demand: ODD_LABELS.map((_, item) => [10, item, 1.234]),
  setupCost: 20,
  holdingCost: 1,
  capacity: 400,
};

/** What an instance means, however it is written and labelled. */
export const tablesOf = (instance) => ({ ...toProblem(instance), instance: undefined, labels: undefined });

export function expectSameInstance(instance, wanted) {
  expect(labelsOf(instance)).toEqual(labelsOf(wanted));
  expect(tablesOf(instance)).toEqual(tablesOf(wanted));
}

/** From rows by sheet name. */
export const workbookOf = (sheets) =>
  workbookBytes(
    'x.xlsx',
    Object.entries(sheets).map(([name, rows]) => ({ name, rows })),
  );

/** From a text such as `item,1,2 / cola,10,20`. */
export const rowsOf = (text) =>
  text
    .split(' / ')
    .map((line) =>
      line.split(',').map((cell) => (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell || undefined)),
    );

/** From such texts by sheet name. */
export const readSheets = (sheets, options) =>
  parseInstance(
    workbookOf(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, rowsOf(text)]))),
    options,
  );

/** The same, with the costs that every instance needs. */
export const readExport = (sheets, options = {}) =>
  readSheets(sheets, { ...options, set: { SetupCost: 9, HoldingCost: 1, ...options.set } });

/** A workbook with one sheet, "S", of these row elements, and with any other parts by name. */
export function rawWorkbook(rows, others = {}) {
  const plain = new Archive('x.xlsx', workbookOf({ S: [['x']] }));
  const names = [
    '[Content_Types].xml',
    '_rels/.rels',
    'xl/workbook.xml',
    relationshipsPart('xl/workbook.xml'),
    'xl/styles.xml',
  ];
  const parts = Object.fromEntries(names.map((name) => [name, plain.text(name)]));
  parts['xl/sheet1.xml'] = `<worksheet><sheetData>${rows}</sheetData><mergeCells count="0"/></worksheet>`;
  for (const [name, change] of Object.entries(others))
    parts[name] = typeof change === 'function' ? change(parts[name]) : change;
  return zipped(Object.entries(parts));
}
