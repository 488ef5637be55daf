import type { NamedModel } from '../../mip/files/names.js';
import { indicesOf, NONE } from '../../model/core/axes.js';
import type { Formulation, Indexed } from './standard.js';

/** In the instance's own units, with names such as `lot_cola_3`. What a strong formulation adds is only numbered. */
export function namedModel({ model, problem, variables, rows }: Formulation): NamedModel {
  const namesOf = (families: ReadonlyMap<string, Indexed>): string[] => {
    const names: string[] = [];
    for (const [family, { axes, indices }] of families) {
      indices.forEach((index, place) => {
        if (index === NONE) return;
        names[index] = [
          family,
          ...indicesOf(place, axes, problem).map((at, rank) => problem.labels[axes[rank]][at]),
        ].join('_');
      });
    }
    return names;
  };
  return { model: model.toUnscaled(), variableNames: namesOf(variables), constraintNames: namesOf(rows) };
}
