import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Source } from '../../../../src/base/text/source.js';
import { modelWriterFor } from '../../../../src/mip/files/model-file.js';
import { readLp } from '../../../../src/mip/files/reading/read-lp.js';
import { readMps } from '../../../../src/mip/files/reading/read-mps.js';
import { loadHighs } from '../../../../src/mip/highs.js';
import { objectiveAt } from '../../../../src/mip/linear/linear-model.js';
import { runModel } from '../../../../src/mip/run-model.js';
import { FORMS, writtenModel } from '../../../support/written-models.js';

const [highs, spare] = await Promise.all([loadHighs(), loadHighs()]);
const read = (extension, text, warn = () => {}) =>
  (extension === 'lp' ? readLp : readMps)(new Source(`m.${extension}`, text), warn);

function optimumOf({ model, isMaximum }) {
  const { values } = runModel(
    highs,
    spare,
    { model, timeLimit: Infinity, options: { mip_rel_gap: 0 } },
    { solution: () => {} },
  );
  return values ? (isMaximum ? -1 : 1) * objectiveAt(model, values) : Infinity;
}

it.each(['lp', 'mps'])('reads the .%s files that it writes', (extension) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const forms = FORMS.filter((form) => form !== 'infiniteM');
      const named = {
        ...writtenModel(seed, forms, 0.15, [
          [1, 2],
          [2, 3],
        ]),
        variableNames: [],
        constraintNames: [],
      };
      const again = read(extension, [...modelWriterFor(`m.${extension}`)(named)].join('\n'));
      expect(optimumOf(again)).toBeCloseTo(optimumOf(named), 5);
    }),
    { numRuns: 15 },
  ),
);

describe('an LP file', () => {
  it.each([
    [
      'MAXIMIZE\r\n obj: 3x[1,2]+2y+7 \\ profit\r\nSUBJECT TO\r\n 1 <= x[1,2] + y + 2 <= 6\r\n - y + 2 y =< 3\r\nBOUNDS\r\n x[1,2] <= 2.5\r\nEND',
      17.5,
    ],
    ['min\n x + 10 y\nst\n d: x + z >= 5\n c: y = 0 -> z = 0\nbounds\n z free\nbinary\n y\nend', 5],
    ['min\n 3 x + 10 y\nst\n d: x + z >= 5\n c: y = 1 -> x >= 1\n e: y = 0 -> z <= 0\nbinary\n y\nend', 13],
  ])('%j has the optimum %d', (text, optimum) => expect(optimumOf(read('lp', text))).toBeCloseTo(optimum, 8));

  it('may have one term a line, as Pyomo writes it', () => {
    const text =
      '\\* Source *\\\n\nmax \no:\n+2 x(1_a)\n+1 y\n\ns.t.\n\nc_u_:\n+1 x(1_a)\n+1 y\n<= 4.5\n\nbounds\n   0 <= x(1_a) <= +inf\n  -1 <= y <= 1\ngeneral\n  x(1_a)\nend\n';
    expect(optimumOf(read('lp', text))).toBeCloseTo(9.5, 8);
  });

  it.each([
    ['min\n x\nst\n x >= 1\n', /m.lp:5:1: expected End/],
    ['min\n x + [ x ^ 2 ] / 2\nend', /2:6: quadratic/],
    ['min\n x\nst\n x >= 2 y\nend', /4:9: the right side/],
    ['min\n x\nst\n x >= 1 + 2\nend', /4:9: the right side/],
    ['min\n x\nst\n 1,5 x >= 2\nend', /4:3: write decimals with a point/],
    ['min\n x\nst\n x >= 1\nsos\n s1: S1:: x:1\nend', /5:1: this section is not supported/],
    ['min\n x\nst\n x >= 1\nbinary\n y\nend', /6:2: y is in no constraint/],
    ['x + y\nend', /1:1: an LP file starts with/],
  ])('%j is refused', (text, message) => expect(() => read('lp', text)).toThrow(message));
});

describe('an MPS file', () => {
  const file = (...lines) =>
    ['NAME', 'ROWS', ' N cost', ' E row', 'COLUMNS', ' x cost 1 row 1', ...lines, 'ENDATA'].join('\n');

  it.each([
    [['RHS', ' row 4 cost 10', 'RANGES', ' r row -3'], -9],
    [['RHS', ' b row 4', 'RANGES', ' r row 3', 'OBJSENSE', '    MAX'], 7],
    [[' y row 1', 'RHS', ' b row 4', 'BOUNDS', ' FR b x', ' UP b y 6'], -2],
  ])('with %j has the optimum %d', (lines, optimum) => expect(optimumOf(read('mps', file(...lines)))).toBe(optimum));

  it('takes an integer with no bounds for a binary, and says so', () => {
    const warnings = [];
    const text = file(" m 'MARKER' 'INTORG'", ' y row 1', " m 'MARKER' 'INTEND'", 'RHS', ' b row 4');
    expect(optimumOf(read('mps', text, (warning) => warnings.push(warning)))).toBe(3);
    expect(warnings).toEqual([expect.stringContaining('such as y, taken as binary')]);
  });

  it.each([
    [[' y rwo 1'], /7:4: ROWS has no row rwo/],
    [[' y row 1,5'], /7:8: expected a number/],
    [[' x row 2'], /already in this row/],
    [['RHS', ' a row 1', ' b row 2'], /two sets of values/],
    [['QUADOBJ', ' x x 1'], /7:1: expected one of the sections/],
    [['BOUNDS', ' SC b x 5'], /kind SC is not supported/],
  ])('with %j is refused', (lines, message) => expect(() => read('mps', file(...lines))).toThrow(message));
});
