import { normalQuantile } from '../../base/normal.js';
import { roundAt } from '../../base/rounding.js';
import { BY_CELL, itemOf, NONE } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';
import type { FieldReader } from '../core/field.js';
import { termsAt } from '../core/mip-draft.js';

/** Closer to 1, a double no longer fixes the normal quantile to six digits. */
export const MAX_SERVICE_LEVEL = 0.999999999;

/** The least closing stock: the safety stock, what the service level asks for, and in the last period the final stock. */
export const SAFETY_STOCK = defineFeature({
  name: 'SafetyStock',
  fields: {
    finalStock: {
      about: 'The least stock at the end',
      axes: ['item'],
      unit: 'quantity',
      fallback: 0,
      words: 'final inventory, ending inventory, estoque final, stock final',
    },
    safetyStock: {
      about: 'The least stock at the end of each period',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: 0,
      words: 'min stock, minimum stock, estoque segurança, estoque mínimo, stock segurança',
    },
    demandStdDev: {
      about: 'The standard deviation of the demand',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: 0,
      needs: 'serviceLevel',
      words: 'std dev, standard deviation, demand standard deviation, desvio padrão, desvio padrão demanda',
    },
    serviceLevel: {
      about: 'The chance of no shortage in each period, below 1',
      axes: ['item'],
      unit: 'share',
      fallback: 0,
      needs: 'demandStdDev',
      rule: {
        holds: (chance: number) => chance <= MAX_SERVICE_LEVEL,
        fault: `must be a fraction up to ${MAX_SERVICE_LEVEL}, such as 0.95 for 95%`,
      },
      words: 'nível serviço',
    },
  },
  read: (data) => ({ minStock: minStockOf(data) }),
  isIn: ({ minStock }) => hasOtherThan(0, minStock),
  limits: 'stock',

  check(audit, { minStock }) {
    audit.requireAtLeast(
      { rule: 'safety-stock', subject: 'stock', limit: 'minimum' },
      BY_CELL,
      audit.plan.stock,
      minStock,
    );
  },

  addRows(mip, { minStock }) {
    for (const [cell, stock] of mip.stock.entries()) mip.narrow(stock, minStock[cell], Infinity);
  },
});

/** The safety stock becomes soft: the stock may be under it, at a price. The final stock stays hard. */
export const SHORTFALL = defineFeature({
  name: 'ShortfallCost',
  fields: {
    shortfallCost: {
      about: 'For a unit under the safety stock at the end of a period; the safety stock is hard by default',
      axes: BY_CELL,
      unit: 'money',
      fallback: Infinity,
      words: 'safety stock penalty, safety stock shortfall cost, custo falta estoque segurança',
    },
  },
  read: (data) => ({ shortfallCost: data.table('shortfallCost'), targetStock: safetyStockOf(data, 'soft') }),
  isIn: ({ targetStock }) => hasOtherThan(0, targetStock),
  planTables: { shortfall: { axes: BY_CELL, title: 'Stock under the safety stock', shortage: 'Under safety stock' } },
  cost: 'shortfall',

  check(audit, { targetStock, shortfallCost }) {
    const { stock } = audit.plan;
    const shortfall = targetStock.map((target, cell) => Math.max(0, roundAt(target - stock[cell], target, 12)));
    audit.charge(shortfall, shortfallCost);
    audit.derive('shortfall', shortfall);
  },

  addRows(mip, problem) {
    const { targetStock, shortfallCost } = problem;
    const unitOf = (cell: number): number => mip.units[itemOf(cell, problem)];
    const shortfall = mip.addVariables('shortfall', BY_CELL, (cell) =>
      targetStock[cell] > 0 ? { cost: shortfallCost[cell], upper: targetStock[cell], unit: unitOf(cell) } : undefined,
    );
    mip.addRows('safety', BY_CELL, (cell) => {
      if (shortfall[cell] === NONE) return undefined;
      const terms = [...termsAt(mip.stock, cell, 1), ...termsAt(shortfall, cell, 1)];
      return { terms, relation: '>=', limit: targetStock[cell], unit: unitOf(cell) };
    });
  },
});

function minStockOf(data: FieldReader): Float64Array {
  const hard = safetyStockOf(data, 'hard');
  if (!data.has('finalStock')) return hard;
  const { periodCount } = data.routing;
  const final = data.table('finalStock');
  return hard.map((least, cell) =>
    (cell + 1) % periodCount > 0 ? least : Math.max(least, final[itemOf(cell, data.routing)]),
  );
}

/** By cell: the safety stock where it is of this kind, and 0 elsewhere. */
function safetyStockOf(data: FieldReader, kind: 'hard' | 'soft'): Float64Array {
  if (!data.has('shortfallCost')) return kind === 'hard' ? withServiceLevel(data) : data.zeros();
  const cost = data.table('shortfallCost');
  return withServiceLevel(data).map((least, cell) => (cost[cell] < Infinity === (kind === 'soft') ? least : 0));
}

function withServiceLevel(data: FieldReader): Float64Array {
  if (!data.has('serviceLevel')) return data.table('safetyStock');
  const { itemCount, periodCount } = data.routing;
  const safetyStock = data.table('safetyStock').slice();
  const [deviation, level] = [data.table('demandStdDev'), data.table('serviceLevel')];
  for (let item = 0; item < itemCount; item++) {
    const z = normalQuantile(Math.max(0.5, level[item]));
    for (let cell = item * periodCount, end = cell + periodCount, variance = 0; cell < end; cell++) {
      variance += deviation[cell] ** 2;
      safetyStock[cell] = Math.max(safetyStock[cell], z * Math.sqrt(variance));
    }
  }
  return safetyStock;
}
