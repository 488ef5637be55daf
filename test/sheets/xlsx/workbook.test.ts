import { expect, it } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../../../src/sheets/xlsx/archive.js';
import { editedBytes } from '../../../src/sheets/xlsx/edit.js';
import { Workbook } from '../../../src/sheets/xlsx/workbook.js';
import { rawWorkbook } from '../../support/sheets.js';

const relationship = (kind, target) => `<Relationship Id="${kind}" Type="x/${kind}" Target="${target}"/>`;
const BYTES = rawWorkbook(
  '<row r="2"><c r="B2" t="s"><v>0</v></c><c s="6"><v>46027</v></c><c><f>1+1</f><v>2</v></c></row>',
  {
    'xl/_rels/workbook.xml.rels': (xml) => xml.replace('</', `${relationship('sharedStrings', 'strings.xml')}</`),
    'xl/strings.xml': '<sst><si><r><t>a &amp; </t></r><r><t>b_x000D_</t></r><rPh><t>guide</t></rPh></si></sst>',
    'xl/styles.xml': (xml) => xml.replace('</cellXfs>', '<xf numFmtId="14"/></cellXfs>'),
    'xl/workbook.xml': (xml) => xml.replace('</sheets>', '$&<definedName name="Spot">S!$B$2:$C$2</definedName>'),
    'xl/_rels/sheet1.xml.rels': `<Relationships>${relationship('table', 'table.xml')}</Relationships>`,
    'xl/table.xml': `<table displayName="Sales" ref="B1:D5" totalsRowCount="1">
    <tableColumn name="Item"/><tableColumn name="Jan "/><tableColumn name="Feb [x]"/></table>`,
  },
);

it('reads shared text, dates and the saved values of formulas', () => {
  const workbook = new Workbook('x.xlsx', BYTES);
  expect(workbook.sheet(workbook.tabs[0]).rows[1]).toEqual([
    undefined,
    'a & b\r',
    { serial: 46027, date: '2026-01-05' },
    2,
  ]);
});

it.each([
  ['s!C3:b2', [1, 1, 2, 2]],
  ['spot', [1, 1, 1, 2]],
  ['Sales', [1, 1, 3, 3]],
  ['Sales[Item]', [1, 1, 3, 1]],
  ["Sales[[#Headers],[Jan ]:[Feb '[x']]]", [0, 2, 1, 2]],
])('finds the range %s', (reference, [row, column, height, width]) => {
  expect(new Workbook('x.xlsx', BYTES).range(reference)).toMatchObject({ row, column, height, width });
});

it('refuses a workbook that unpacks past the limit, or past what it declares', () => {
  const declaring = (size) => {
    const bytes = Buffer.from(BYTES);
    const directoryEntry = bytes.lastIndexOf('xl/workbook.xml') - 46;
    bytes.writeUInt32LE(size, directoryEntry + 24);
    return () => new Workbook('x.xlsx', bytes);
  };
  expect(declaring(MAX_UNPACKED_BYTES)).toThrow('over the limit of 256 MiB unpacked');
  expect(declaring(10)).toThrow('damaged');
});

it.each([
  ['[m]', 'object'],
  ['[hh]', 'object'],
  ['[Red]0.0', 'number'],
  ['[$-416]0', 'number'],
])('takes a cell in the format %s for a time only if it shows one', (code, type) => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="170" formatCode="${code}"/></numFmts>
    <cellXfs><xf numFmtId="170"/></cellXfs></styleSheet>`;
  const workbook = new Workbook(
    'x.xlsx',
    rawWorkbook('<row><c s="0"><v>0.25</v></c></row>', { 'xl/styles.xml': styles }),
  );
  expect(typeof workbook.sheet(workbook.tabs[0]).value(0, 0)).toBe(type);
});

const withFormulas = (calculation) =>
  new Workbook(
    'x.xlsx',
    rawWorkbook('<row><c><f>1+1</f><v>2</v></c><c><f>C1*3</f><v>0</v></c></row>', {
      'xl/workbook.xml': (xml) => xml.replace('</workbook>', `${calculation}$&`),
    }),
  );
const secondCellOf = (workbook) => () => workbook.sheet(workbook.tabs[0]).value(0, 1);
const afterWriting = (workbook) =>
  new Workbook('x.xlsx', editedBytes(workbook, [{ range: workbook.range('A5'), values: [[1]] }]));

it("refuses a formula's 0 in a workbook that was never calculated, also after we have written to it", () => {
  const workbook = withFormulas('<calcPr calcId="124519" fullCalcOnLoad="1"/>');
  for (const own of [workbook, afterWriting(workbook)])
    expect(secondCellOf(own)).toThrow('B1: this formula has no saved value');
});

it.each(['', '<calcPr/>', '<calcPr calcId="191029"/>'])(
  "keeps a formula's real 0 after writing twice, with %j",
  (calculation) => {
    expect(secondCellOf(afterWriting(afterWriting(withFormulas(calculation))))()).toBe(0);
  },
);
