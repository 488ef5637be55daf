// Usage: add-backlog.js FOLDER FILES…
// Writes each instance to FOLDER with opening stock and a backlog cost.

import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sum, toRows } from '../../src/base/arrays.js';
import { writeDat } from '../../src/formats/dat/write.js';
import { readInstance } from '../../src/formats/read-instance.js';
import { toProblem } from '../../src/model/validate.js';

/** In periods of an item's mean demand, taken by the items in turn. */
const OPENING_COVER: readonly number[] = [0, 0.5, 1];
const BACKLOG_OVER_HOLDING = 2;

const [folder, ...files] = process.argv.slice(2);
for (const file of files) {
  const instance = await readInstance(file);
  const { periodCount, demand, holdingCost } = toProblem(instance);
  const initialStock = toRows(demand, periodCount).map((row, item) =>
    Math.round((OPENING_COVER[item % OPENING_COVER.length] * sum(row)) / periodCount),
  );
  const backlogCost = toRows(holdingCost, periodCount).map(([cost]) => BACKLOG_OVER_HOLDING * cost);
  const text = writeDat({ ...instance, initialStock, backlogCost }, 'With opening stock and backlog');
  writeFileSync(join(folder, basename(file)), text);
}
