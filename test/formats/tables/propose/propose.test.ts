import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../../../src/base/random.js';
import { parseInstance } from '../../../../src/formats/read-instance.js';
import { OpenQuestions } from '../../../../src/formats/tables/reading/questions.js';
import { readExport, tablesOf, workbookOf } from '../../../support/sheets.js';

const WEEKS = ['2027-03-01', '2027-03-08', '2027-03-15'];
const ITEMS = ['loaf', 'roll', 'flour'];
const OPTIONS = { set: { SetupCost: 9, HoldingCost: 1 } };

/** Tables as lists of records, and what they mean. */
function cleanExport(random) {
  const draw = () => random.between(1, 6);
  const orders = ITEMS.slice(0, 2).flatMap((item) =>
    WEEKS.flatMap((date) => ['Ana', 'Bo'].map((customer) => ({ item, customer, date, quantity: draw() }))),
  );
  const stock = ITEMS.map((item) => ({ item, quantity: draw(), unit: 'kg' }));
  const bill = ITEMS.slice(0, 2).map((parent) => ({ parent, component: 'flour', quantity: draw() }));
  const demandOf = (item, date) =>
    orders.reduce((sum, own) => sum + (own.item === item && own.date === date ? own.quantity : 0), 0);
  const wanted = {
    demand: ITEMS.map((item) => WEEKS.map((date) => demandOf(item, date))),
    ...{ setupCost: 9, holdingCost: 1, initialStock: stock.map(({ quantity }) => quantity) },
    bom: [
      [0, 0, 0],
      [0, 0, 0],
      [...bill.map(({ quantity }) => quantity), 0],
    ],
  };
  return [{ Stock: stock, Orders: orders, BOM: bill }, wanted];
}

const pick = (random, list) => list[random.between(0, list.length - 1)];
const withCopies = (rows, random, own, copy) =>
  rows.flatMap((row) => [{ ...row, ...own }, ...(random.next() < 0.4 ? [{ ...row, ...copy }] : [])]);

/** Each changes some tables as an export might. They are applied in this order. */
const HABITS = {
  'other units': ({ Orders, BOM }, random) => {
    const inUnit = (row) =>
      pick(random, [
        { ...row, unit: 'kg' },
        { ...row, quantity: 1000 * row.quantity, unit: 'g' },
      ]);
    return { Orders: Orders.map(inUnit), BOM: BOM.map(inUnit) };
  },
  'cancelled rows': ({ Orders }, random) => ({
    Orders: withCopies(
      Orders,
      random,
      { status: 'open' },
      { status: pick(random, ['Cancelled', 'closed', 'void', 'X9']) },
    ),
  }),
  'expired lines': ({ BOM }, random) => ({
    BOM: withCopies(BOM, random, { 'valid to': undefined }, { quantity: 7, 'valid to': '2026-06-30' }),
  }),
  'line numbers': ({ Orders, BOM }, random) => {
    const numbered = (rows, header) => rows.map((row, rank) => ({ [header]: 10 * (rank + 1), ...row }));
    return {
      Orders: numbered(Orders, pick(random, ['line', 'pos', 'line no'])),
      BOM: numbered(BOM, pick(random, ['line', 'item', 'position'])),
    };
  },
  'an unknown column': (tables, random) => {
    const [name, header] = [pick(random, Object.keys(tables)), pick(random, ['factor', 'ZZ_FLAG', 'Menge2', 'type'])];
    return { [name]: tables[name].map((row) => ({ ...row, [header]: random.between(0, 2) })) };
  },
  subtotals: ({ Orders }, random) => {
    const mark = pick(random, [
      (item) => ({ item, customer: 'Total' }),
      (item) => ({ item: `${item} Total` }),
      (item) => ({ item, customer: 'Result' }),
      (item) => ({ item }),
      () => ({}),
    ]);
    const sumOf = (rows) => ({ quantity: rows.reduce((sum, { quantity }) => sum + quantity, 0) });
    const groups = ITEMS.slice(0, 2).map((item) => Orders.filter((row) => row.item === item));
    const grand = pick(random, [
      [],
      [{ item: 'Grand Total', ...sumOf(Orders) }],
      [{ item: 'Overall Result', ...sumOf(Orders) }],
    ]);
    return { Orders: [...groups.flatMap((rows) => [...rows, { ...mark(rows[0].item), ...sumOf(rows) }]), ...grand] };
  },
};

it('reads an untidy export as the clean instance, or asks, and never as another instance', () => {
  let read = 0;
  const holds = (seed) => {
    const random = new Random(seed);
    const [tables, wanted] = cleanExport(random);
    for (const habit of Object.values(HABITS)) if (random.next() < 0.4) Object.assign(tables, habit(tables, random));
    const sheetOf = (rows) => [
      Object.keys(rows[0]),
      ...rows.map((row) => Object.keys(rows[0]).map((header) => row[header])),
    ];
    const bytes = workbookOf(Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, sheetOf(rows)])));
    try {
      expect(tablesOf(parseInstance(bytes, OPTIONS))).toEqual(tablesOf(wanted));
      read++;
    } catch (error) {
      if (!(error instanceof OpenQuestions)) throw error;
    }
  };
  fc.assert(fc.property(fc.noBias(fc.nat()), holds), { numRuns: 300 });
  expect(read).toBeGreaterThan(130);
});

it('lets an option answer only its own question', () => {
  const sheets = { Orders: 'Matl,week,qty,hold,zone / jam,1,5,no,a / jam,2,6,yes,b' };
  const map = { Items: 'Matl' };
  expect(() => readExport(sheets, { map })).toThrow(/"hold".*"zone"/s);
  expect(() => readExport(sheets, { map, ignore: ['zone'] })).toThrow('unknown column "hold"');
  expect(readExport(sheets, { map, ignore: ['Orders:zone'], where: ['hold=no'] }).demand).toEqual([[5]]);
  expect(readExport(sheets, { map, ignore: ['*'] }).demand).toEqual([[5, 6]]);
  expect(() => readExport(sheets, { map, ignore: ['zonr'] })).toThrow(
    '--ignore names "zonr", but there is no such column',
  );
});

it('takes a name that a table has for that table alone', () => {
  const sheets = { Demand: 'item,location,1 / jam,A,5 / jam,B,6', location: 'name,area / A,1 / B,2' };
  expect(readExport(sheets, { ignore: ['location'] }).demand).toEqual([[11]]);
});

it('reads a table with no header by the letters of its columns', () => {
  const sheets = { Demand: 'item,1 / jam,5', Inventory: '7,jam,3 / 8,jam,4' };
  expect(() => readExport(sheets)).toThrow('Its first row has A = 7, B = jam, C = 3');
  const options = { map: { Items: 'Inventory:B', InitialStock: 'Inventory:C' }, ignore: ['*'] };
  expect(readExport(sheets, options).initialStock).toEqual([7]);
});
