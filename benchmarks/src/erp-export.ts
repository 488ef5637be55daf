// Writes a workbook as an ERP system would export it: 10,000 items on three levels, and some number of order lines.
// Usage: erp-export LINES FILE

import { writeFileSync } from 'node:fs';
import { Random } from '../../src/base/random.js';
import type { Line, NamedGrid } from '../../src/sheets/sheet.js';
import { workbookBytes } from '../../src/sheets/xlsx/write.js';

const [PRODUCTS, PARTS, MATERIALS, RESOURCES] = [4000, 3000, 3000, 200];
const ITEMS = PRODUCTS + PARTS + MATERIALS;
const [lineCount, file] = process.argv.slice(2);
const random = new Random(1);

const below = (count: number): number => random.between(0, count - 1);
const code = (item: number): string => `P${100_000 + item}`;
const date = (day: number): string => new Date(Date.UTC(2027, 0, 18 + day)).toISOString().slice(0, 10);

function sheet(name: string, header: string, count: number, lineOf: (rank: number) => Line): NamedGrid {
  return { name, rows: [header.split(','), ...Array.from({ length: count }, (_, rank) => lineOf(rank))] };
}

function billLine(rank: number): Line {
  const parent = Math.floor(rank / 3);
  const component = parent < PRODUCTS ? PRODUCTS + (rank % PARTS) : PRODUCTS + PARTS + (rank % MATERIALS);
  return [code(parent), code(component), 1 + below(3)];
}

function orderLine(rank: number): Line {
  const head = [`SO${Math.floor(rank / 4)}`, 10 * ((rank % 4) + 1), `C${below(3000)}`];
  return [...head, code(below(PRODUCTS)), date(below(350)), 1 + below(50), 'ea', below(10) > 0 ? 'open' : 'cancelled'];
}

function itemLine(item: number): Line {
  return [code(item), `Part ${item}`, 50 + below(100), 1 + below(5), 7 * below(2), below(20), 'ea'];
}

const sheets = [
  sheet('Items', 'item,description,setup cost,holding cost,lead time (days),safety stock,unit', ITEMS, itemLine),
  sheet('Orders', 'order no,line,customer,item,due date,quantity,unit,status', Number(lineCount), orderLine),
  sheet('BOM', 'parent,component,quantity', 3 * (PRODUCTS + PARTS), billLine),
  sheet('Routing', 'item,work center,run time,setup time', PRODUCTS + PARTS, (item) => [
    code(item),
    `WC${below(RESOURCES)}`,
    1,
    10,
  ]),
  sheet('Capacity', 'work center,capacity', RESOURCES, (resource) => [`WC${resource}`, 90_000]),
  sheet('Stock', 'item,warehouse,on hand', ITEMS, (item) => [code(item), `W${below(3)}`, 500]),
];
writeFileSync(file, workbookBytes('export', sheets));
