const SCRIPTS = {
  batch: 'batch-worker.cjs',
  opl: 'opl-worker.js',
  highs: 'highs-worker.js',
  search: 'search-worker.cjs',
} as const;

/** Where the build puts the script of each kind of worker thread. */
export function workerUrl(kind: keyof typeof SCRIPTS): URL {
  return new URL(`../dist/${SCRIPTS[kind]}`, import.meta.url);
}
