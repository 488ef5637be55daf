import type { Cell, Instance } from '../../problem/instance.js';
import { sizeOf } from '../../problem/validate.js';
import { plainDecimal } from '../../text/numbers.js';
import { printable } from '../../text/printable.js';

/** An instance's numbers as OPL data under the paper's names. Labels are not written. */
export function writeDat(instance: Instance, comment: string): string {
  const { itemCount, periodCount } = sizeOf(instance);
  const { capacity } = instance;
  const data: Record<string, Cell | undefined> = {
    N: itemCount,
    T: periodCount,
    // The paper's model declares a list.
    CAP: typeof capacity === 'number' ? new Array(periodCount).fill(capacity) : capacity,
    B: instance.unitTime,
    C: instance.unitCost,
    H: instance.holdingCost,
    F: instance.setupTime,
    S: instance.setupCost,
    D: instance.demand,
  };
  const statements = Object.entries(data).map(([name, value]) =>
    value === undefined ? '' : `${name} = ${written(value)};\n`,
  );
  return `// ${printable(comment)}\n${statements.join('')}`;
}

function written(value: Cell): string {
  if (typeof value === 'number') return plainDecimal(value);
  const parts = value.map(written);
  return typeof value[0] === 'number' ? `[${parts.join(', ')}]` : `[\n  ${parts.join(',\n  ')}\n]`;
}
