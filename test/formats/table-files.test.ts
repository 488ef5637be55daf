import { expect, it } from 'vitest';
import { parseInstance, readInstance } from '../../src/formats/read-instance.js';
import { Archive, zipped } from '../../src/sheets/xlsx/archive.js';
import { remarkLinesOf } from '../support/results.js';
import { workbookOf } from '../support/sheets.js';
import { sandbox } from '../support/shell.js';

const DATA = [
  ['item', 'setup cost', 'holding cost', 'setup time', 1, 2],
  ['cola', 60, 1, 8, 10, 10],
  ['soda', 45, 1, undefined, 10, 10],
];

/** A workbook with one part changed. */
function edited(sheets, part, change) {
  const archive = new Archive('x.xlsx', workbookOf(sheets));
  const own = Object.keys(sheets).map((_, place) => `xl/sheet${place + 1}.xml`);
  const names = [
    '[Content_Types].xml',
    '_rels/.rels',
    'xl/workbook.xml',
    'xl/_rels/workbook.xml.rels',
    'xl/styles.xml',
    ...own,
  ];
  return zipped(names.map((name) => [name, name === part ? change(archive.text(name)) : archive.text(name)]));
}

it('gives a merged value to every row that it spans, and says so', () => {
  const merge = '</sheetData><mergeCells><mergeCell ref="D2:D9"/></mergeCells>';
  const instance = parseInstance(edited({ Data: DATA }, 'xl/sheet1.xml', (xml) => xml.replace('</sheetData>', merge)));
  expect(instance.setupTime).toEqual([8, 8]);
  expect(remarkLinesOf(instance).join()).toContain('a merged cell holds for all that it spans: D2');
});

it('refuses a demand that is merged over several periods', () => {
  const merge = '</sheetData><mergeCells><mergeCell ref="E2:F2"/></mergeCells>';
  const bytes = edited({ Data: DATA }, 'xl/sheet1.xml', (xml) => xml.replace('</sheetData>', merge));
  expect(() => parseInstance(bytes)).toThrow('cell E2: this merged demand could be that of each period');
});

it('reads a hidden row, and warns of it', () => {
  const instance = parseInstance(
    edited({ Data: DATA }, 'xl/sheet1.xml', (xml) => xml.replace('<row r="3"', '<row hidden="1" r="3"')),
  );
  expect([instance.items, remarkLinesOf(instance).at(-1)]).toEqual([
    ['cola', 'soda'],
    'Warning: hidden, but read: row 3 of "Data"',
  ]);
});

it('skips a hidden sheet with a note, unless --sheet names it', () => {
  const sheets = {
    Data: DATA,
    Old: [
      ['item', 'on hand'],
      ['cola', 30],
    ],
  };
  const bytes = edited(sheets, 'xl/workbook.xml', (xml) => xml.replace('name="Old"', 'name="Old" state="veryHidden"'));
  expect(parseInstance(bytes).initialStock).toBeUndefined();
  expect(remarkLinesOf(parseInstance(bytes))).toContain(
    'Note: hidden sheets are not read unless --sheet names them: Old',
  );
  expect(parseInstance(bytes, { sheet: ['data', 'old'] }).initialStock).toEqual([30, 0]);
  expect(() => parseInstance(bytes, { sheet: ['New'] })).toThrow('there is no sheet "New", only Data, Old');
});

it('reads the MRP record of one item', () => {
  const text = 'Week,1,2,3\nGross requirements,35,20,45\nScheduled receipts,,25,\nOn hand,40\nNet requirements,0,0,35';
  const instance = parseInstance(text, { name: 'x.csv', set: { SetupCost: 90, HoldingCost: 1 } });
  expect(instance).toMatchObject({ demand: [[35, 20, 45]], scheduledReceipts: [[0, 25, 0]], initialStock: 40 });
});

it('takes several files as one instance, and names the file of a fault', () => {
  const files = {
    'orders.csv': 'sku,week,qty\n7,1,10\n7,2,10',
    'stock.csv': 'sku;qty\n007;10',
    'costs.csv': 'setup cost,60',
    'bad.csv': 'sku,on hand\n7,many',
  };
  const { shell } = sandbox(files);
  const given = 'orders.csv stock.csv costs.csv --set HoldingCost=1';
  expect(shell(`lotsize solve ${given} -o plan.csv`).stdout).toContain('OBJ = 60 ');
  expect(shell(`lotsize check ${given} plan.csv && lotsize convert ${given} all.dat && cat all.dat`).stdout).toContain(
    'InitialStock',
  );
  expect(shell('lotsize solve orders.csv bad.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.csv, cell B2: "many" is not a number'),
  });
});

it('says which formats exist', () => {
  expect(() => parseInstance('12 horses\nand a cart')).toThrow(/no format that is known.*AMPL/s);
});

it('takes a column that is mapped to a side of the bill for the items in the other tables', async () => {
  const files = {
    'orders.csv': 'fg,1,2\na,0,10',
    'bom.csv': 'fg,rm,qty,scrap_percentage\na,b,2,5',
    'stock.csv': 'rm,on hand\nb,7',
  };
  const options = { map: { Parent: 'fg', Component: 'rm' }, set: { SetupCost: 1, HoldingCost: 1 } };
  expect(await readInstance(Object.keys(files).map(sandbox(files).path), options)).toMatchObject({
    items: ['a', 'b'],
    bom: [
      [0, 0],
      [2.1, 0],
    ],
    initialStock: [0, 7],
  });
});

it('reads a grid of changeovers from a file of that name, with decimal commas', async () => {
  const { path } = sandbox({
    'items.csv': 'item,holding cost,1\ncola,1,10\nsoda,2,5\n',
    'changeover_costs.csv': ';cola;soda\ncola;0;7,5\nsoda;9;0\n',
  });
  const { changeoverCost } = await readInstance(['items.csv', 'changeover_costs.csv'].map(path));
  expect(changeoverCost).toEqual([
    [
      [0, 7.5],
      [9, 0],
    ],
  ]);
});
