import type { NamedModel } from '../../mip/files/names.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import type { ModelPart } from '../../mip/linear/requests.js';
import { type Place, whereIs } from '../source/fault.js';
import { Tuple } from '../values/tuple.js';
import type { Value } from '../values/value.js';
import type { Program } from './program.js';

/** A linearised program with the model's own names, written as `X(2)(3)`. */
export function named(program: Program, model: SparseModel): NamedModel {
  const constraintNames = program.rows.map(({ label }) => label && nameOf(label.name, label.indices));
  return { model, isMaximum: program.isMaximum, variableNames: variableNamesOf(program), constraintNames };
}

export function variableNamesOf(program: Program): string[] {
  const variableNames: string[] = new Array(program.columnCount);
  for (const { name, shape, firstColumn } of program.blocks) {
    for (let cell = 0; cell < shape.cellCount; cell++)
      variableNames[firstColumn + cell] = nameOf(name, shape.indicesOf(cell));
  }
  return variableNames;
}

/** For a message. `places` are those of the linearised rows. */
export function partName(program: Program, { kind, index }: ModelPart, places: readonly (Place | undefined)[]): string {
  if (kind === 'variable') {
    const block = program.blocks.find(
      ({ firstColumn, shape }) => index >= firstColumn && index < firstColumn + shape.cellCount,
    );
    return block
      ? nameOf(block.name, block.shape.indicesOf(index - block.firstColumn))
      : 'a helper of a logical condition';
  }
  const [label, place] = [program.rows[index]?.label, places[index]];
  return `the constraint${label ? ` ${nameOf(label.name, label.indices)}` : ''}${place ? ` at ${whereIs(place)}` : ''}`;
}

function nameOf(name: string, indices: readonly Value[]): string {
  return name + indices.map((index) => `(${indexText(index)})`).join('');
}

function indexText(index: Value): string {
  if (!(index instanceof Tuple)) return typeof index === 'object' ? '' : String(index);
  return (index.type?.keys.map((position) => index.fields[position]) ?? index.fields).map(indexText).join('_');
}
