import { describe, expect, it } from 'vitest';
import { csv } from '../../../src/formats/results/csv.js';
import { jsonl } from '../../../src/formats/results/jsonl.js';
import { saida } from '../../../src/formats/results/saida.js';

const RECORD = { instance: 'clsp1.dat', status: 'optimal', objective: 34393, seconds: 0.21904, gap: 0.0000909306123 };

it("writes the paper's line", () => {
  expect(saida.line(RECORD)).toBe(' clsp1.dat\t OBJ = 34393\t Tempo = 0.219\t GAP = 9.09306e-005');
});

it.each([
  [0, '0'],
  [0.0123456789, '0.0123457'],
  [0.0001, '0.0001'],
  [2e-10, '2e-010'],
])('writes a gap of %d as %s', (gap, text) => {
  expect(saida.line({ ...RECORD, gap }).split('GAP = ')[1]).toBe(text);
});

it('adds the status unless the plan is optimal', () => {
  expect(saida.line({ ...RECORD, status: 'infeasible', objective: null, gap: null })).toBe(
    ' clsp1.dat\t OBJ = NA\t Tempo = 0.219\t GAP = NA\t STATUS = infeasible',
  );
});

it('keeps a name from running as a formula', () => {
  expect(csv.line({ ...RECORD, instance: '=1+1' })).toMatch(/^'=1\+1,/);
});

describe.each(Object.entries({ saida, csv, jsonl }))('%s', (_, format) => {
  it.each(['a.dat', 'two\nlines\t.dat', '=x, "y";.dat', 'pão.dat'])('finds its own line for %j again', (instance) => {
    const line = format.line({ ...RECORD, instance, status: 'feasible' });
    expect(line).not.toContain('\n');
    expect(line.startsWith(format.prefix(instance))).toBe(true);
    expect(format.read(line)).toEqual({ prefix: format.prefix(instance), status: 'feasible' });
  });
});
