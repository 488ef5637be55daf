// Usage: paper-data.js FOLDER FILES…
// Writes each instance to FOLDER as a .dat file with the names and the shapes of the paper's model.

import { writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { toRows } from '../../src/base/arrays.js';
import { writeDat } from '../../src/formats/dat/write.js';
import { readInstance } from '../../src/index.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { withTimeTables } from '../../src/solvers/engine/core/time-tables.js';

const [folder, ...files] = process.argv.slice(2);
for (const file of files) {
  const { periodCount, demand, capacity, ...tables } = withTimeTables(toProblem(await readInstance(file)));
  const byItem = (table: Float64Array): number[] => toRows(table, periodCount).map(([first]) => first);
  const [setupCost, holdingCost, unitCost] = [tables.setupCost, tables.holdingCost, tables.unitCost].map(byItem);
  const [unitTime, setupTime] = [tables.unitTime, tables.setupTime].map(byItem);
  const instance = {
    demand: toRows(demand, periodCount),
    capacity: [...capacity],
    setupCost,
    holdingCost,
    unitCost,
    unitTime,
    setupTime,
  };
  writeFileSync(join(folder, `${parse(file).name}.dat`), writeDat(instance, parse(file).base));
}
