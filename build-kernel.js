// Compiles the kernels from AssemblyScript. That takes seconds, so it is done only when something has changed.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const STAMPS = 'node_modules/.kernel-stamps';
const FLAGS = [
  '-O3',
  ['--enable', 'simd'],
  ['--uncheckedBehavior', 'always'],
  '--noAssert',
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

/** V8 inlines no WebAssembly, and by itself the compiler inlines only the very smallest functions. */
class SmallFunctionsInlined {
  afterCompile(module) {
    module.optimize();
    this.binaryen.setAlwaysInlineMaxSize(60);
    module.runPasses(['inlining-optimizing']);
  }
}

const [ENGINE, PLANT] = ['src/solvers/engine/kernel', 'src/solvers/plant/kernel'];
/** Such a kernel frees nothing, since each search has an instance of its own. */
const forOneSearch = (folder, ...shared) => ({
  entry: `${folder}/index.ts`,
  sources: [`${folder}/**/*.ts`, ...shared],
  flags: ['--runtime', 'stub'],
  transform: SmallFunctionsInlined,
});
const KERNELS = {
  kernel: {
    entry: `${ENGINE}/exports/index.ts`,
    sources: [`${ENGINE}/**/*.ts`],
    // The caller says when to collect garbage, so the hot loops pay nothing for it.
    flags: ['--runtime', 'minimal', '--exportRuntime'],
    transform: RuntimeApart,
  },
  search: forOneSearch(`${PLANT}/search`, `${PLANT}/*.ts`),
  bound: forOneSearch(`${PLANT}/bound`, `${PLANT}/*.ts`),
  'branch-and-cut': forOneSearch('src/mip/branch-and-cut/kernel'),
};

function stampOf(sources, output) {
  const hash = createHash('sha256');
  const files = [
    ...globSync([...sources, 'src/base/kernel/*.ts']).sort(),
    'build-kernel.js',
    'package-lock.json',
    output,
  ];
  for (const file of files.filter(existsSync)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

const stamps = existsSync(STAMPS) ? JSON.parse(readFileSync(STAMPS, 'utf8')) : {};
for (const [name, { entry, sources, flags, transform }] of Object.entries(KERNELS)) {
  const output = `dist/${name}.wasm`;
  if (stamps[name] === stampOf(sources, output)) continue;
  const { main } = await import('assemblyscript/asc');
  const { error } = await main([entry, '--outFile', output, ...FLAGS, ...flags], {
    stdout: process.stdout,
    stderr: process.stderr,
    transforms: [transform],
  });
  if (error) throw error;
  writeFileSync(STAMPS, JSON.stringify(Object.assign(stamps, { [name]: stampOf(sources, output) })));
}
