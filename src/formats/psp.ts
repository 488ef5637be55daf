import type { Source } from '../base/text/source.js';
import type { Instance } from '../model/instance.js';
import { changeoverSizeFault, sizeFault } from '../model/limits.js';
import { NumberLines } from './number-lines.js';

/** Two lines with one number each, and then a line of demands that are 0 or 1. */
export function hasPspStart(text: string): boolean {
  return /^\s*\d+[ \t\r]*\n\s*\d+[ \t\r]*\n\s*[01](\s+[01]\b|\s*$)/.test(text);
}

/** Reads the pigment sequencing problem, number 58 of CSPLib. A machine makes one unit in a period, or none. */
export function readPsp(source: Source): Instance {
  const lines = new NumberLines(source, 'the format of pigment sequencing');
  const [periodCount, itemCount] = ['periods', 'items'].map((what) => {
    const [count] = lines.read(1, `the number of ${what}`);
    if (Number.isInteger(count) && count >= 1) return count;
    throw source.error(lines.offset, `the number of ${what} must be whole, and 1 or more`);
  });
  const fault = sizeFault(itemCount, periodCount) ?? changeoverSizeFault(itemCount, 1, periodCount);
  if (fault) throw source.error(lines.offset, fault);
  const byItem = (count: number, meaning: string): number[][] =>
    Array.from({ length: itemCount }, (_, item) => lines.read(count, `${meaning} item ${item + 1}`));
  const demand = byItem(periodCount, 'the demand of');
  const [holdingCost] = lines.read(1, 'the holding cost');
  const changeoverCost = byItem(itemCount, 'the changeover costs from');
  // The file may end with its optimum, or with two bounds on that.
  if (lines.nextIsNumbers()) lines.read(Math.min(2, lines.nextLength()), 'the published optimum or its bounds');
  if (lines.nextLength() > 0)
    throw source.error(
      lines.offset,
      `more follows the changeover costs of the ${itemCount} items that the file declares`,
    );
  return {
    demand,
    setupCost: 0,
    holdingCost,
    changeoverCost,
    capacity: 1,
    batchSize: 1,
    minLot: 1,
    remarks: [{ kind: 'format', text: 'Read as a pigment sequencing problem' }],
  };
}
