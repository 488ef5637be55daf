// The values of a `param` statement, as lists, tables and slices.

import type { Source } from '../../base/text/source.js';
import { type Atom, isMark, type Word } from './statements.js';

export interface Subscripted {
  readonly keys: readonly Atom[];
  readonly value: Atom;
}

/** A slice such as `[cola, *]` has a gap for each subscript that its records give. */
type Slice = readonly (Atom | undefined)[];

/** What the meaning of a parameter says of a plain list of its values. */
export interface ListShape {
  /** Whether a value may be a label. */
  readonly hasLabels: boolean;
  fits(keys: readonly (readonly Atom[])[]): boolean;
}

const SUBSCRIPT_COUNTS: readonly number[] = [1, 2, 3];

/** `words` follow the name and any default. */
export function valuesIn(source: Source, words: readonly Word[], shape: ListShape): Subscripted[] {
  const values: Subscripted[] = [];
  let slice: Slice | undefined;
  let isTransposed = false;
  const until = (from: number, isEnd: (word: Word) => boolean): number => {
    let at = from;
    while (at < words.length && !isEnd(words[at])) at++;
    return at;
  };
  const isData = (word: Word): boolean => word.kind !== 'mark' || word.value === '.';
  const add = (given: readonly Word[], value: Word): void => {
    const keys = given.map((word) => atomOf(source, word));
    if (slice && keys.length !== gapsIn(slice))
      throw source.error(value.offset, 'this value does not fit the slice before it');
    if (!isMark(value, '.'))
      values.push({ keys: slice?.map((key) => key ?? (keys.shift() as Atom)) ?? keys, value: atomOf(source, value) });
  };
  for (let at = 0; at < words.length; ) {
    if (isMark(words[at], ':=')) at++;
    else if (isMark(words[at], '[')) {
      const end = until(at, (word) => isMark(word, ']'));
      slice = words.slice(at + 1, end).map((word) => (isMark(word, '*') ? undefined : atomOf(source, word)));
      isTransposed = false;
      at = end + 1;
    } else if (isMark(words[at], '(') && words[at + 1]?.value === 'tr') {
      isTransposed = true;
      at += isMark(words[at + 3], ':') ? 3 : 2;
    } else if (isMark(words[at], ':') || (isTransposed && isMark(words[at], ')'))) {
      const start = until(at, (word) => isMark(word, ':=')) + 1;
      const columns = words.slice(at + 1, start - 1);
      at = until(start, (word) => !isData(word));
      for (const [row, ...cells] of recordsOf(source, words.slice(start, at), 1 + columns.length)) {
        cells.forEach((cell, place) => {
          add(isTransposed ? [columns[place], row] : [row, columns[place]], cell);
        });
      }
    } else {
      const list = words.slice(
        at,
        Math.max(
          at + 1,
          until(at, (word) => !isData(word)),
        ),
      );
      const count = slice ? gapsIn(slice) : subscriptCount(source, list, 1, shape);
      for (const record of recordsOf(source, list, count + 1)) add(record.slice(0, count), record[count]);
      at += list.length;
    }
  }
  return values;
}

/** Only the model says how many subscripts a list has. It is the one count that gives distinct keys and numbers for values. */
export function subscriptCount(source: Source, list: readonly Word[], valueCount: number, shape: ListShape): number {
  if (list.length === 1) return 0;
  const splits = SUBSCRIPT_COUNTS.flatMap((count) => {
    const width = count + valueCount;
    const isRight = ({ kind }: Word, place: number): boolean =>
      place % width < count ? kind !== 'mark' : kind !== 'string' || shape.hasLabels;
    if (list.length === 0 || list.length % width !== 0 || !list.every(isRight)) return [];
    const keys = recordsOf(source, list, width).map((record) => record.slice(0, count) as Atom[]);
    const distinct = new Set(keys.map((record) => JSON.stringify(record.map(({ value }) => value))));
    return distinct.size === keys.length ? [{ count, keys }] : [];
  });
  const possible = splits.map(({ count }) => count);
  const likely = splits.length > 1 ? splits.filter(({ keys }) => shape.fits(keys)).map(({ count }) => count) : possible;
  if (likely.length === 1) return likely[0];
  const cause =
    possible.length === 0
      ? 'this list does not split into distinct keys, each with its number'
      : 'it is not clear how many keys each value of this list has';
  throw source.error(list[0]?.offset ?? 0, cause, 'A table or a slice says it: param d : 1 2 3 := cola 10 20 30;');
}

export function recordsOf(source: Source, words: readonly Word[], width: number): Word[][] {
  const rest = words.length % width;
  if (rest > 0)
    throw source.error(words[words.length - rest].offset, `this row has ${rest} entries, but each must have ${width}`);
  return Array.from({ length: words.length / width }, (_, record) => words.slice(record * width, (record + 1) * width));
}

export function atomOf(source: Source, word: Word): Atom {
  if (word.kind === 'mark') throw source.error(word.offset, `"${word.value}" is not expected here`);
  return word;
}

function gapsIn(slice: Slice): number {
  return slice.filter((key) => !key).length;
}
