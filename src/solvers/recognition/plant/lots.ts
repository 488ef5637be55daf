import { Obstacle } from '../algebra/obstacle.js';
import { allowedBy, type WorkingModel } from '../algebra/working-model.js';
import { baseOf } from '../structure/chains.js';
import { pairRowsOf } from '../structure/forcings.js';
import type { Opening } from '../structure/openings.js';
import type { Structure } from '../structure/structure.js';
import type { SketchedLot } from './sketch.js';

/** By variable: each supply of each item, with its draws, its limits, its setup and its family. */
export function sketchLots(
  { model, items, forcings }: Structure,
  openings: ReadonlyMap<number, Opening>,
): Map<number, SketchedLot> {
  const lots = new Map<number, SketchedLot>();
  const shared = new Set([...forcings.values()].filter(({ isShared }) => isShared).map(({ setup }) => setup));
  items.forEach(({ chain }, item) => {
    chain.forEach(({ supplies }, position) => {
      for (const { variable, units } of supplies) {
        const base = baseOf(model, { variable, units });
        // A sale is read from its upper bound down, so a switch on it is no setup.
        const [forcing, opening] = [forcings.get(variable), openings.get(variable)];
        if (units < 0 && (forcing || opening))
          throw new Obstacle('{} takes from a stock, and has a setup', model.partOf(variable));
        const range = Math.min(forcing?.most ?? Infinity, model.upper[variable] - model.lower[variable]);
        const [most, loosest] = [opening?.most, opening?.mostOfAll].map(
          (limit = Infinity) => Math.abs(units) * Math.min(range, limit),
        );
        const lot: SketchedLot = {
          variable,
          units,
          base,
          item,
          position,
          draws: [],
          least: 0,
          most,
          loosest,
          start: NaN,
        };
        if (forcing && shared.has(forcing.setup)) lot.family = forcing.setup;
        else if (forcing) [lot.setup, lot.least] = [forcing.setup, units * forcing.least];
        lots.set(variable, lot);
      }
    });
  });
  items.forEach(({ chain }, item) => {
    chain.forEach(({ others }, position) => {
      for (const { variable, units } of others) {
        const lot = lots.get(variable);
        if (!lot || lot.item === item || units / lot.units > 0)
          throw new Obstacle('{} is in a balance, but is neither its lot nor that of a parent', model.partOf(variable));
        lot.draws.push({ item, position, quantity: -units / lot.units });
      }
    });
  });
  return lots;
}

/** A family is a binary variable that costs something, and without which a lot or its setup is 0. */
export function findFamilies(model: WorkingModel, lots: Iterable<SketchedLot>, taken: ReadonlySet<number>): void {
  for (const lot of lots) {
    const own = lot.base === 0 && lot.units > 0 ? [lot.variable] : [];
    // With carry-over a lot may have no setup, and its family must then still be set up.
    for (const variable of lot.setup === undefined || lot.carry !== undefined ? own : [...own, lot.setup]) {
      for (const [other, rows] of pairRowsOf(model, variable)) {
        const isNeeded = other !== variable && rows.some((row) => allowedBy(row, variable, 0)[1] <= 0);
        if (isNeeded && !taken.has(other) && model.cost[other] > 0) lot.family ??= other;
      }
    }
  }
}
