import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { claimProcess, makeEndingSafe, postponeOptimising, workerUrl } from '../../../src/base/threads/workers.js';

// Each worker ends while V8 compiles a long function for it, and after a different amount of garbage.
const fields = Array.from({ length: 100 }, (_, rank) => `field${rank}`);
const WORKER = `
  (${makeEndingSafe})();
  const constants = { ${fields.map((field, rank) => `${field}: ${rank}.5`)} };
  function long(total) { ${fields
    .map((field) => `total += constants.${field};`)
    .join('')
    .repeat(30)} return total; }
  %PrepareFunctionForOptimization(long);
  long(long(1));
  const kept = [];
  for (let count = 1e5 * require('node:worker_threads').workerData; count > 0; count--) kept[count % 5000] = [count, count];
  %OptimizeFunctionOnNextCall(long, 'concurrent');
  long(2);
  process.exit();`;
const PARENT = `
  import { once } from 'node:events';
  import { Worker } from 'node:worker_threads';
  for (let workerData = 0; workerData < 12; workerData++) {
    await once(new Worker(${JSON.stringify(WORKER)}, { eval: true, execArgv: [], workerData }), 'exit');
  }
  console.log('alive');`;

it('lets a worker end while V8 still compiles for it', () => {
  const flags = ['--allow-natives-syntax', '--max-optimized-bytecode-size=1000000', '--min-semi-space-size=16'];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '--input-type=module'], {
    input: PARENT,
    encoding: 'utf8',
  });
  expect([stdout, stderr]).toEqual(['alive\n', '']);
});

const TUNE = /^function tune[\s\S]*?^}/m.exec(readFileSync(workerUrl('search'), 'utf8'))[0];

// The build leaves out a function that nothing calls.
it.each(['batch', 'opl', 'highs', 'search'])('makes the ending of the %s worker safe', (kind) => {
  expect(readFileSync(workerUrl(kind), 'utf8')).toContain('--no-incremental-marking-task');
});

it.each([
  ['a process of our own', `(${claimProcess})();`, process.versions.node.startsWith('20.')],
  ["the library's host", '', false],
])("tunes V8's optimiser only in a process that is ours: %s", (_, claim, isTuned) => {
  const script = `const tag = require('node:v8').cachedDataVersionTag, before = tag();
    ${TUNE} ${claim} (${postponeOptimising})(); console.log(tag() !== before)`;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' });
  expect([stdout, stderr]).toEqual([`${isTuned}\n`, '']);
});
