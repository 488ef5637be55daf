import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { solve } from '../src/commands/solve.js';
import { exampleFile } from './support/instances.js';

it.each(readdirSync(exampleFile('')))('%s has the optimum that it states', async (name) => {
  const stated = Number(/Optimum: (\S+)/.exec(readFileSync(exampleFile(name), 'utf8'))[1]);
  for (const method of ['auto', 'mip']) {
    expect(await solve(exampleFile(name), { method, gap: 0 })).toMatchObject({
      status: 'optimal',
      objective: expect.closeTo(stated, 2),
    });
  }
});
