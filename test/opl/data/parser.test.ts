import { expect, it } from 'vitest';
import { Source } from '../../../src/base/text/source.js';
import { MAX_NESTING, parseData } from '../../../src/opl/data/parser.js';

const parse = (text) => parseData(new Source('x.dat', text));
const plain = (node) => {
  if (node.items) return { [node.kind]: node.items.map(plain) };
  if (node.entries) return { [node.kind]: node.entries.map(({ key, value }) => [plain(key), plain(value)]) };
  return node.value;
};

it.each([
  ['-1.5e2', -150],
  ['.5', 0.5],
  ['800.', 800],
  ['maxint', 2147483647],
  ['-infinity', -Infinity],
  ['"a\\t\\"b\\""', 'a\t"b"'],
  ['bare', 'bare'],
  ['[1, 2 3,]', { array: [1, 2, 3] }],
  ['[1 /* ] */ 2 // 3\n]', { array: [1, 2] }],
  ['{<1 "a"> <2 b>}', { set: [{ tuple: [1, 'a'] }, { tuple: [2, 'b'] }] }],
  [
    '#[a: [1] "b": [2]]#',
    {
      'keyed-array': [
        ['a', { array: [1] }],
        ['b', { array: [2] }],
      ],
    },
  ],
  [
    '#<x: 1, y: 2>#',
    {
      'named-tuple': [
        ['x', 1],
        ['y', 2],
      ],
    },
  ],
])('reads %s', (text, value) => {
  expect(plain(parse(`v = ${text};`)[0].value)).toEqual(value);
});

it('reads links to sheets', () => {
  expect(parse('SheetConnection book("a.xlsx"); D from SheetRead(book, "A1:B2");')).toMatchObject([
    { kind: 'link', operation: 'SheetConnection', name: 'book' },
    { kind: 'link', operation: 'SheetRead', name: 'D' },
  ]);
});

it('keeps the line and column of each value', () => {
  const source = new Source('x.dat', 'v = [1\r\n   22];');
  expect(source.position(parseData(source)[0].value.items[1].offset)).toEqual({ line: 2, column: 4 });
});

it.each([
  ['v = [1 2;', '1:5: unclosed bracket'],
  ['v = 1\nw = 2;', '1:6: expected ";"'],
  ['v = [1.000.000];', '1:6: "1.000.000" is not a number'],
  ['v = [3-1];', '"3-1" is not a number'],
  ['v = 2 * 3;', 'not expressions'],
  ['v = "open;', 'never closed'],
  ['/* open', 'never closed'],
  ['int N = ...;', 'looks like an OPL model'],
  [`v = ${'['.repeat(MAX_NESTING + 1)}`, 'nesting is too deep'],
])('refuses %s', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
