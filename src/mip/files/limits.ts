import { LinearModel, type Term } from '../linear/linear-model.js';
import type { NamedModel } from './names.js';

type Limits = readonly [lower: number, upper: number];

/**
 * The same model, with only limits that every reader takes as they are meant. Readers repair limits that cross, and MPS
 * gives a range by its width, which may round. So the upper one of such limits becomes a row of its own, at the end.
 */
export function withPlainLimits(named: NamedModel): NamedModel {
  const { model, variableNames, constraintNames } = named;
  const columnLimits = Array.from(model.lower, (lower, variable): Limits => [lower, model.upper[variable]]);
  const rowLimits = Array.from(model.rowLower, (lower, row): Limits => [lower, model.rowUpper[row]]);
  if (!columnLimits.some(areCrossed) && rowLimits.every(fitOneRow)) return named;

  const plain = new LinearModel();
  plain.offset = model.offset;
  const later: { name?: string; terms: Term[]; upper: number }[] = [];
  const split = ([lower, upper]: Limits, terms: Term[], name?: string): Limits => {
    const isImpossible = lower === Infinity || upper === -Infinity;
    later.push({ name: name && `${name}.upper`, ...(isImpossible ? { terms: [], upper: -1 } : { terms, upper }) });
    return [isImpossible ? -Infinity : lower, Infinity];
  };
  for (const [variable, limits] of columnLimits.entries()) {
    const [lower, upper] = areCrossed(limits) ? split(limits, [[variable, 1]], variableNames[variable]) : limits;
    plain.addVariable({ cost: model.cost[variable], lower, upper, integer: model.integer[variable] === 1 });
  }
  for (const [row, limits] of rowLimits.entries()) {
    const [first, end] = [model.rowStart[row], model.rowStart[row + 1]];
    const terms = Array.from(
      model.variables.subarray(first, end),
      (variable, step): Term => [variable, model.coefficients[first + step]],
    );
    plain.addRange(terms, ...(fitOneRow(limits) ? limits : split(limits, terms, constraintNames[row])));
  }
  for (const { terms, upper } of later) plain.addRange(terms, -Infinity, upper);
  const names = [...rowLimits.map((_, row) => constraintNames[row]), ...later.map(({ name }) => name)];
  return { ...named, model: plain.toSparse(), constraintNames: names };
}

function areCrossed([lower, upper]: Limits): boolean {
  return lower > upper || lower === Infinity || upper === -Infinity;
}

function fitOneRow(limits: Limits): boolean {
  const [lower, upper] = limits;
  return !areCrossed(limits) && (upper - lower === Infinity || lower + (upper - lower) === upper);
}
