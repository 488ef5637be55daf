// Whole variables. The engine keeps an item's lots whole if they all have one unit. Other whole variables mostly follow.

import { rowOf } from '../../../model/core/axes.js';
import { isSetupVariable, itemOfVariable } from '../../engine/core/variables.js';
import { type Affine, areNearlyEqual, isNearlyWhole } from '../algebra/affine.js';
import type { WorkingModel } from '../algebra/working-model.js';
import type { Amount } from '../structure/chains.js';
import type { Draft } from './draft.js';
import type { Lot } from './grid.js';

/** The item's demand must be known. It is 0 unless every solution of the model makes whole batches. */
export function batchSizeOf({ structure: { model, items }, problem }: Draft, item: number): number {
  const { chain } = items[item];
  const supplies = chain.flatMap((balance) => balance.supplies);
  const byLots = commonUnit(supplies, model);
  if (byLots > 0) return byLots;
  // A single supply is the difference of two stocks, plus the demand.
  const stocks = chain.flatMap(({ stock, backlog }) => [stock, backlog].flatMap((amount) => amount ?? []));
  const unit = commonUnit(stocks, model);
  const isPlain = chain.every(({ supplies, others }) => supplies.length <= 1 && others.length === 0);
  const hasWholeNeeds =
    rowOf(problem.demand, item, problem).every((demand) => isNearlyWhole(demand / unit)) &&
    chain.every(
      ({ demand, supplies }) =>
        isNearlyWhole(demand / unit) && supplies.every((supply) => isNearlyWhole(baseOf(supply, model) / unit)),
    );
  return unit > 0 && isPlain && hasWholeNeeds ? unit : 0;
}

/** Whether each plan of the engine gives every whole variable a whole value. */
export function keepsWholeVariables({ structure: { model }, grid, problem, stocks }: Draft): boolean {
  const { batchSize, layout, demand } = problem;
  const hasWholeStock = Array.from(
    batchSize,
    (size, item) => size > 0 && isNearlyWhole(size) && rowOf(demand, item, problem).every(isNearlyWhole),
  );
  const isAlwaysWhole = ({ constant, terms }: Affine): boolean =>
    isNearlyWhole(constant) &&
    [...terms].every(
      ([variable, coefficient]) =>
        isNearlyWhole(coefficient) &&
        (isSetupVariable(variable, layout) || hasWholeStock[itemOfVariable(variable, layout)]),
    );
  const isWholeLot = ({ item, units }: Lot): boolean => batchSize[item] > 0 && isNearlyWhole(batchSize[item] / units);
  return (
    [...grid.lots.values()].every((lot) => !model.isWhole[lot.variable] || isWholeLot(lot)) &&
    [...stocks].every(([variable, value]) => !model.isWhole[variable] || isAlwaysWhole(value))
  );
}

/** 0 unless all are whole variables of one size. */
function commonUnit(amounts: readonly Amount[], { isWhole }: WorkingModel): number {
  const size = Math.abs(amounts[0]?.units ?? 0);
  const unit = isNearlyWhole(size) && size > 0.5 ? Math.round(size) : size;
  return amounts.every(({ variable, units }) => isWhole[variable] && areNearlyEqual(Math.abs(units), unit)) ? unit : 0;
}

function baseOf({ variable, units }: Amount, { lower, upper }: WorkingModel): number {
  return units * (units > 0 ? lower : upper)[variable];
}
