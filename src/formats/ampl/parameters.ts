// The values of a `param` statement, as lists, tables and slices.

import type { Source } from '../../base/text/source.js';
import { type Atom, isMark, type Word } from './statements.js';

export interface Subscripted {
  readonly keys: readonly Atom[];
  readonly value: Atom;
}

/** A slice such as `[cola, *]` has a gap for each subscript that its records give. */
type Slice = readonly (Atom | undefined)[];

const MOST_SUBSCRIPTS = 3;

/** `words` follow the name and any default. `isMember` says whether a set of the file has a key. */
export function valuesIn(source: Source, words: readonly Word[], isMember: (key: Atom) => boolean): Subscripted[] {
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
      const count = slice ? gapsIn(slice) : subscriptCount(source, list, 1, isMember);
      for (const record of recordsOf(source, list, count + 1)) add(record.slice(0, count), record[count]);
      at += list.length;
    }
  }
  return values;
}

/** Only the model says how many subscripts a list has. It is the one count that gives distinct keys and numbers for values. */
export function subscriptCount(
  source: Source,
  list: readonly Word[],
  valueCount: number,
  isMember: (key: Atom) => boolean,
): number {
  if (list.length === 1) return 0;
  const fits = (count: number, isKey: (key: Word, recordCount: number) => boolean): boolean => {
    const width = count + valueCount;
    if (list.length % width !== 0) return false;
    const records = recordsOf(source, list, width);
    const keys = new Set(records.map((record) => JSON.stringify(record.slice(0, count).map(({ value }) => value))));
    const isRight = (word: Word, place: number): boolean =>
      place % width < count ? word.kind !== 'mark' && isKey(word, records.length) : word.kind !== 'string';
    return keys.size === records.length && list.every(isRight);
  };
  const possible = Array.from({ length: MOST_SUBSCRIPTS }, (_, rank) => rank + 1).filter((count) =>
    fits(count, () => true),
  );
  const isLikely = (key: Word, recordCount: number): boolean =>
    isMember(key as Atom) || (Number.isInteger(key.value) && Number(key.value) <= recordCount);
  const likely = possible.length > 1 ? possible.filter((count) => fits(count, isLikely)) : possible;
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
