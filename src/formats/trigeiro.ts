import { countOf } from '../base/text/numbers.js';
import { shortened } from '../base/text/printable.js';
import type { Source } from '../base/text/source.js';
import type { Instance } from '../model/instance.js';
import { MAX_VALUE, sizeFault } from '../model/limits.js';

/** The demand comes in blocks of this many items, each block with a line for every period. */
const ITEMS_PER_BLOCK = 15;
const NUMBER = /^\+?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

/** A first line with the numbers of items and periods, and a second with one number. */
export function hasTrigeiroStart(text: string): boolean {
  return /^\s*[\d.]+[ \t]+[\d.]+\s+[\d.]+\s/.test(text);
}

/** Reads the benchmark format of Trigeiro, Thomas and McClain (1989). */
export function readTrigeiro(source: Source): Instance {
  const lines = new NumberLines(source);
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

/** The lines of a file that are not blank, each read as a known count of numbers. */
class NumberLines {
  /** Where the line last looked at begins. */
  offset = 0;
  private end = 0;

  constructor(private readonly source: Source) {}

  read(count: number, meaning: string): number[] {
    const { fields, end } = this.peek();
    if (fields.length !== count) {
      const found = fields.length === 0 ? 'the end of the file' : countOf(fields.length, 'value');
      throw this.source.error(
        this.offset,
        `expected ${countOf(count, 'number')} for ${meaning} (Trigeiro's format), found ${found}`,
      );
    }
    this.end = end;
    return fields.map((field) => {
      if (NUMBER.test(field[0]) && Number(field[0]) <= MAX_VALUE) return Number(field[0]);
      const cause = `"${shortened(field[0])}" in ${meaning} must be a number from 0 to ${MAX_VALUE.toExponential()}`;
      throw this.source.error(this.offset + field.index, `${cause}, written like 1234.5`);
    });
  }

  nextLength(): number {
    return this.peek().fields.length;
  }

  nextIsNumbers(): boolean {
    return NUMBER.test(this.peek().fields[0]?.[0] ?? '');
  }

  private peek(): { fields: RegExpExecArray[]; end: number } {
    const pattern = /\S[^\n]*/g;
    pattern.lastIndex = this.end;
    const line = pattern.exec(this.source.text);
    this.offset = line?.index ?? this.end;
    return { fields: line ? [...line[0].matchAll(/\S+/g)] : [], end: pattern.lastIndex };
  }
}
