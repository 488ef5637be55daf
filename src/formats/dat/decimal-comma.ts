import type { Source } from '../../base/text/source.js';
import type { ListValue } from '../../opl/data/tree.js';

export const DECIMAL_COMMA_HINT =
  'A comma separates two values, so a decimal comma or a thousands comma splits a number. Write 4.5 and 1000.';

export interface CommaSuspicion {
  /** Of the first comma that may be part of a number. */
  readonly offset: number;
  /** How many values the list has if those commas are part of numbers. */
  readonly length: number;
}

/**
 * OPL reads `[4,5 2,5]` as four values, where its author may have meant two. The sign is a comma squeezed between
 * digits in a list that is otherwise spaced, with never two such commas running.
 */
export function suspectDecimalCommas({ text }: Source, list: ListValue): CommaSuspicion | undefined {
  const squeezed: number[] = [];
  let spaced = false;
  let previousSqueezed = false;
  for (const { kind, offset } of list.items.slice(1)) {
    if (kind !== 'number') return undefined;
    const isSqueezed = text[offset - 1] === ',' && /\d,\d/.test(text.slice(offset - 2, offset + 1));
    if (isSqueezed && previousSqueezed) return undefined;
    if (isSqueezed) squeezed.push(offset - 1);
    else spaced = true;
    previousSqueezed = isSqueezed;
  }
  return spaced && squeezed.length > 0
    ? { offset: squeezed[0], length: list.items.length - squeezed.length }
    : undefined;
}
