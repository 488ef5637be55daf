// Loads the command line with the bytecode that the build has saved, since compiling takes longer than a small solve.
const { existsSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/cli.cjs');
const bytecodeFile = `${filename}.bytecode`;
const source = `(function (module, require, importModule, __filename) {${readFileSync(filename, 'latin1')}\n})`;

// V8 takes bytecode from another patch or build of Node, and then crashes; and for any source of the same length.
// So the file starts with exactly what it was made from. Comparing that is faster than loading a hash function.
const runtime = [
  process.versions,
  process.platform,
  process.arch,
  statSync(process.execPath, { throwIfNoEntry: false })?.size,
];
const origin = Buffer.from(JSON.stringify(runtime) + source, 'latin1');
const saved = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
const fits = saved?.subarray(0, origin.length).equals(origin);

const script = new Script(source, { filename, cachedData: fits ? saved.subarray(origin.length) : undefined });
const bundle = {};
script.runInThisContext()(bundle, require, (name) => import(name), filename);

exports.main = bundle.exports.main;
/** Of the functions that have run so far. */
exports.saveBytecode = () => writeFileSync(bytecodeFile, Buffer.concat([origin, script.createCachedData()]));
