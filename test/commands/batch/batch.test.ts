import { expect, it } from 'vitest';
import { shareCores } from '../../../src/commands/batch/batch.js';

it.each([
  [100, {}, { workerCount: 8, threads: 1 }],
  [3, {}, { workerCount: 3, threads: 2 }],
  [100, { jobs: 1 }, { workerCount: 1, threads: 8 }],
  [100, { threads: 3 }, { workerCount: 2, threads: 3 }],
  [100, { jobs: 16 }, { workerCount: 16, threads: 1 }],
])('shares 8 cores among %i files, given %o', (fileCount, asked, shares) => {
  expect(shareCores(8, fileCount, asked)).toEqual(shares);
});
