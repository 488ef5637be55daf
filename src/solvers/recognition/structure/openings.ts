import { sum } from '../../../base/arrays.js';
import { Affine, areNearlyEqual } from '../algebra/affine.js';
import {
  blocks,
  coefficientIn,
  isEquation,
  sideOf,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';
import { eliminate, hasInfiniteM } from '../simplify/elimination.js';

/** A lot that any of several binary variables allows: its setup or its changeovers, and a carry. */
export interface Opening {
  readonly row: WorkingRow;
  readonly switches: readonly number[];
  /** The largest lot with one switch on, and with all. */
  readonly most: number;
  readonly mostOfAll: number;
}

/** By lot. It finds none unless most lots have one. Their rows are removed, and their switches are kept from now on. */
export function takeOpenings(model: WorkingModel): Map<number, Opening> {
  if (![...model.rows].some((row) => hasSeveralSwitches(model, row))) return new Map();
  const lots = [...model.isLot.keys()].filter((variable) => model.isLot[variable] && model.lower[variable] === 0);
  for (const lot of lots) spellOutSwitch(model, lot);
  const openings = new Map<number, Opening>();
  for (const lot of lots) {
    const [opening] = model.rowsOf[lot]
      .flatMap((row) => openingOf(model, lot, row) ?? [])
      .sort((one, other) => other.switches.length - one.switches.length);
    if (opening) openings.set(lot, opening);
  }
  if (2 * [...openings.values()].filter(({ switches }) => switches.length > 1).length < Math.max(1, openings.size))
    return new Map();
  for (const { row, switches } of openings.values()) {
    model.removeRow(row);
    for (const variable of switches) model.kept.add(variable);
  }
  return openings;
}

/** Every opening has such a row, or is a name for the sum in one. */
function hasSeveralSwitches(model: WorkingModel, row: WorkingRow): boolean {
  if (row.terms.size < 3 || (row.lower !== 0 && row.upper !== 0)) return false;
  return [...row.terms.keys()].filter((variable) => isSwitch(model, variable)).length > 1;
}

function openingOf(model: WorkingModel, lot: number, row: WorkingRow): Opening | undefined {
  const side = sideOf(row);
  const unit = side * coefficientIn(row, lot);
  if (!(unit > 0) || (side > 0 ? row.upper : row.lower) !== 0 || row.terms.size < 2) return undefined;
  const others = [...row.terms].filter(([variable]) => variable !== lot);
  if (!others.every(([variable, coefficient]) => isSwitch(model, variable) && side * coefficient < 0)) return undefined;
  const limits = others.map(([, coefficient]) => (-side * coefficient) / unit);
  return { row, switches: others.map(([variable]) => variable), most: Math.min(...limits), mostOfAll: sum(limits) };
}

/** A lot's switch may be only a name for "set up or carried in", or for the sum of the changeovers into its item. */
function spellOutSwitch(model: WorkingModel, lot: number): void {
  for (const name of model.rowsOf[lot].flatMap((row) => openingOf(model, lot, row)?.switches ?? [])) {
    const isSum = (row: WorkingRow): boolean =>
      row.terms.size > 2 &&
      [row.lower, row.upper].includes(0) &&
      [...row.terms].every(
        ([variable, coefficient]) =>
          variable === name || (isSwitch(model, variable) && areNearlyEqual(coefficient, -coefficientIn(row, name))),
      );
    const stops = model.rowsOf[name].filter((row) => blocks(row, name, 1));
    const equation = stops.find((row) => isEquation(row) && isSum(row));
    if (equation) eliminate(model, name, equation, 0);
    // One that is only at most the sum may become it. It may then pass 1, which allows no less.
    const isFree =
      stops.length === 1 && model.cost[name] === 0 && model.isBinary(name) && model.rowsOf[name].length === 2;
    if (equation || !isFree || !isSum(stops[0]) || hasInfiniteM(model, name)) continue;
    const total = new Affine();
    for (const variable of stops[0].terms.keys()) if (variable !== name) total.addTerm(variable, 1);
    model.substitute(name, total);
  }
}

function isSwitch({ isWhole, lower, upper }: WorkingModel, variable: number): boolean {
  return isWhole[variable] === 1 && lower[variable] >= 0 && upper[variable] <= 1;
}
