import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { runInOrder } from '../../../src/commands/batch/pool.js';
import { sandbox } from '../../support/shell.js';

const WORKER = `export default async ({ name }) => {
  if (name === 'exits') process.exit(1);
  if (name === 'throws') await new Promise(() => setTimeout(() => { throw new Error('boom'); }));
  if (name === 'slow') await new Promise((resolve) => setTimeout(resolve, 200));
  return { record: { instance: name, status: 'optimal' }, messages: [] };
};`;

it('keeps the order given, and loses only the job of a worker that dies', async () => {
  const script = pathToFileURL(sandbox({ 'worker.mjs': WORKER }).path('worker.mjs'));
  const jobs = ['slow', 'exits', 'a', 'throws', 'b'].map((name) => ({ name, path: name, settings: {} }));
  const lines = [];
  for await (const { record, fault } of runInOrder(jobs, 2, { script }))
    lines.push(`${record.instance} ${fault ?? record.status}`);
  expect(lines).toEqual(['slow optimal', 'exits internal', 'a optimal', 'throws internal', 'b optimal']);
});
