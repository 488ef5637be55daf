const SCRIPTS = {
  batch: 'batch-worker.cjs',
  opl: 'opl-worker.js',
  highs: 'highs-worker.js',
  search: 'search-worker.cjs',
  plant: 'plant-worker.cjs',
} as const;

/** Where the build puts the script of each kind of worker. */
export function workerUrl(kind: keyof typeof SCRIPTS): URL {
  return builtFile(SCRIPTS[kind]);
}

/**
 * Each worker calls this once it has loaded. Any sooner, the changed flag would make V8 refuse the bytecode of
 * Node's own modules, and the worker would start slowly.
 */
export function makeEndingSafe(): void {
  // Node aborts the whole process if V8 asks for such a task while it still compiles for a worker that is ending.
  // Without the tasks, V8 collects garbage in steps as it allocates. The module is loaded late, as it takes time.
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-incremental-marking-task');
}

/** The command line calls this. V8's flags hold for a whole process, so the library tunes none in that of its host. */
export function claimProcess(): void {
  process.env.LOTSIZE_PROCESS = String(process.pid);
}

/**
 * For threads that keep every core busy in WebAssembly. Node.js 20 would take a second of that time, for each thread, to optimise
 * JavaScript that then runs for a tenth of one. From now on it waits until a function has run about twenty times as much.
 */
export function postponeOptimising(): void {
  // Later versions print an error for this flag, and gain nothing from the one that replaces it.
  if (process.versions.node.startsWith('20.')) tune('--interrupt-budget=1500000');
}

/**
 * For a large WebAssembly module. V8 would spend two seconds of a second core on HiGHS, and a solve of half a second would
 * take one and a half meanwhile. A module keeps the budget that it was compiled with, so our own kernels get the usual one.
 */
export async function optimisedLate<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  tune('--wasm-tiering-budget=500000000');
  return load().finally(() => tune('--wasm-tiering-budget=1800000'));
}

function tune(flag: string): void {
  if (process.env.LOTSIZE_PROCESS === String(process.pid)) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

export function builtFile(name: string): URL {
  // The tests run this file from its place in the source, and everything else runs it from a bundle beside the scripts.
  const folder = String(import.meta.url).endsWith('.ts') ? '../../../dist' : '.';
  return new URL(`${folder}/${name}`, import.meta.url);
}
