// Bundles src/ into dist/. Node loads a few files much faster than a hundred, and start-up is most of a small solve.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

for (const script of globSync('dist/*.js')) rmSync(script);
await build({
  entryPoints: {
    index: 'src/index.ts',
    cli: 'src/cli/main.ts',
    'batch-worker': 'src/batch/worker.ts',
    'highs-worker': 'src/mip/worker.ts',
    'search-worker': 'src/engine/parallel/worker.ts',
  },
  outdir: 'dist',

  bundle: true,
  splitting: true,
  // Inlines constants into the hot loops.
  minifySyntax: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
