import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const BIN = fileURLToPath(new URL('../../bin/lotsize.js', import.meta.url));

/** A folder with these files, which lasts for one test, and the means to run lotsize in it. */
export function sandbox(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'lotsize-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const read = (name) => readFileSync(path(name), 'utf8');
  return {
    path,
    read,
    lines: (name) => read(name).split('\n').slice(0, -1),
    run: (command, input = '') =>
      spawnSync(process.execPath, [BIN, ...command.split(' ')], { cwd, input, encoding: 'utf8' }),
    /** A line of bash, in which `lotsize` is this checkout's. */
    shell: (line) =>
      spawnSync('bash', ['-c', `lotsize() { "$0" "${BIN}" "$@"; }; ${line}`, process.execPath], {
        cwd,
        encoding: 'utf8',
      }),
    start: (command) => {
      const child = spawn(process.execPath, [BIN, ...command.split(' ')], { cwd });
      onTestFinished(() => void child.kill('SIGKILL'));
      const output = { stdout: '', stderr: '' };
      for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (output[stream] += chunk));
      return { child, output, status: once(child, 'close').then(([status]) => status) };
    },
  };
}
