// The keys of an AMPL parameter. The model would declare them; here they follow from what the parameter means.

import { largest } from '../../base/arrays.js';
import type { Axes, AxisName } from '../../model/core/axes.js';
import { MAX_CELLS } from '../../model/limits.js';
import type { Atom } from './statements.js';

type Key = Atom['value'];

/** The members of the items, the periods and the resources, as far as the file has given them. */
export class IndexSets {
  private readonly members = new Map<AxisName, ReadonlySet<Key>>();

  /** The first word on an axis holds. */
  declare(axis: AxisName, members: readonly Key[]): void {
    if (!this.members.has(axis)) this.members.set(axis, new Set(members));
  }

  declareCount(axis: AxisName, count: number): void {
    const length = Math.min(count, MAX_CELLS + 1);
    if (length >= 1)
      this.declare(
        axis,
        Array.from({ length }, (_, place) => place + 1),
      );
  }

  membersOf(axis: AxisName): ReadonlySet<Key> | undefined {
    return this.members.get(axis);
  }

  /** The axis of each subscript: the first order of the field's axes that holds all keys. With no default, they must fill it. */
  axesFor(keys: readonly (readonly Atom[])[], own: Axes, hasDefault: boolean): readonly AxisName[] | undefined {
    const depth = keys[0].length;
    const orders = depth === 1 ? own.map((axis) => [axis]) : [own.slice(-depth), own.slice(-depth).toReversed()];
    return orders.find((axes) => {
      const sets = axes.map((axis) => this.members.get(axis));
      // On an axis that nothing has declared, the keys run from 1.
      const holds = ({ value }: Atom, level: number): boolean =>
        sets[level]?.has(value) ?? (Number.isInteger(value) && Number(value) >= 1);
      const size = sets.reduce(
        (product, set, level) => product * (set?.size ?? largest(keys.map((record) => Number(record[level]?.value)))),
        1,
      );
      return (
        axes.length === depth && keys.every((record) => record.every(holds)) && (hasDefault || keys.length === size)
      );
    });
  }
}
