// Numbers and data as OPL prints them.

import { shortened } from '../../base/text/printable.js';
import { OplArray } from './array.js';
import { Collection, Range } from './sets.js';
import { Tuple } from './tuple.js';
import { describe, resolved, type Value } from './value.js';

/** A line that has reached this column is broken before the next value. */
const WIDTH = 74;
const INDENT = 4;

/** A number as a script prints it, with up to nine decimals. */
export function scriptNumber(value: number): string {
  const size = Math.abs(value);
  if (size > 0 && size < 1e-6) return String(Number(value.toPrecision(10)));
  // Past fifteen digits, a double shows noise.
  return String(Number.isInteger(value) ? value : Number(Number(value.toFixed(9)).toPrecision(15)));
}

/** Inside an array, a set or a tuple: five digits, or the whole part if that is longer. */
function briefNumber(value: number): string {
  return String(Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(5)));
}

/** As data is written. `column` is where on its line the text starts. */
export function displayed(value: Value, column: number = 0): string {
  const page = new Page(column);
  page.show(value, 0);
  return page.parts.join('');
}

/** A value as a message quotes it: short, and on one line. */
export function quoted(value: Value): string {
  return shortened(typeof value === 'number' ? String(value) : displayed(value).replace(/\n +/g, ' '), 60);
}

class Page {
  readonly parts: string[] = [];

  constructor(private column: number) {}

  show(given: Value, depth: number): void {
    const value = resolved(given);
    if (typeof value === 'number') this.write(briefNumber(value));
    else if (typeof value === 'string') this.write(JSON.stringify(value));
    else if (value instanceof Range) this.write(`${value.low}..${value.high}`);
    else if (value instanceof Collection) this.list('{}', value.members(), depth + 1);
    else if (value instanceof Tuple) this.list('<>', value.fields, depth);
    else if (value instanceof OplArray) this.list('[]', value.items(), depth + 1);
    else this.write(describe(value));
  }

  private list([opener, closer]: string, items: readonly Value[], depth: number): void {
    this.write(opener);
    for (const [position, item] of items.entries()) {
      const isRow = opener === '[' && item instanceof OplArray;
      if (position > 0 && (isRow || this.column >= WIDTH)) {
        this.newLine(item instanceof OplArray || item instanceof Collection ? depth + 1 : depth);
      } else if (position > 0) this.write(' ');
      this.show(item, depth);
    }
    this.write(closer);
  }

  private newLine(depth: number): void {
    this.column = 1 + INDENT * depth;
    this.parts.push(`\n${' '.repeat(this.column)}`);
  }

  private write(text: string): void {
    this.parts.push(text);
    this.column += text.length;
  }
}
