const SCRIPTS = {
  batch: 'batch-worker.cjs',
  opl: 'opl-worker.js',
  highs: 'highs-worker.js',
  search: 'search-worker.cjs',
} as const;

/** Makes it safe to start a worker, and returns where the build has put the script of its kind. */
export function prepareWorker(kind: keyof typeof SCRIPTS): URL {
  // Node aborts the whole process if V8 asks for such a task while it still compiles for a worker that is ending.
  // Without the tasks, V8 collects garbage in steps as it allocates. The module is loaded late, as it takes time.
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-incremental-marking-task');
  return builtFile(SCRIPTS[kind]);
}

export function builtFile(name: string): URL {
  // The tests run this file from its place in the source, and everything else runs it from a bundle beside the scripts.
  const folder = String(import.meta.url).endsWith('.ts') ? '../../../dist' : '.';
  return new URL(`${folder}/${name}`, import.meta.url);
}
