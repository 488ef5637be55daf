import type { EngineModel } from '../core/model.js';
import { backlogVariable, setupVariable, stockVariable } from '../core/variables.js';
import { type Flow, setupIn } from './pattern.js';

/** How fast the price of an item's plan grows, if the prices of the variables and of the capacity grow at these rates. */
export function slopeOf(
  { periodCount, unitLoad, setupLoad, fixings, layout, resourcesOf }: EngineModel,
  item: number,
  pattern: Uint8Array,
  { lots, stock }: Pick<Flow, 'lots' | 'stock'>,
  variableSlope: Float64Array,
  capacitySlope: Float64Array,
): number {
  const resources = resourcesOf[item];
  let slope = 0;
  for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
    if (stock[period] > 0) slope += stock[period] * variableSlope[stockVariable(item, period, layout)];
    else if (stock[period] < 0) slope -= stock[period] * variableSlope[backlogVariable(item, period, layout)];
    if (!setupIn(pattern[period])) continue;
    slope += variableSlope[setupVariable(item, period, layout)];
    for (let rank = 0; rank < resources.length; rank++) {
      const place = resources[rank] * fixings.length + cell;
      slope +=
        capacitySlope[resources[rank] * periodCount + period] * (setupLoad[place] + unitLoad[place] * lots[period]);
    }
  }
  return slope;
}
