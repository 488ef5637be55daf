// Usage: plant-mix.js PLANT.json RULE+RULE…
// Prints a plant of `lotsize generate --plant` with more rules.

import { readFileSync } from 'node:fs';
import type { Instance } from '../../src/index.js';

const [path, mix] = process.argv.slice(2);
const plant: Instance & { demand: number[][] } = JSON.parse(readFileSync(path, 'utf8'));
/** By item: its opening stock lasts for two periods, so half of it is a usual need. */
const needs = (plant.initialStock as number[]).map((stock) => stock / 2);
const forEvery = (step: number, share: number): number[] =>
  needs.map((need, item) => (item % step === 0 ? Math.round(share * need) : 0));

const RULES: Readonly<Record<string, Partial<Instance>>> = {
  none: {},
  lots: { minLot: forEvery(3, 1.5), batchSize: forEvery(4, 0.4) },
  soft: { safetyStock: forEvery(2, 0.5), shortfallCost: 5, overtimeCost: 20, maxOvertime: 100 },
  carry: { setupCarryOver: true },
};

const unknown = mix.split('+').find((name) => !(name in RULES));
if (unknown) throw new Error(`there is no rule "${unknown}"`);
console.log(JSON.stringify(Object.assign(plant, ...mix.split('+').map((name) => RULES[name]))));
