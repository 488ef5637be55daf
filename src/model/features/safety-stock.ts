import { normalQuantile } from '../../base/normal.js';
import { BY_CELL } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';
import type { FieldReader } from '../core/field.js';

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

function minStockOf(data: FieldReader<'finalStock' | 'safetyStock' | 'demandStdDev' | 'serviceLevel'>): Float64Array {
  if (!data.has('finalStock') && !data.has('serviceLevel')) return data.table('safetyStock');
  const { itemCount, periodCount } = data.size;
  const minStock = data.table('safetyStock').slice();
  const [final, deviation, level] = [data.table('finalStock'), data.table('demandStdDev'), data.table('serviceLevel')];
  for (let item = 0; item < itemCount; item++) {
    const z = normalQuantile(Math.max(0.5, level[item]));
    const end = (item + 1) * periodCount;
    for (let cell = end - periodCount, variance = 0; cell < end; cell++) {
      variance += deviation[cell] ** 2;
      minStock[cell] = Math.max(minStock[cell], z * Math.sqrt(variance), cell === end - 1 ? final[item] : 0);
    }
  }
  return minStock;
}
