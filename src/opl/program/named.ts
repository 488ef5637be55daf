import type { NamedModel } from '../../mip/files/names.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import { Tuple } from '../values/tuple.js';
import type { Value } from '../values/value.js';
import type { Program } from './program.js';

/** A linearised program with the model's own names, written as `X(2)(3)`. */
export function named(program: Program, model: SparseModel): NamedModel {
  const variableNames: string[] = new Array(program.columnCount);
  for (const { name, shape, firstColumn } of program.blocks) {
    for (let cell = 0; cell < shape.cellCount; cell++)
      variableNames[firstColumn + cell] = nameOf(name, shape.indicesOf(cell));
  }
  const constraintNames = program.rows.map(({ label }) => label && nameOf(label.name, label.indices));
  return { model, isMaximum: program.isMaximum, variableNames, constraintNames };
}

function nameOf(name: string, indices: readonly Value[]): string {
  return name + indices.map((index) => `(${indexText(index)})`).join('');
}

function indexText(index: Value): string {
  if (!(index instanceof Tuple)) return typeof index === 'object' ? '' : String(index);
  return (index.type?.keys.map((position) => index.fields[position]) ?? index.fields).map(indexText).join('_');
}
