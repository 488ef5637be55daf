// Loads the command line with the bytecode that the build has saved, since compiling takes longer than a small solve.
const { existsSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/cli.cjs');
// Loading bytecode takes time too, so `run`, which shares little with the other commands, has its own.
const bytecodeFile = `${filename}.${process.argv[2] === 'run' ? 'run' : 'solve'}.bytecode`;
const source = readFileSync(filename);

// V8 takes bytecode from another patch or build of Node, and then crashes; and for any source of the same length.
// So the file starts with exactly what it was made from. Comparing that is faster than loading a hash function.
const nodeBytes = statSync(process.execPath, { throwIfNoEntry: false })?.size;
const runtime = Buffer.from(JSON.stringify([process.versions, process.platform, process.arch, nodeBytes]));
const saved = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : Buffer.alloc(0);
const end = runtime.length + source.length;
const fits = runtime.equals(saved.subarray(0, runtime.length)) && source.equals(saved.subarray(runtime.length, end));

const script = new Script(source.toString('latin1'), { filename, cachedData: fits ? saved.subarray(end) : undefined });
const bundle = {};
script.runInThisContext()(bundle, require, (name) => import(name), filename);

exports.main = bundle.exports.main;
/** Of the functions that have run so far. */
exports.saveBytecode = () => writeFileSync(bytecodeFile, Buffer.concat([runtime, source, script.createCachedData()]));
