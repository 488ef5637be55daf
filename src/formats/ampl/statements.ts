// The data sections of AMPL, GMPL and Pyomo.

import type { Source } from '../../base/text/source.js';
import type { NumberValue, StringValue } from '../../opl/data/tree.js';

export type Atom = NumberValue | StringValue;

/** A mark is one of `:=`, `:`, `;`, `*`, `.` and the brackets. */
export type Word = Atom | { readonly kind: 'mark'; readonly offset: number; readonly value: string };

const WORD =
  /#[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|"((?:[^"\n]|"")*)"|'((?:[^'\n]|'')*)'|(:=|[:;*()[\]=])|([^\s,:;*()[\]="'#]+|["'])/g;
const NUMERAL = /^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?$/i;

/** After any comments, it starts with `param`, `set` or `data;`. */
export function looksLikeAmpl(text: string): boolean {
  const start = text.slice(0, 100_000).replace(/#[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g, ' ');
  return /^[\s\ufeff]*(data\s*;|param[\s:]+[^\s=,;]|set\s+\w+\s*:?=)/.test(start);
}

/** The words of each statement, without its semicolon. */
export function amplStatements(source: Source): Word[][] {
  const statements: Word[][] = [[]];
  for (const { 1: double, 2: single, 3: mark, 4: bare, index: offset } of source.text.matchAll(WORD)) {
    const words = statements[statements.length - 1];
    if (mark === ';') statements.push([]);
    else if (mark || bare === '.') words.push({ kind: 'mark', offset, value: mark === '=' ? ':=' : (mark ?? bare) });
    else if (bare !== undefined) words.push(bareAtom(source, bare, offset));
    else if ((double ?? single) !== undefined)
      words.push({ kind: 'string', offset, value: double?.replaceAll('""', '"') ?? single.replaceAll("''", "'") });
  }
  const [unended] = statements.pop() ?? [];
  if (unended && unended.value !== 'end')
    throw source.error(unended.offset, 'this statement has no ";" at its end, so the file may be cut short');
  return statements.filter((words) => words.length > 0);
}

function bareAtom(source: Source, text: string, offset: number): Atom {
  if (/^["']$/.test(text)) throw source.error(offset, 'a quote is never closed');
  if (/^\+?Infinity$/.test(text)) return { kind: 'number', offset, value: Infinity };
  return NUMERAL.test(text)
    ? { kind: 'number', offset, value: Number(text.replace(/d/i, 'e')) }
    : { kind: 'string', offset, value: text };
}

export function isMark(word: Word | undefined, mark: string): boolean {
  return word?.kind === 'mark' && word.value === mark;
}
