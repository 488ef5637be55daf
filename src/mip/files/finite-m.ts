import { REFUSED_COEFFICIENT, type SparseModel } from '../linear/linear-model.js';

const [LEAST_REACH, MOST_REACH] = [1e5, 1e10];

/** A file cannot hold an M that is infinite, or as good as that. It gets a hundred times the largest ordinary constant, up to a power of ten. */
export function withFiniteM(model: SparseModel): { model: SparseModel; reach?: number } {
  const isVast = (coefficient: number): boolean => coefficient <= -REFUSED_COEFFICIENT;
  if (!model.coefficients.some(isVast)) return { model };
  const largest = [model.lower, model.upper, model.rowLower, model.rowUpper, model.coefficients]
    .flatMap((constants) => Array.from(constants, Math.abs))
    .reduce((most, size) => (100 * size <= MOST_REACH ? Math.max(most, size) : most), 1);
  const reach = Math.max(LEAST_REACH, 10 ** Math.ceil(Math.log10(100 * largest)));
  const coefficients = model.coefficients.map((coefficient) => (isVast(coefficient) ? -reach : coefficient));
  return { model: { ...model, coefficients }, reach };
}
