import { expect, it } from 'vitest';
import { summarize } from '../../../src/analysis/summary/summary.js';
import { NO_FIGURES } from '../../../src/formats/results/format.js';
import { SUMMARY_FORMATS } from '../../../src/report/summary-formats.js';
import { PLAIN_TERMINAL } from '../../../src/report/terminal/terminal.js';

const runOf = (...lines) => ({
  files: ['file'],
  doubled: [],
  records: lines.map(([instance, status, objective, gap, seconds]) => ({
    instance,
    status,
    ...NO_FIGURES,
    objective,
    gap,
    seconds,
  })),
});
const OURS = runOf(
  ['F1.DAT', 'optimal', 10, 0, 1],
  ['F2.DAT', 'feasible', 20, 0.1, 5],
  ['G1.DAT', 'infeasible', null, null, 2],
);

it('tabulates by the start of each name, and lists what is missing', () => {
  const { rows, remarks } = summarize([OURS], { expected: ['F1.DAT', 'F2.DAT', 'F3.DAT'] });
  expect(rows.map((row) => row.join())).toEqual([
    'F,2,1,1,0,0,0,15,5,3,5',
    'G,1,0,0,1,0,0,,,2,2',
    'All,3,1,1,1,0,0,15,5,2.667,5',
  ]);
  expect(remarks).toEqual(['Missing (1): F3.DAT', 'Not expected (1): G1.DAT']);
});

it('compares two runs on the instances that both have', () => {
  const against = runOf(['C:\\data\\f1.dat', 'optimal', 10, 0, 8], ['f2.dat', 'optimal', 17, 0, 3]);
  const { rows, remarks, profile } = summarize([OURS, against], { group: /dat/i });
  expect(rows.map((row) => row.join())).toEqual(['DAT,2,1,2,0,1,5,0,3,5.5,8']);
  expect(remarks.slice(2)).toEqual([
    'Missing in B (1): G1.DAT',
    "One run's plan is under the other's bound (1): F2.DAT",
  ]);
  expect(profile).toEqual([
    [1, Infinity],
    [8, 1],
  ]);
});

it.each([
  ['text', '| =<b>|_%\\t'],
  ['csv', '"\'=<b>|_%\\t",1,'],
  ['markdown', '| =&lt;b>\\|\\_%\\\\t |'],
  ['latex', '=\\textless{}b\\textgreater{}\\textbar{}\\_\\%\\textbackslash{}t &'],
  ['html', '<th>=&#60;b&#62;|_%\\t<td>'],
])('keeps a name as text in %s', (format, text) => {
  const summary = summarize([runOf(['=<b>|_%\t', 'optimal', 1, 0, 1])], { group: /.+/ });
  expect(SUMMARY_FORMATS[format].text(summary, PLAIN_TERMINAL)).toContain(text);
});

it('shows a gap that is only rounding error as 0', () => {
  const { head, rows } = summarize([runOf(['a1', 'optimal', 1, 4e-14, 1])], {});
  expect(rows[0][head.indexOf('Mean gap %')]).toBe('0');
});
