import { expect, it } from 'vitest';
import { writeDat } from '../../../src/formats/dat/write.js';
import { parseInstance } from '../../../src/formats/read-instance.js';
import { generated, TINY, TINY_DAT } from '../../support/instances.js';
import { remarkLinesOf } from '../../support/results.js';
import { tablesOf } from '../../support/sheets.js';

const read = (text, map = {}) => parseInstance(text, { name: 'x.dat', map });
const COSTS = 'S = [60 45]; H = [1 1.25]; CAP = 44; F = 2;';
const THEIRS = 'd = [[10 10 10] [10 0 10]]; f = [60 45]; h = [1 1.25]; C = 44; s = 2; extra = 1;';
const MAP = { Demand: 'd', SetupCost: 'f', HoldingCost: 'h', Capacity: 'C', SetupTime: 's' };

it.each([
  ["the paper's names", TINY_DAT],
  ['long names in any case', 'demand=[[10,10,10],[10,0,10]];SETUP_COST=[60,45];holdingCost=[1, 1.25];Capacity=44;ST=2'],
  ['all nine letters in lower case', `n = 2; t = 3; b = 1; c = 0; ${TINY_DAT.toLowerCase()}`],
  ['a transposed table', `N = 2; T = 3; D = [[10 10] [10 0] [10 10]]; ${COSTS}`],
  ['keyed arrays in any order', `Items = {a b}; D = #[b: [10 0 10] a: [10 10 10]]#; ${COSTS}`],
])('reads %s', (_, text) => {
  expect(tablesOf(read(text))).toEqual(tablesOf(TINY));
});

it('says when it has transposed a table', () => {
  expect(remarkLinesOf(read(`N = 2; D = [[10 10] [10 0] [10 10]]; ${COSTS}`)).join()).toContain('read transposed');
});

it('reads other names through a map, and warns of those left over', () => {
  const instance = read(THEIRS, MAP);
  expect(tablesOf(instance)).toEqual(tablesOf(TINY));
  expect(remarkLinesOf(instance).join()).toMatch(/Warning.*extra/);
});

it('reads keyed tables over resources and the bill of materials, in any order', () => {
  const keyed = `Items = {a b}; Resources = {saw oven}; D = [[1 2 3] [0 0 0]]; S = 1; H = 1;
    CAP = #[oven: 20, saw: 10]#; B = #[oven: #[a: 2 b: 4]#, saw: #[b: 3 a: 1]#]#;
    BOM = #[b: #[b: 0 a: 5]#, a: #[a: 0 b: 0]#]#; LeadTime = #[b: 1 a: 0]#;`;
  const plain = `NbResources = 2; D = [[1 2 3] [0 0 0]]; S = 1; H = 1;
    CAP = [10 20]; B = [[1 2] [3 4]]; BOM = [[0 0] [5 0]]; LeadTime = [0 1];`;
  expect(tablesOf(read(keyed))).toEqual(tablesOf(read(plain)));
});

it('reads what it writes', () => {
  const instance = { ...generated(4, 30), initialStock: 5, backlogCost: [1, 2, 3, Infinity] };
  expect(tablesOf(read(writeDat(instance, 'a comment')))).toEqual(tablesOf(instance));
});

it.each([
  ['unknown names', THEIRS, /1:1: unknown name "d".*Names found: d, f, h, C, s, extra.*--map Demand=\?/s],
  ['a misspelt name', `${TINY_DAT}UnitCots = 1;`, '6:1: unknown name "UnitCots"; did you mean UnitCost?'],
  [
    'a cycle',
    `Items = {a b}; ${TINY_DAT}R = [[0 1] [2 0]];`,
    '6:13: R[2][1] (BOM) closes a cycle: "b" goes into "a", which goes into "b"',
  ],
  ['a percentage for a fraction', `${TINY_DAT}Decay = [0 5];`, '6:12: Decay[2] must be a fraction below 1'],
  [
    'a table of capacities with no resources',
    TINY_DAT.replace('44', '[[1 2 3] [1 2 3]]'),
    'give NbResources or Resources',
  ],
  [
    'a list by period for two resources',
    `NbResources = 2; ${TINY_DAT.replace('44', '[1 2 3]')}`,
    'needs 2: one for each resource',
  ],
  [
    'a sheet',
    `${TINY_DAT}B from SheetRead(book, "A1");`,
    '6:1: SheetRead works only in a file that is read by its path',
  ],
  ['two names for one thing', `${TINY_DAT}Capacity = 1;`, '6:1: Capacity is defined twice: first as CAP on line 4'],
  ['a missing table', 'D = [1]; S = 1;', 'without HoldingCost'],
  ['a short row', TINY_DAT.replace('10 0 10', '10 0'), '1:17: D[2] (Demand) has 2 values, but needs 3'],
  ['a negative value', TINY_DAT.replace('45', '-45'), '2:9: S[2] (SetupCost) is negative'],
  ['a comma that may be a decimal mark', TINY_DAT.replace('1.25', '1,25'), '3:9: HoldingCost is ambiguous'],
  ['a key that is no label', `Items = {a b}; D = #[a: [1] c: [1]]#; ${COSTS}`, '"c"'],
  ['an empty file', '// nothing', 'the file is empty'],
])('refuses %s', (_, text, message) => {
  expect(() => read(text)).toThrow(message);
});
