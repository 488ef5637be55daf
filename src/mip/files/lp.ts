import { type NamedModel, OBJECTIVE, ONE } from './names.js';

/** Some readers stop at 510 characters. */
const LINE_LENGTH = 200;

/** The lines of a model in CPLEX's LP format. */
export function* lpLines({ model, isMaximum, variableNames, constraintNames }: NamedModel): Iterable<string> {
  const sign = isMaximum ? -1 : 1;
  const used = new Set(model.variables);
  // A variable must appear before its bounds do.
  const costs = [...model.cost].flatMap((cost, index) =>
    cost !== 0 || !used.has(index) ? [term(sign * cost, variableNames[index])] : [],
  );
  const needsOne = model.offset !== 0 || costs.length === 0;
  yield isMaximum ? 'Maximize' : 'Minimize';
  yield* wrapped([`${OBJECTIVE}:`, ...costs, ...(needsOne ? [term(sign * model.offset, ONE)] : [])]);

  yield 'Subject To';
  for (const [row, name] of constraintNames.entries()) {
    const terms: string[] = [];
    for (let entry = model.rowStart[row]; entry < model.rowStart[row + 1]; entry++) {
      terms.push(term(model.coefficients[entry], variableNames[model.variables[entry]]));
    }
    if (terms.length === 0) terms.push(term(0, variableNames[0] ?? ONE));
    for (const [side, limit] of limitsOf(model.rowLower[row], model.rowUpper[row]).entries()) {
      yield* wrapped([`${name}${side > 0 ? '#upper' : ''}:`, ...terms, limit]);
    }
  }

  yield 'Bounds';
  if (needsOne) yield ` ${ONE} = 1`;
  for (const [index, name] of variableNames.entries()) {
    const [lower, upper] = [model.lower[index], model.upper[index]];
    if (lower === -Infinity && upper === Infinity) yield ` ${name} free`;
    else if (lower !== 0 || upper !== Infinity) yield ` ${bound(lower)} <= ${name} <= ${bound(upper)}`;
  }
  if (model.integer.includes(1)) yield 'Generals';
  for (const [index, name] of variableNames.entries()) if (model.integer[index]) yield ` ${name}`;
  yield 'End';
}

function term(coefficient: number, name: string | undefined): string {
  return `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${name}`;
}

/** A range becomes two constraints, which every reader takes. */
function limitsOf(lower: number, upper: number): string[] {
  if (lower === upper) return [`= ${lower}`];
  return [...(lower > -Infinity ? [`>= ${lower}`] : []), ...(upper < Infinity ? [`<= ${upper}`] : [])];
}

function bound(value: number): string {
  return Number.isFinite(value) ? String(value) : `${value < 0 ? '-' : '+'}inf`;
}

function* wrapped(words: readonly string[]): Iterable<string> {
  let line = '';
  for (const word of words) {
    if (line.length + word.length > LINE_LENGTH) {
      yield line;
      line = '  ';
    }
    line += ` ${word}`;
  }
  yield line;
}
