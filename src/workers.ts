/** Where the build puts the script of each kind of worker thread. */
export function workerUrl(kind: 'batch' | 'highs' | 'search'): URL {
  return new URL(`../dist/${kind}-worker.js`, import.meta.url);
}
