import { sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import type { EngineModel } from '../core/model.js';
import { LEAST_SETUP_SHARE, LINK_RESPONSE } from '../core/tuning.js';
import { isCarryVariable, isSetupVariable } from '../core/variables.js';

/**
 * By row: how far its price must move to change its excess by a given amount. An item changes a lot when its prices move
 * by about its setup cost, so a row with many cheap items needs small steps, and one with a few dear items large ones.
 */
export function stepScales(model: EngineModel): Float64Array {
  const { itemCount, periodCount, slotCount, unitLoad, setupLoad, resourcesOf, problem, fixings } = model;
  const { links, demand, setupCost } = problem;
  const response = model.noDuals();
  if (links.count === 0) return response.fill(1);
  const leastCost = (LEAST_SETUP_SHARE * sum(setupCost)) / setupCost.length || 1;
  for (let item = 0; item < itemCount; item++) {
    const lot = (2 * sum(rowOf(demand, item, problem)) + problem.surplus[item]) / periodCount;
    const cost = Math.max(leastCost, sum(rowOf(setupCost, item, problem)) / periodCount);
    for (const resource of resourcesOf[item]) {
      for (let period = 0, place = resource * fixings.length + item * periodCount; period < periodCount; period++) {
        const load = setupLoad[place + period] + unitLoad[place + period] * lot;
        response[resource * periodCount + period] += (load * load) / cost;
      }
    }
    for (const term of links.itemTerms.subarray(links.itemStart[item], links.itemStart[item + 1])) {
      const isSetup =
        isSetupVariable(links.variable[term], model.layout) || isCarryVariable(links.variable[term], model.layout);
      response[slotCount + links.link[term]] +=
        (LINK_RESPONSE * (links.coefficient[term] * (isSetup ? 1 : lot)) ** 2) / cost;
    }
  }
  const usual = sum(response) / response.length || 1;
  return response.map((rate) => 1 / Math.max(rate, 1e-4 * usual));
}
