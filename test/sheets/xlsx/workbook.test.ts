import { expect, it } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../../../src/sheets/xlsx/archive.js';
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
