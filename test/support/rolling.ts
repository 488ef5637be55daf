// Instances on several levels whose best plans have fractions, and the same instances a few periods later.

import { Random } from '../../src/base/random.js';
import { mix } from './mixes.js';

const RULES = [
  'initialStock',
  'leadTime',
  'safetyStock',
  'backlog',
  'overtime',
  'maxLot',
  'maxStock',
  'minLot',
  'storage',
];
const BY_PERIOD = `demand setupCost holdingCost unitCost capacity safetyStock backlogCost overtimeCost maxOvertime
  maxLot maxStock minLot scheduledReceipts`.split(/\s+/);

export function fractionalMix(seed) {
  const random = new Random(seed);
  const pick = (choices) => choices[random.between(0, choices.length - 1)];
  const instance = mix(seed, [2, 3], [4, 6], RULES, 0.15, [1, 1, 2]);
  const { demand, unitTime, capacity } = instance;
  const bom = demand.map((_, part) => demand.map((_, parent) => (parent < part ? pick([0, 0.1, 0.7, 1, 1, 2]) : 0)));
  return {
    ...instance,
    bom,
    demand: demand.map((row, item) => row.map((due, period) => (period === 0 || item > 0 ? due / 10 : due))),
    unitTime: unitTime.map((row) => row.map(() => pick([0.3, 0.7, 1.1, 1.5, 3]))),
    capacity: capacity.map((row) => row.map(() => 10 * random.between(7, 16))),
  };
}

/** From period `past` on, with the plan's stock and its lots under way as printed to some digits; and the rest of its lots. */
export function rolled(instance, plan, past, digits = 17) {
  const printed = (quantity) => Number(quantity.toPrecision(digits));
  const later = (table) => table?.map((row) => row.slice(past));
  const scheduledReceipts = plan.production.map((lots, item) =>
    lots.map((_, period) => {
      const start = period - (instance.leadTime?.[item] ?? 0);
      return start < past ? printed(lots[start] ?? 0) : 0;
    }),
  );
  const whole = { ...instance, scheduledReceipts };
  return {
    instance: {
      ...whole,
      ...Object.fromEntries(BY_PERIOD.map((name) => [name, later(whole[name])])),
      storageCapacity: instance.storageCapacity?.slice(past),
      initialStock: plan.stock.map((row) => printed(row[past - 1])),
    },
    production: later(plan.production),
  };
}
