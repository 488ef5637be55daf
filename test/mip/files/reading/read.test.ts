import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Source } from '../../../../src/base/text/source.js';
import { modelWriterFor } from '../../../../src/mip/files/model-file.js';
import { readLp } from '../../../../src/mip/files/reading/read-lp.js';
import { readMps } from '../../../../src/mip/files/reading/read-mps.js';
import { builtInSolver, loadHighs } from '../../../../src/mip/highs.js';
import { objectiveAt } from '../../../../src/mip/linear/linear-model.js';
import { runModel } from '../../../../src/mip/run-model.js';
import { answerAtSight } from '../../../../src/opl/program/solve.js';
import { FORMS, writtenModel } from '../../../support/written-models.js';

const [highs, spare] = await Promise.all([loadHighs(), loadHighs()]);
const read = (extension, text, warn = () => {}) =>
  (extension === 'lp' ? readLp : readMps)(new Source(`m.${extension}`, text), warn);

function optimumOf({ model, isMaximum }) {
  const { values } =
    answerAtSight(model) ??
    runModel(
      builtInSolver(highs),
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
    ['min\n x + y\nst\n\\* first\n a: x >= 2\n\\* second *\\\n b: y >= 3\nend', 5],
    ['min\n 2 q[New York,A-1] + q(b-2)\nst\n need-1: q[New York,A-1] >= 4\n q(b-2) >= 1\nend', 9],
    ['min\n x+2y\nst\n x-y+z=0\n y>=1\nbounds\n z<=0\nend', 3],
    ['min\n end + 2 max\nst\nmax + end >= 2.5\nbounds\nmax free\n max >= 0\ngeneral\n end\n max\nend', 3],
    ['Minimize\n bin\nSubject To\n c: bin >= 1.5\nGenerals\nbin\nspare\nEnd', 2],
    ['min\n x + 9 y\nst\n x + y >= 2\nbounds\n 7 <= x <= 30\nsemi-continuous\n x\nend', 7],
    ['min\n x + 3 y\nst\n x + y >= 2\nbounds\n x >= 7\nsemis\n x\nend', 6],
    ['min\n x\nst\n x >= 1\nLazy Constraints 2\n l: x >= 4\nend', 4],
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
    ['min\n x\nst\n x >= 1\nsos\n s1: S1:: x:1\nend', /5:1: a special ordered set/],
    ['min\n x\nst\n x >= 1\nGeneral Constraints\n g: x = MAX ( y )\nend', /5:1: general constraints/],
    ['Minimize multi-objectives\n a: Priority=1\n x\nend', /1:1: a model may have only one objective/],
    ['min\n 2 buy-A + 3 buy-B\nst\n buy-A >= 1\nend', /2:4: buy-A could be one name, or a difference/],
    ['min\n x + gen\nst\n x + gen >= 1\nbinary\ngen\nx\nend', /6:1: gen could be the variable/],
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
    [[' y row 0 $ empty column', 'RHS', ' b row 4'], 4],
    [[' y cost 9 row 1', 'RHS', ' b row 4', 'BOUNDS', ' LO b x 5', ' SC b x 8'], 36],
    [['RHS', ' b row -4', 'BOUNDS', ' LO b x 0', ' UP b x -1'], Infinity],
  ])('with %j has the optimum %d', (lines, optimum) => expect(optimumOf(read('mps', file(...lines)))).toBe(optimum));

  it.each([
    ['*SENSE:Maximize\nROWS\n N a\n L c\nCOLUMNS\n x a 2 c 1\nRHS\n r c 7', 14],
    ['OBJNAME b\nROWS\n N a\n N b\n G c\nCOLUMNS\n x a 2 b 3\n x c 1\nRHS\n r c 7', 21],
    ['ROWS\n N a\n G c\nLAZYCONS\n G d 1\nCOLUMNS\n x a 2 c 1\n x d 1\nRHS\n r c -Inf d 3', 6],
  ])('%j has the optimum %d', (text, optimum) => expect(optimumOf(read('mps', `${text}\nENDATA`))).toBe(optimum));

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
    [['QUADOBJ', ' x x 1'], /7:1: a quadratic term is not supported/],
    [['SOS', ' S2 s', ' x 1'], /7:1: a special ordered set/],
    [['RHS', ' b row 1 row 2'], /RHS already has this row/],
  ])('with %j is refused', (lines, message) => expect(() => read('mps', file(...lines))).toThrow(message));
});
