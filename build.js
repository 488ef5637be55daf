// Bundles src/ into dist/. Start-up is most of a small solve, and Node loads one CommonJS file far faster than many modules.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import './build-kernel.js';

const common = {
  outdir: 'dist',
  bundle: true,
  // Inlines constants into the hot loops.
  minifySyntax: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
};

for (const script of globSync('dist/*.{js,cjs,bytecode}')) rmSync(script);
await build({
  ...common,
  entryPoints: { index: 'src/index.ts', 'solver-process': 'src/commands/solver-process.ts' },
  format: 'esm',
  splitting: true,
});
await build({
  ...common,
  entryPoints: {
    cli: 'src/cli/main.ts',
    'batch-worker': 'src/commands/batch/worker.ts',
    'search-worker': 'src/solvers/engine/parallel/worker.ts',
  },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "'use strict'; const moduleUrl = require('node:url').pathToFileURL(__filename);" },
});
await build({
  ...common,
  entryPoints: { 'highs-worker': 'src/mip/worker.ts', 'opl-worker': 'src/opl/worker.ts' },
  format: 'esm',
});

// bin/bundle.js reads the command line as ASCII, and lends it `import`.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const cli = readFileSync('dist/cli.cjs', 'utf8');
writeFileSync('dist/cli.cjs', cli.replace(/[\u0080-\uffff]/g, escaped).replaceAll('import("', 'importModule("'));

const warmUp = `const { main, saveBytecode } = require('./bin/bundle.js');
  main(['node', 'lotsize', 'solve', 'instances/examples/backlog.dat']).then(saveBytecode);`;
execFileSync(process.execPath, ['--input-type=commonjs', '-e', warmUp]);
