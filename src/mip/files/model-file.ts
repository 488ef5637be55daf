import { extname } from 'node:path';
import { InputError } from '../../base/errors.js';
import { type OutputKind, writeLines } from '../../base/files/output-files.js';
import { printable } from '../../base/text/printable.js';
import { withFiniteM } from './finite-m.js';
import { withPlainLimits } from './limits.js';
import { lpLines } from './lp.js';
import { mpsLines } from './mps.js';
import { type NamedModel, withSafeNames } from './names.js';

const WRITERS: ReadonlyMap<string, (model: NamedModel) => Iterable<string>> = new Map([
  ['.lp', lpLines],
  ['.mps', mpsLines],
]);

/** The first line of each file that we write, after the sign of a comment. */
const SIGNATURE = 'Written by lotsize';

export const EXPORTED_MODEL: OutputKind = {
  name: 'a model that lotsize has written',
  matches: (content) => content.toString('latin1', 2, 2 + SIGNATURE.length) === SIGNATURE,
};

export function isModelFile(path: string): boolean {
  return WRITERS.has(extname(path).toLowerCase());
}

/** Gives the lines of a file for other solvers, in the format that the extension names. */
export function modelWriterFor(path: string): (model: NamedModel) => Iterable<string> {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (!writer) throw new InputError(printable(`${path}: a model is written as .lp or .mps`));
  return function* (model) {
    yield `${writer === lpLines ? '\\' : '*'} ${SIGNATURE}`;
    yield* writer(withSafeNames(withPlainLimits(model)));
  };
}

/** Saves a model for other solvers, which need a finite M in each row that a condition switches. */
export function exportModel(path: string, named: NamedModel, warn: (message: string) => void): void {
  const { model, reach } = withFiniteM(named.model);
  if (reach) warn(`${path} assumes that expressions with no bound stay within ±${reach}`);
  writeLines(path, modelWriterFor(path)({ ...named, model }));
}
