// An installed HiGHS. The main thread runs it, so that it can be ended at any moment. The solver's thread reads its files.

import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { InputError } from '../../base/errors.js';
import { printable, shortened } from '../../base/text/printable.js';

/** What the solver's thread gets with a request. It sends the arguments of each run on the port, and hears `NativeNews`. */
export interface NativeLink {
  readonly folder: string;
  readonly port: MessagePort;
}

export type NativeNews = { readonly log: string } | { readonly hasEnded: true };

export const SOLUTION_FILE = 'solution.txt';

/** A terminal sends Ctrl-C to the program too. Its end counts as a failure only if ours does not follow within this time. */
const SIGNAL_MS = 300;
/** HiGHS gives 1 for a warning, such as on a time limit. */
const USUAL_CODES: readonly (number | null)[] = [0, 1];

export function requireHighs(program: string): void {
  const { error, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8', timeout: 10_000 });
  if (error)
    throw failureOf(
      program,
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'was not found' : `cannot be run: ${error.message}`,
    );
  if (!/HiGHS/.test(stdout)) throw failureOf(program, 'does not say that it is HiGHS when it is given --version');
}

/** The runs of one request. */
export class NativeProgram {
  readonly link: NativeLink;
  /** Rejects if a run fails, and never resolves. */
  readonly failure: Promise<never>;
  private readonly port: MessagePort;
  private child?: ChildProcess;

  constructor(given: string) {
    const program = /[\\/]/.test(given) ? resolve(given) : given;
    const { port1, port2 } = new MessageChannel();
    [this.port, this.link] = [port1, { folder: mkdtempSync(join(tmpdir(), 'lotsize-')), port: port2 }];
    process.once('exit', this.close);
    this.failure = new Promise((_, reject) => {
      port1.on('message', (words: string[]) => this.run(program, words, (cause) => reject(failureOf(given, cause))));
    });
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.child?.removeAllListeners('close').kill('SIGKILL');
    this.port.close();
    rmSync(this.link.folder, { recursive: true, force: true, maxRetries: 3 });
  };

  private run(program: string, words: readonly string[], fail: (cause: string) => void): void {
    const tell = (news: NativeNews): void => this.port.postMessage(news);
    const child = spawn(program, words, { cwd: this.link.folder, stdio: ['ignore', 'pipe', 'pipe'] });
    let tail = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (log: string) => {
        tail = (tail + log).slice(-1000);
        tell({ log });
      });
    }
    child.on('error', (error) => fail(`cannot be run: ${error.message}`));
    child.on('close', (code, signal) => {
      if (USUAL_CODES.includes(code) && existsSync(join(this.link.folder, SOLUTION_FILE)))
        return tell({ hasEnded: true });
      const lastLine = tail.trim().split('\n').at(-1);
      const cause = `failed ${signal ? `by ${signal}` : `with the exit code ${code} and no solution file`}${lastLine ? `: ${shortened(lastLine, 200)}` : ''}`;
      setTimeout(() => fail(cause), signal ? SIGNAL_MS : 0).unref();
    });
    this.child = child;
  }
}

function failureOf(program: string, cause: string): InputError {
  return new InputError(printable(`--highs: the program ${program} ${cause}`));
}
