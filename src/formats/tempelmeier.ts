// The multi-level test set of Tempelmeier and Derstroff (1996). An instance is a `.TMP` file, and two others beside it.

import type { Source } from '../base/text/source.js';
import type { Instance, OperationData } from '../model/instance.js';
import { sizeFault } from '../model/limits.js';
import { NumberLines } from './number-lines.js';

const FORMAT = "Tempelmeier and Derstroff's format";
const HEAD = /^\s*Problem instance:\s*([a-z]\d{7})\s+Periods\s+(\d+)\s+Products\s+(\d+)\s+Resources\s+(\d+)/i;

export function hasTempelmeierStart(text: string): boolean {
  return /^\s*Problem instance:/i.test(text);
}

/** `readBeside` opens a file of the same folder. */
export function readTempelmeier(source: Source, readBeside: (name: string) => Source): Instance {
  const [, code, ...counts] = HEAD.exec(source.text) ?? [];
  if (!code)
    throw source.error(0, `expected a name such as G0041111, and then Periods, Products and Resources (${FORMAT})`);
  const [periodCount, itemCount, resourceCount] = counts.map(Number);
  const fault = sizeFault(itemCount, periodCount);
  if (fault) throw source.error(0, fault);
  const lines = new NumberLines(source, FORMAT);
  const table = (rowCount: number, width: number, meaning: string): number[][] => {
    lines.skipTitles();
    return Array.from({ length: rowCount }, () => lines.readWrapped(width, meaning));
  };
  const setupCosts = table(itemCount, resourceCount, 'the setup costs of an item');
  const holdingCost = table(itemCount, 1, 'the holding cost of an item').flat();
  const capacity = table(resourceCount, periodCount, 'the capacities of a resource');
  lines.requireEnd();
  const name = code.toUpperCase();
  const operations = readStructure(readBeside(`${name.slice(0, 2)}______.DAT`), itemCount, resourceCount);
  const components = new Set(operations.flatMap(({ inputs = {} }) => Object.keys(inputs)));
  const products = operations.filter(({ item }) => !components.has(item));
  const sales = readDemand(readBeside(`${name[0]}_${name.slice(2, 5)}___.DT${name[7]}`), products.length, periodCount);
  return {
    items: operations.map(({ item }) => item),
    resources: capacity.map((_, resource) => String(resource + 1)),
    demand: operations.map((own) => sales.map((row) => row[products.indexOf(own)] ?? 0)),
    setupCost: setupCosts.map((row) => row.reduce((total, cost) => total + cost)),
    ...{ holdingCost, capacity, operations },
    remarks: [{ kind: 'format', text: `Read in ${FORMAT}` }],
  };
}

/** A line for each item, and then one for each arc. An arc's least lead time is not used, as in the paper. */
function readStructure(source: Source, itemCount: number, resourceCount: number): OperationData[] {
  const lines = new NumberLines(source, FORMAT);
  const requireNumber = (number: number, most: number, noun: string): void => {
    if (!(Number.isInteger(number) && number >= 1 && number <= most))
      throw source.error(lines.offset, `${number} is not the number of one of the ${most} ${noun}s`);
  };
  if (lines.read(1, 'the number of items')[0] !== itemCount)
    throw source.error(lines.offset, `the instance has ${itemCount} items`);
  const operations = Array.from({ length: itemCount }, (_, rank) => {
    const [item, setupTime, , , , resource, , unitTime] = lines.read(
      Math.max(8, lines.nextLength()),
      `item ${rank + 1}`,
    );
    if (item !== rank + 1) throw source.error(lines.offset, `expected the line of item ${rank + 1}`);
    requireNumber(resource, resourceCount, 'resource');
    return { item: String(item), inputs: {} as Record<string, number>, uses: { [resource]: { unitTime, setupTime } } };
  });
  while (lines.nextLength() > 1) {
    const [parent, component, quantity] = lines.read(4, 'an arc of the bill of materials');
    for (const item of [parent, component]) requireNumber(item, itemCount, 'item');
    operations[parent - 1].inputs[component] = quantity;
  }
  lines.read(1, 'the 0 that ends the arcs');
  lines.requireEnd();
  return operations;
}

/** By period and end product. The first line has their means. */
function readDemand(source: Source, productCount: number, periodCount: number): number[][] {
  const lines = new NumberLines(source, FORMAT);
  lines.read(productCount, 'the mean demands of the end products');
  return Array.from({ length: periodCount }, (_, rank) => {
    const [period, ...demands] = lines.read(productCount + 1, `period ${rank + 1} and its demands`);
    if (period !== rank + 1) throw source.error(lines.offset, `expected the line of period ${rank + 1}`);
    return demands;
  });
}
