import type { Source } from '../base/text/source.js';
import type { Instance } from '../model/instance.js';
import { sizeFault } from '../model/limits.js';
import { NumberLines } from './number-lines.js';

/** The demand comes in blocks of this many items, each block with a line for every period. */
const ITEMS_PER_BLOCK = 15;

/** A first line with the numbers of items and periods, and a second with one number. */
export function hasTrigeiroStart(text: string): boolean {
  return /^\s*[\d.]+[ \t]+[\d.]+\s+[\d.]+\s/.test(text);
}

/** Reads the benchmark format of Trigeiro, Thomas and McClain (1989). */
export function readTrigeiro(source: Source): Instance {
  const lines = new NumberLines(source, "Trigeiro's format");
  const [itemCount, periodCount] = lines.read(2, 'the numbers of items and periods');
  if (![itemCount, periodCount].every((count) => Number.isInteger(count) && count >= 1)) {
    throw source.error(lines.offset, 'the numbers of items and periods must be whole, and 1 or more');
  }
  const fault = sizeFault(itemCount, periodCount);
  if (fault) throw source.error(lines.offset, fault);
  lines.read(1, 'the line before the capacity');
  const [capacity] = lines.read(1, 'the capacity');
  const items = Array.from({ length: itemCount }, (_, item) =>
    lines.read(4, `the unit time, holding cost, setup time and setup cost of item ${item + 1}`),
  );
  const demand = readDemand(lines, itemCount, periodCount);
  if (lines.nextIsNumbers()) {
    throw source.error(
      lines.offset,
      `more numbers follow the demand of the ${periodCount} periods that the file declares`,
    );
  }
  const [unitTime, holdingCost, setupTime, setupCost] = [0, 1, 2, 3].map((column) => items.map((row) => row[column]));
  return {
    demand,
    setupCost,
    holdingCost,
    capacity,
    unitTime,
    setupTime,
    remarks: [{ kind: 'format', text: "Read in Trigeiro's format" }],
  };
}

function readDemand(lines: NumberLines, itemCount: number, periodCount: number): number[][] {
  const demand: number[][] = Array.from({ length: itemCount }, () => []);
  // Some copies have been rewritten with all the items on one line.
  const blockWidth = lines.nextLength() === itemCount ? itemCount : ITEMS_PER_BLOCK;
  for (let first = 0; first < itemCount; first += blockWidth) {
    const width = Math.min(blockWidth, itemCount - first);
    for (let period = 1; period <= periodCount; period++) {
      const values = lines.read(width, `the demand of items ${first + 1} to ${first + width} in period ${period}`);
      for (let column = 0; column < width; column++) demand[first + column].push(values[column]);
    }
  }
  return demand;
}
