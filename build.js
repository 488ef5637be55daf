// Bundles src/ into dist/. Start-up is most of a small solve, and Node loads one CommonJS file far faster than many modules.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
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

const commonJs = {
  ...common,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'moduleUrl' },
  banner: { js: "'use strict'; const moduleUrl = require('node:url').pathToFileURL(__filename);" },
};

/** The packages that every command needs. In the bundle they are also in its bytecode. */
const BUNDLED = ['commander', '@exodus/bytes'];

const withBundledPackages = {
  name: 'with-bundled-packages',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${BUNDLED.join('|')})`) }, ({ path }) => ({
      path: createRequire(import.meta.url).resolve(path),
      sideEffects: false,
    }));
    // Commander spawns only commands in other files, which we do not have.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      basename(importer) === 'command.js' ? { path, namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

for (const script of globSync('dist/*.{js,cjs,bytecode}')) rmSync(script);
await build({
  ...common,
  entryPoints: { index: 'src/index.ts', 'solver-process': 'src/commands/solver-process.ts' },
  format: 'esm',
  splitting: true,
});
await build({
  ...commonJs,
  entryPoints: {
    'batch-worker': 'src/commands/batch/worker.ts',
    'search-worker': 'src/solvers/engine/parallel/worker.ts',
    'plant-worker': 'src/solvers/plant/search/worker.ts',
  },
});
await build({
  ...common,
  entryPoints: { 'highs-worker': 'src/mip/worker.ts', 'opl-worker': 'src/opl/worker.ts' },
  format: 'esm',
});

// A report holds this script, which runs in a browser.
await build({
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
  entryPoints: { report: 'src/report/browser/main.ts' },
});

await build({ ...commonJs, entryPoints: { cli: 'src/cli/main.ts' }, minify: true, plugins: [withBundledPackages] });

// bin/bundle.js reads the command line as ASCII, calls it as a function, and lends it `import`.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const licences = BUNDLED.map((name) => `It includes ${name}.\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
const cli = readFileSync('dist/cli.cjs', 'utf8').replaceAll('import("', 'importModule("');
const wrapped = `/* ${licences.join('\n')}*/(function (module, require, importModule, __filename) {${cli}})`;
writeFileSync('dist/cli.cjs', wrapped.replace(/[\u0080-\uffff]/g, escaped));

// The bytecode of a command has the functions that it runs on these files.
function warmUp(command, ...runs) {
  const script = `const { main, saveBytecode } = require('./bin/bundle.js');
    (async () => {
      for (const words of ${JSON.stringify(runs)}) await main(['node', 'lotsize', '${command}', '--threads', '1', ...words]);
      saveBytecode();
    })();`;
  execFileSync(process.execPath, ['--input-type=commonjs', '-e', script, 'lotsize', command], { stdio: 'pipe' });
}

const [PLAIN, MIXED] = ['instances/examples/backlog.dat', 'instances/examples/changeovers.dat'];
warmUp('solve', [PLAIN], [MIXED, '--json'], ['instances/clsp2.dat', '--json']);
const models = [PLAIN, MIXED].map((file) => `dist/${basename(file)}.mps`);
for (const [place, file] of [PLAIN, MIXED].entries())
  execFileSync(process.execPath, ['bin/lotsize.js', 'convert', file, models[place], '--force'], { stdio: 'pipe' });
warmUp('run', [models[0]], [models[1], '--json']);
for (const model of models) rmSync(model);
