import { NO_TABLE } from '../core/core-problem.js';
import type { EngineModel } from '../core/model.js';
import type { Address } from './exports.js';
import type { Kernel } from './kernel.js';

/** Makes the kernel's `Model`. The tables are in the order of its constructors. */
export function uploadModel(kernel: Kernel, model: EngineModel): Address {
  const { problem, limits, layout, borders } = model;
  const { demand, unitCost, batchSize, decay, surplus, links, carryOver } = problem;
  const { newItems, newLoads, newLinks, newLimits, newCarryOver, newBorders, newModel } = kernel.exports;
  const copies = (...tables: (Float64Array | Int32Array | Uint8Array)[]): Address[] =>
    tables.map((table) => kernel.upload(table));
  const backlogCost = layout.hasBacklog ? problem.backlogCost : NO_TABLE;
  return newModel(
    model.itemCount,
    model.periodCount,
    model.slotCount,
    layout.hasBacklog,
    model.isPlain,
    problem.fixedCost,
    kernel.upload(model.fixings),
    newItems(
      ...copies(
        demand,
        unitCost,
        model.variableCost,
        backlogCost,
        model.setupRoles,
        model.firstDemand,
        batchSize,
        decay,
        surplus,
      ),
    ),
    newLoads(...copies(model.capacity, model.unitLoad, model.setupLoad, ...resourceLists(model))),
    newLinks(
      ...copies(
        links.limit,
        links.start,
        links.variable,
        links.coefficient,
        links.link,
        links.itemTerms,
        links.itemStart,
      ),
    ),
    limits
      ? newLimits(
          model.suitsLevels,
          ...copies(limits.isLimited, limits.tolerance, limits.minLot, limits.maxLot, limits.minStock, limits.maxStock),
          ...copies(problem.softStock, problem.softPrice),
        )
      : 0,
    newCarryOver(carryOver.lag, ...copies(carryOver.machineOf, carryOver.fixings, carryOver.passes)),
    borders ? newBorders(borders.end, ...copies(borders.entry, borders.exit)) : 0,
  );
}

/** An item that takes no time gets the first resource, where its loads are 0. */
function resourceLists({ itemCount, resourcesOf }: EngineModel): [resources: Int32Array, starts: Int32Array] {
  const resources: number[] = [];
  const starts = new Int32Array(itemCount + 1);
  resourcesOf.forEach((own, item) => {
    starts[item + 1] = own.length > 0 ? resources.push(...own) : resources.push(0);
  });
  return [new Int32Array(resources), starts];
}
