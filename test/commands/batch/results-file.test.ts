import { statSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { ResultsFile } from '../../../src/commands/batch/results-file.js';
import { NO_FIGURES } from '../../../src/formats/results/format.js';
import { sandbox } from '../../support/shell.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, fstatSync: (descriptor) => Object.assign(fs.fstatSync(descriptor), { size: 0 }) };
});

it('has one header when two batches both find the file empty', async () => {
  const { path, lines } = sandbox();
  const files = [await ResultsFile.open(path('out.csv')), await ResultsFile.open(path('out.csv'))];
  expect(statSync(path('out.csv'), { throwIfNoEntry: false })).toBeUndefined();
  for (const [place, file] of files.entries()) file.append({ instance: `x${place}`, status: 'error', ...NO_FIGURES });
  expect(lines('out.csv').map((line) => line.split(',')[0])).toEqual(['instance', 'x0', 'x1']);
});
