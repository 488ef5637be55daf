import { Affine } from '../algebra/affine.js';
import { blocks, coefficientIn, isEquation, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';
import { eliminate } from './elimination.js';

/** Stock and backlog, each on its way in and out. */
const MOST_ARCS_IN_ROW = 4;

export function simplifyVariable(model: WorkingModel, variable: number): void {
  const { lower, upper, cost, isLot } = model;
  if (lower[variable] === upper[variable]) {
    model.substitute(variable, new Affine(lower[variable]));
    return;
  }
  if (cost[variable] >= 0 && pushesThrough(model, variable, -1)) return;
  if (cost[variable] <= 0 && pushesThrough(model, variable, 1)) return;
  if (countsBatches(model, variable)) return;
  const row = isLot[variable] ? undefined : definitionOf(model, variable);
  if (row) eliminate(model, variable, row, row.upper);
}

/** A variable that costs nothing to move goes on until it meets its bound, or a single row with one other variable. */
function pushesThrough(model: WorkingModel, variable: number, direction: number): boolean {
  const bound = (direction > 0 ? model.upper : model.lower)[variable];
  const stops = model.rowsOf[variable].filter((row) => blocks(row, variable, direction));
  if (stops.length === 0 && Number.isFinite(bound)) {
    model.substitute(variable, new Affine(bound));
    return true;
  }
  const [row] = stops;
  if (stops.length !== 1 || row.terms.size !== 2 || blocks(row, variable, -direction)) return false;
  const [least, most] = valuesFrom(model, row, variable, Number.isFinite(row.upper) ? row.upper : row.lower);
  const stopsFirst = direction > 0 ? most <= bound : least >= bound;
  return stopsFirst && eliminate(model, variable, row, Number.isFinite(row.upper) ? row.upper : row.lower);
}

/** A whole number of batches takes the place of the quantity that it counts. */
function countsBatches(model: WorkingModel, count: number): boolean {
  const [row, another] = model.isWhole[count] && !model.isBinary(count) ? model.rowsOf[count].filter(isEquation) : [];
  if (!row || another || row.terms.size !== 2 || row.upper !== 0) return false;
  const quantity = [...row.terms.keys()].find((variable) => variable !== count) as number;
  const size = -coefficientIn(row, count) / coefficientIn(row, quantity);
  if (!(size > 1) || model.isBinary(quantity) || !eliminate(model, quantity, row, 0)) return false;
  model.isLot[count] = 1;
  return true;
}

/** An equation that only gives a name to a sum or to its slack. */
function definitionOf(model: WorkingModel, variable: number): WorkingRow | undefined {
  const [{ isLot }, rows] = [model, model.rowsOf[variable]];
  const equations = rows.filter(isEquation);
  if (model.lower[variable] === -Infinity && model.upper[variable] === Infinity) {
    const withoutLots = equations.filter(({ terms }) => [...terms.keys()].every((other) => !isLot[other]));
    return equations.length === 1 ? equations[0] : withoutLots.sort((a, b) => a.terms.size - b.terms.size)[0];
  }
  const [row] = equations;
  if (equations.length !== 1 || model.isBinary(variable)) return undefined;
  if (rows.length === 1 && row.terms.size === 2) return row;
  if (looksLikeBalance(model, row)) return undefined;
  const [least] = valuesFrom(model, row, variable, row.upper);
  return rows.length === 1 || least >= model.lower[variable] ? row : undefined;
}

/** The range of a variable, if a row's terms add up to `limit`. */
function valuesFrom(model: WorkingModel, row: WorkingRow, variable: number, limit: number): [number, number] {
  const ends = model.rangeOf(row, variable).map((rest) => (limit - rest) / coefficientIn(row, variable));
  return [Math.min(...ends), Math.max(...ends)];
}

function looksLikeBalance(model: WorkingModel, { terms }: WorkingRow): boolean {
  let arcs = 0;
  for (const variable of terms.keys()) {
    if (model.isBinary(variable) || arcs > MOST_ARCS_IN_ROW) return false;
    if (!model.isLot[variable] && model.rowsOf[variable].filter(isEquation).length > 1) arcs++;
  }
  return arcs > 0 && arcs <= MOST_ARCS_IN_ROW;
}
