// JSON as the syntax tree of OPL data, so that both get the same checks, and errors with a line and a column.

import { load } from '../../base/packages.js';
import type { Source } from '../../base/text/source.js';
import { MAX_NESTING, MAX_VALUES } from '../../opl/data/parser.js';
import type { DataValue, Entry } from '../../opl/data/tree.js';

interface Open {
  readonly items: DataValue[];
  readonly entries: Entry[];
  key?: DataValue;
}

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\[\s*[[{\d])/.test(text);
}

/** An object becomes a keyed array, less its fields that are null. Comments and trailing commas are allowed. */
export function parseJson(source: Source): DataValue {
  const { visit, printParseErrorCode } = load('jsonc-parser');
  const stack: Open[] = [{ items: [], entries: [] }];
  let count = 0;
  const add = (value: DataValue): void => {
    if (++count > MAX_VALUES) throw source.error(value.offset, `the file is over the limit of ${MAX_VALUES} values`);
    const { key, items, entries } = stack[stack.length - 1];
    if (key) entries.push({ key, value });
    else items.push(value);
  };
  const open = (kind: 'array' | 'keyed-array', offset: number): void => {
    if (stack.length > MAX_NESTING)
      throw source.error(offset, `nesting is too deep: the limit is ${MAX_NESTING} levels`);
    const [items, entries]: [DataValue[], Entry[]] = [[], []];
    add(kind === 'array' ? { kind, offset, items } : { kind, offset, entries });
    stack.push({ items, entries });
  };
  visit(
    source.text,
    {
      onArrayBegin: (offset) => open('array', offset),
      onObjectBegin: (offset) => open('keyed-array', offset),
      onArrayEnd: () => stack.pop(),
      onObjectEnd: () => stack.pop(),
      onObjectProperty: (value, offset) => {
        stack[stack.length - 1].key = { kind: 'string', offset, value };
      },
      onLiteralValue: (value: unknown, offset) => {
        if (typeof value === 'number') add({ kind: 'number', offset, value });
        else if (value !== null) add({ kind: 'string', offset, value: String(value) });
        else if (!stack[stack.length - 1].key)
          throw source.error(offset, 'null is no value: write a number, or "infinity"');
      },
      onError: (code, offset) => {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        const hints = source.text.startsWith('Infinity', offset) ? ['Write "infinity", with the quotes.'] : [];
        throw source.error(offset, `this is not valid JSON: ${cause}`, ...hints);
      },
    },
    { allowTrailingComma: true },
  );
  return stack[0].items[0] ?? { kind: 'array', offset: 0, items: [] };
}

/** As plain data. The tree has true and false as text, so `hasFlags` takes them back in the fields whose names say that they are flags. */
export function plainOf(value: DataValue, hasFlags: boolean = false): unknown {
  if ('items' in value) return value.items.map((item) => plainOf(item, hasFlags));
  if ('value' in value) return value.value;
  const fields = value.entries.map(({ key, value: own }) => {
    const [name, plain] = [String(plainOf(key)), plainOf(own, hasFlags)];
    const isFlag = hasFlags && /^(is|has|needs|fills)[A-Z]/.test(name) && (plain === 'true' || plain === 'false');
    return [name, isFlag ? plain === 'true' : plain];
  });
  return Object.fromEntries(fields);
}
