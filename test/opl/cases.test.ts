import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { configurationFiles } from '../../src/opl/project/project.js';
import { runFiles } from '../support/opl.js';

const pathOf = (name) => fileURLToPath(new URL(`cases/${name}`, import.meta.url));

it.each([
  ['big-m.mod', ['OBJECTIVE: 11300']],
  ['big-m-small-demand.mod', ['OBJECTIVE: 46']],
  ['implication-with-millions.mod', ['OBJECTIVE: 2200']],
  ['product-with-a-setup.mod', ['OBJECTIVE: 50']],
  ['assigning-thisOplModel.mod assigning-thisOplModel.dat', ['value 21']],
  ['unused-variables.mod', ['columns 10']],
  ['counted-variables.mod', ['columns 6 binary 2 whole 3 true']],
  ['static-lex.mod', ['6 2']],
  ['optimal-start.mod', ['[0 0 12 0 0]']],
  ['prepare-block.mod prepare-block.dat', ['reading rates', 'OBJECTIVE: 84']],
  ['solve-after-clear.mod', ['carried on']],
  ['file-is-hidden.mod', ['plain']],
  ['loop-over-tuples.mod', ['total 5050']],
  ['-p project', ['OBJECTIVE: 20']],
  ['tiny-coefficient.mod', ['OBJECTIVE: 0.1']],
  ['node-limit-zero.mod', ['OBJECTIVE']],
  ['row-tolerance.mod', ['OBJECTIVE']],
  ['solution-limit.mod', ['104']],
  ['strict-equality.mod', ['false false false true']],
  ['append.mod', ['[1 2 1 2]']],
])('runs %s', async (names, texts) => {
  const files =
    names === '-p project' ? configurationFiles(pathOf('project'), [], () => {}) : names.split(' ').map(pathOf);
  const { output } = await runFiles({}, { files, gap: undefined });
  for (const text of texts) expect(output).toMatch(new RegExp(`${text.replace(/[[\].]/g, '\\$&')}(?![\\w.])`));
});
