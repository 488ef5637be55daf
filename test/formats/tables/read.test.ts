import { expect, it } from 'vitest';
import { parseInstance } from '../../../src/formats/read-instance.js';
import { TINY } from '../../support/instances.js';
import { remarkLinesOf } from '../../support/results.js';
import { expectSameInstance, rawWorkbook, workbookOf } from '../../support/sheets.js';

const WANTED = { ...TINY, items: ['cola', 'soda'] };
const WIDE = `item,setup cost,holding cost,setup time,1,2,3
cola,60,1,2,10,10,10
soda,45,1.25,2,10,0,10
capacity,,,,44,44,44`;
const LONG = `sku,period,qty,setup cost,holding cost,setup time,capacity
soda,3,10,45,1.25,2,44
cola,2,10,60,1,2,44
cola,1,10,60,1,2,44
cola,3,10,60,1,2,44
soda,1,10,45,1.25,2,44`;
const read = (content, map) => parseInstance(content, { name: 'x.csv', map });

it.each([
  ['a plain table', WIDE],
  ['tabs', WIDE.replaceAll(',', '\t')],
  ['a named separator', `sep=|\n${WIDE.replaceAll(',', '|')}`],
  [
    'title, blank, total and footer rows',
    `Plan for 2026\n\n${WIDE.replace('capacity', '\nTotal,,,,20,10,20\ncapacity')}\nPrinted today`,
  ],
  ['a header of two rows', WIDE.replace('1,2,3\n', 'Demand,,\n,,,,1,2,3\n')],
  ['totals that were never calculated', `${WIDE}\nTOTAL,,,,=SUM(E2:E3),#REF!,`],
  ['sums with no label', `${WIDE}\n,105,2.25,4,20,10,20`],
  ['one capacity above the header', `Capacity,44\n${WIDE.replace(/\ncapacity.*/, '')}`],
  ['an empty corner, and an empty demand', WIDE.replace('item', '').replace(',0,', ',,')],
  ['remarks and totals', WIDE.replace('3\n', '3,Total,Notes\n').replace('10,10,10', '10,10,10,30,new')],
  [
    'columns in any order',
    '3,SETUP_TIME,1,Item,HoldingCost,2,setup cost,capacity\n10,2,10,cola,1,10,60,44\n10,2,10,soda,1.25,0,45,44',
  ],
])('reads %s', (_, text) => {
  expectSameInstance(read(text), WANTED);
});

it('reads what Excel saves in Brazil', () => {
  const text = `Plano;;;\r\n;;;\r\nProduto;Custo de preparação;Custo de estoque (R$);Semana 1;Semana 2\r
Peça;R$ 1.000,00;1,25;1.234;-\r\nCapacidade;;;2.000,50;ilimitado\r\n`;
  expect(read(Buffer.from(text, 'latin1'))).toMatchObject({
    items: ['Peça'],
    periods: ['Semana 1', 'Semana 2'],
    setupCost: [1000],
    holdingCost: [1.25],
    demand: [[1234, 0]],
    capacity: [2000.5, Infinity],
  });
});

it('reads an export with its rows in any order, and none for no demand', () => {
  const reversed = {
    ...TINY,
    items: ['soda', 'cola'],
    demand: TINY.demand.toReversed(),
    setupCost: [45, 60],
    holdingCost: [1.25, 1],
  };
  expectSameInstance(read(LONG), reversed);
});

it('adds up the orders of one period, and says so', () => {
  const { demand, remarks } = read(`${LONG}\nsoda,1,5,45,1.25,2,44`);
  expect([demand[0], remarks[1].text]).toEqual([
    [15, 0, 10],
    expect.stringContaining('cell C7 repeats the item and period of row 6'),
  ]);
});

it.each([
  'period,1,2,3\ndemand,5,0,7\nsetup cost,9,8,7\nholding cost,1',
  'period,demand,setup cost,holding cost\n1,5,9,1\n2,,8,1\n3,7,7,1',
])('reads a single item from %j', (text) => {
  expectSameInstance(read(text), { demand: [5, 0, 7], setupCost: [9, 8, 7], holdingCost: 1 });
});

it.each([
  [WIDE.replace('44,44,44', ',44,'), 'the one value at cell F4 holds in every period'],
  ['item,1,2\na,1,1\nOven capacity,9,9\nsetup cost,5\nholding cost,1', 'cell A3 is read as an item'],
  [WIDE.replace('soda', 'Cola'), 'cell A2 and cell A3 look alike'],
])('says how it has read a doubtful table (%#)', (text, note) => {
  expect(remarkLinesOf(read(text)).join()).toContain(note);
});

it('reads other headers through a map', () => {
  const instance = read(WIDE.replace('setup cost', 'K').replace('3\n', '3,colour\n'), { SetupCost: 'K' });
  expectSameInstance(instance, WANTED);
  expect(remarkLinesOf(instance)[1]).toContain('colour');
});

it('reads a workbook with routes and a bill of materials', () => {
  const instance = read(
    workbookOf({
      'Read me': [['Fill in the other sheets']],
      Itens: [
        ['código', 'descrição', 'custo de setup', 'custo de estoque', 'lote máximo'],
        ['A', 'pump', 9, 2, 30],
        ['B', 'seal', 5, 1],
      ],
      Pedidos: [
        ['item', 'data', 'quantidade'],
        ['A', '2026-01-12', 4],
        ['A', '2026-01-05', 3],
      ],
      Estrutura: [
        ['item', 'componente', 'quantidade'],
        ['A', 'B', 2],
      ],
      Roteiro: [
        ['item', 'máquina', 'tempo de setup'],
        ['A', 'bench', 3],
        ['B', 'press', 4],
      ],
      Capacidade: [
        ['máquina', 'capacidade'],
        ['press', 50],
        ['bench', 40],
      ],
    }),
  );
  expectSameInstance(instance, {
    ...{ items: ['A', 'B'], periods: ['2026-01-05', '2026-01-12'], resources: ['bench', 'press'] },
    ...{
      demand: [
        [3, 4],
        [0, 0],
      ],
      setupCost: [9, 5],
      holdingCost: [2, 1],
      maxLot: [30, Infinity],
      capacity: [40, 50],
    },
    ...{
      bom: [
        [0, 0],
        [2, 0],
      ],
      unitTime: [
        [1, 0],
        [0, 1],
      ],
      setupTime: [
        [3, 0],
        [0, 4],
      ],
    },
  });
});

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const HEADER = `<row>${['item', 'setup cost', 'holding cost', 1].map(text).join('')}</row>`;

it.each([
  ['a number with two readings', WIDE.replace('1.25', '1.250'), 'cell C3: "1.250" is ambiguous'],
  [
    'an unknown column',
    WIDE.replace('holding', 'holdng'),
    'cell C1: unknown column "holdng cost"; did you mean "holding cost"',
  ],
  ['a repeated item', WIDE.replace('soda', 'cola'), 'cell A3: "cola" is repeated: it is also in row 2'],
  ['a repeated period', WIDE.replace('2,3', '2,Week 2'), 'cell G1: "Week 2" repeats the column at cell F1'],
  ['a negative value', WIDE.replace('45', '-45'), 'cell B3: the setup cost is negative'],
  ['an empty cost', WIDE.replace('45', ''), 'cell B3: there is no setup cost for item "soda"'],
  ['an empty capacity', WIDE.replace('44,44,44', '44,,44'), 'cell F4: there is no capacity for period "2"'],
  ['a short row', WIDE.replace('10,0,10', '10,0'), 'cell G3: the row ends after 6 cells'],
  ['a decimal comma between commas', WIDE.replace('1.25', '1,25'), 'cell H3: this column has no header'],
  ['a row with no item', WIDE.replace('soda', ''), 'cell A3: this row has no item'],
  ['a total that may be an item', WIDE.replace('soda', 'Total'), 'cell A3: "Total" has an item\'s data'],
  ['an item with a data name', WIDE.replace('soda', 'Decay'), 'cell A3: "Decay" names a row'],
  [
    'costs that disagree',
    LONG.replace('1.25,2,44', '1.25,2,45'),
    'cell G5: the capacity is 44 here, but 45 at cell G2',
  ],
  ['a limit on one row only', 'item,t,qty,S,H,max lot\na,1,5,9,1,7\na,2,5,9,1,', 'cell F3: there is no max lot'],
  ['an export with no costs', 'item,date,quantity\na,2026-01-05,3', 'no values for "setup cost" and "holding cost"'],
  [
    'a stray last cell',
    rawWorkbook(`${HEADER}<row><c r="XFD1048576"><v>1</v></c></row>`),
    'cell XFD1048576: this column has no header',
  ],
  ['items under no header', ',period,demand,S,H\na,1,5,9,1\nb,1,7,9,1', 'cell A2: this column has no header'],
  ['orders that add up to less than 0', 'item,t,qty,S,H\na,1,-9,9,1\na,1,7,9,1', 'cell C2: the demand is negative'],
  ['no header', 'a,b\n1,2', 'no header was found'],
  [
    'a formula with no value',
    rawWorkbook(`${HEADER}<row>${text('a')}<c><f>1+1</f></c></row>`),
    'sheet "S", cell B2: this formula has no saved value',
  ],
  [
    'an error value',
    rawWorkbook(`${HEADER}<row>${text('a')}<c t="e"><v>#REF!</v></c></row>`),
    'cell B2: this cell shows the error #REF!',
  ],
])('refuses %s', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

it('reads a column for each item only when it is told to', () => {
  const text = 'Date,A1,B2\n2026-01-05,3,4\n2026-01-06,1,0\n2026-01-12,5,6';
  const options = { set: { SetupCost: 9, HoldingCost: 1 }, bucket: 'week' };
  expect(() => parseInstance(text, options)).toThrow('give --map "Items=*"');
  expect(parseInstance(text, { ...options, map: { Items: '*' } })).toMatchObject({
    items: ['A1', 'B2'],
    demand: [
      [4, 5],
      [4, 6],
    ],
  });
});

it('skips a row of totals that has remarks, but not one with a figure that it cannot read', () => {
  const table = (last) => `item,setup cost,holding cost,W1,W2\ncola,60,1,10,20\n${last}`;
  expect(read(table('Total,n/a,,=SUM(D2),20')).items).toEqual(['cola']);
  expect(() => read(table('Total,1.234,,5,5'))).toThrow('"1.234" is ambiguous');
});
