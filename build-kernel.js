// Compiles the engine's kernel from AssemblyScript. That takes seconds, so it is done only when something has changed.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const SOURCE = 'src/solvers/engine/kernel';
const OUTPUT = 'dist/kernel.wasm';
const STAMP = 'node_modules/.kernel-stamp';
const FLAGS = [
  '-O3',
  ['--enable', 'simd'],
  ['--uncheckedBehavior', 'always'],
  '--noAssert',
  // The caller says when to collect garbage, so the hot loops pay nothing for it.
  ['--runtime', 'minimal'],
  '--exportRuntime',
  '--importMemory',
  // It warns of vectors in any function that a file exports, though none leaves the kernel.
  ['--disableWarning', '112'],
].flat();

/** Inlined, the garbage collector becomes one huge function, which V8 takes longer to compile than a small solve. */
class RuntimeApart {
  afterCompile(module) {
    this.binaryen.setPassArgument('no-inline', '~lib/rt/tcms/__visit');
    module.runPasses(['no-inline']);
  }
}

function stamp() {
  const hash = createHash('sha256');
  const files = [...globSync(`${SOURCE}/**/*.ts`).sort(), 'build-kernel.js', 'package-lock.json', OUTPUT];
  for (const file of files.filter(existsSync)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  const { main } = await import('assemblyscript/asc');
  const { error } = await main([`${SOURCE}/exports/index.ts`, '--outFile', OUTPUT, ...FLAGS], {
    stdout: process.stdout,
    stderr: process.stderr,
    transforms: [RuntimeApart],
  });
  if (error) throw error;
  writeFileSync(STAMP, stamp());
}
