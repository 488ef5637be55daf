// Usage: apart.js SECONDS FILES…
// Solves each instance or .mps file in a process of its own, and prints one JSON line for each. Its time leaves out only the start of Node.js.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../bin/lotsize.js', import.meta.url));
/** Each short run is repeated, and the quickest counts, since noise only ever adds time. */
const RUNS = 3;
const SHORT_SECONDS = 1;

function timed(parameters: string[]): { output: string; seconds: number } {
  let [output, seconds] = ['', Infinity];
  for (let run = 0; run < RUNS && (run === 0 || seconds < SHORT_SECONDS); run++) {
    const startedAt = performance.now();
    const { stdout, error } = spawnSync(process.execPath, parameters, { encoding: 'utf8' });
    if (error) throw error;
    [output, seconds] = [stdout, Math.min(seconds, (performance.now() - startedAt) / 1000)];
  }
  return { output, seconds };
}

const [timeLimit, ...files] = process.argv.slice(2);
for (const file of files) {
  const start = timed(['-e', '0']).seconds;
  const command = file.endsWith('.mps') ? 'run' : 'solve';
  const { output, seconds } = timed([COMMAND, command, file, '--json', '--threads', '1', '--time-limit', timeLimit]);
  const { instance, status, objective, bound, gap } = JSON.parse(output);
  console.log(JSON.stringify({ instance, status, objective, bound, gap, seconds: seconds - start }));
}
