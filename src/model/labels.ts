import { type AxisName, declarationOf, lengthOf, type Size } from './core/axes.js';
import type { Instance } from './instance.js';
import { hasMachines, sizeOf } from './size.js';

export type Labels = Readonly<Record<AxisName, readonly string[]>>;

/** 1, 2, 3… where the instance gives none. */
export function labelsOf(instance: Instance, size: Size = sizeOf(instance)): Labels {
  const along = (axis: AxisName): readonly string[] =>
    instance[declarationOf(axis, hasMachines(instance)).labels] ??
    Array.from({ length: lengthOf(axis, size) }, (_, place) => String(place + 1));
  return { item: along('item'), period: along('period'), resource: along('resource') };
}

/** Whether labels are just 1, 2, 3… */
export function areNumbered(labels: readonly string[]): boolean {
  return labels.every((label, place) => label === String(place + 1));
}
