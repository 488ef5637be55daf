const SCRIPTS = {
  batch: 'batch-worker.cjs',
  opl: 'opl-worker.js',
  highs: 'highs-worker.js',
  search: 'search-worker.cjs',
  solver: 'solver-process.js',
} as const;

/** Where the build puts the script of each kind of worker. */
export function workerUrl(kind: keyof typeof SCRIPTS): URL {
  return builtFile(SCRIPTS[kind]);
}

export function builtFile(name: string): URL {
  // The tests run this file from its place in the source, and everything else runs it from a bundle beside the scripts.
  const folder = String(import.meta.url).endsWith('.ts') ? '../../../dist' : '.';
  return new URL(`${folder}/${name}`, import.meta.url);
}
