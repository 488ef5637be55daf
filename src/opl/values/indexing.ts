import { Fault } from '../source/fault.js';
import { type Cells, OplArray } from './array.js';
import { quoted } from './display.js';
import { Label } from './labels.js';
import { describe, type Value } from './value.js';

/** `target[index]`. */
export function indexed(target: Value, index: Value): Value {
  if (target instanceof OplArray) return target.at(positionIn(target.cells, target.axis, index));
  if (!(target instanceof Label)) throw new Fault(`too many indices: ${describe(target)} is not an array`);
  const label = target.find(index);
  if (!label) throw new Fault(`${target.describe()} has no index ${quoted(index)}`);
  return label;
}

/** Where an index falls on one axis of an array. */
export function positionIn({ name, shape }: Pick<Cells, 'name' | 'shape'>, axis: number, index: Value): number {
  const set = shape.sets[axis];
  const position = set.positionOf(index);
  if (position >= 0 && position < shape.sizes[axis]) return position;
  throw new Fault(`index out of bounds for ${name}: ${quoted(index)} is not in ${quoted(set)}`);
}
