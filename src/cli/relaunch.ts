import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { SMALL_ARENAS, withLimitNamed } from '../base/threads/address-space.js';
import { STOP_SIGNALS } from './interrupt.js';

/** How V8 and libuv end a process that has run out of address space. */
const CRASHES: readonly string[] = ['SIGABRT', 'SIGTRAP', 'SIGSEGV', 'SIGILL', 'SIGBUS'];
const PARENT_VARIABLE = 'LOTSIZE_PARENT';
const WATCH_MS = 500;

/** Runs the same command in a Node with more flags, which can be given only at its start. Returns its exit code. */
export async function relaunch(flags: readonly string[], [, ...words]: readonly string[]): Promise<number> {
  // A shell passes files such as `<(…)` as open descriptors.
  const passed = words.flatMap((word) => /\/dev\/fd\/(\d{1,3})$/.exec(word)?.slice(1).map(Number) ?? []);
  const stdio = Array.from({ length: Math.max(2, ...passed) + 1 }, (_, descriptor) =>
    descriptor <= 2 || passed.includes(descriptor) ? descriptor : 'ignore',
  );
  const env = { ...SMALL_ARENAS, ...process.env, [PARENT_VARIABLE]: String(process.pid) };
  const child = spawn(process.execPath, [...process.execArgv, ...flags, ...words], { stdio, env });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  if (CRASHES.includes(signal)) throw new Error(withLimitNamed(`Node ended with ${signal}`, []));
  return code ?? 128 + constants.signals[signal];
}

/** A relaunched command must not outlive the one that was killed in its place. */
export function endWithParent(): void {
  const parent = process.env[PARENT_VARIABLE];
  if (parent === undefined) return;
  setInterval(() => process.ppid !== Number(parent) && process.kill(process.pid, 'SIGKILL'), WATCH_MS).unref();
}
