import { expect, it } from 'vitest';
import { readInstance } from '../../../src/formats/read-instance.js';
import { TINY } from '../../support/instances.js';
import { remarkLinesOf } from '../../support/results.js';
import { expectSameInstance, workbookOf } from '../../support/sheets.js';
import { sandbox } from '../../support/shell.js';

const DAT = `SheetConnection book("data.xlsx");
Items from SheetRead(book, "'my data'!A1:A2");
D from SheetRead(book, "'my data'!B1:D2");
S from SheetRead(book, "'my data'!E1:E2");
CAP from SheetRead(book, "'my data'!F1");
H = [1 1.25]; F = 2;`;
const linked = (dat, setupCost = 45) =>
  sandbox({
    'in/x.dat': dat,
    'in/data.xlsx': workbookOf({
      'my data': [
        ['cola', 10, 10, 10, 60, 44],
        ['soda', 10, undefined, 10, setupCost],
      ],
    }),
  });

it('reads ranges from a workbook beside the file, and warns of an empty cell', async () => {
  const instance = await readInstance(linked(DAT).path('in/x.dat'));
  expectSameInstance(instance, { ...TINY, items: ['cola', 'soda'] });
  expect(remarkLinesOf(instance)[1]).toContain('cell C2');
});

it.each([
  [DAT, 'lots', 'cell E2: "lots" is not a number'],
  [DAT.replace("'my data'!F1", 'Other!F1'), 45, /x.dat:5:\d+: .*no sheet "Other"/],
  [DAT.replace('data.xlsx', 'none.xlsx'), 45, 'none.xlsx: cannot read'],
])('says what is wrong (%#)', async (dat, setupCost, message) => {
  await expect(readInstance(linked(dat, setupCost).path('in/x.dat'))).rejects.toThrow(message);
});

it('never writes a plan over the linked workbook', () => {
  expect(linked(DAT).run('solve in/x.dat -o in/data.xlsx --force')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('also an input'),
  });
});
