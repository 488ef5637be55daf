// The textbook problem. Its checks and its rows are the frame that the other features add to: see `plans/checker.ts` and
// the standard formulation.

import { BY_CELL, BY_SLOT, timePlace } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';
import type { FieldReader } from '../core/field.js';

/** Every problem has demand and costs, so no method needs to list them. */
export const DEMAND = defineFeature({
  name: 'Demand',
  fields: {
    demand: {
      about: '[item][period], or one list for a single item',
      axes: BY_CELL,
      unit: 'quantity',
      leastShape: 'list',
      isOrders: true,
      words:
        'demands, demanda, demandas, procura, forecast, previsão, orders, pedidos, demand quantity, quantidade demandada',
    },
    setupCost: {
      about: 'For each setup',
      axes: BY_CELL,
      unit: 'money',
      refusesEmptyCell: true,
      words: 'setup costs, changeover cost, ordering cost, order cost, custo preparação, custo setup, custo pedido',
    },
    holdingCost: {
      about: 'For a unit in stock at the end of a period',
      axes: BY_CELL,
      unit: 'money',
      refusesEmptyCell: true,
      words: `holding costs, inventory cost, inventory holding cost, carrying cost, storage cost, stock cost,
        custo estoque, custo estocagem, custo armazenagem, custo armazenamento, custo manutenção estoque, custo stock`,
    },
    unitCost: {
      about: 'For each unit made; 0 by default',
      axes: BY_CELL,
      unit: 'money',
      fallback: 0,
      words:
        'production cost, unit production cost, variable cost, custo produção, custo unitário, custo unitário produção',
    },
  },
  isIn: () => false,
});

export const CAPACITY = defineFeature({
  name: 'Capacity',
  fields: {
    capacity: {
      about: 'Time available; unlimited by default',
      axes: ['period'],
      resourceAxes: BY_SLOT,
      unit: 'time',
      fallback: Infinity,
      refusesEmptyCell: true,
      words: `capacities, available capacity, total capacity, machine capacity, production capacity, available time,
        available hours, capacidade, capacidades, capacidade disponível, capacidade total, capacidade máquina,
        capacidade produção, capacidade produtiva, tempo disponível, horas disponíveis`,
    },
    unitTime: {
      about: 'Capacity used by a unit; 1 by default',
      axes: BY_CELL,
      resourceAxes: ['item', 'resource'],
      unit: 'time',
      fallback: 1,
      refusesEmptyCell: true,
      words: `production time, processing time, unit production time, run time, time unit, tempo produção,
        tempo unitário, tempo processamento, tempo unitário produção`,
    },
    setupTime: {
      about: 'Capacity used by a setup; 0 by default',
      axes: BY_CELL,
      resourceAxes: ['item', 'resource'],
      unit: 'time',
      fallback: 0,
      words: 'changeover time, tempo preparação, tempo setup',
    },
  },
  read: (data) => ({
    // A machine that cannot make an item spends no time on it.
    unitTime: timesByCell(
      data.hasMachines ? data.table('unitTime').map((time) => (time < Infinity ? time : 0)) : data.table('unitTime'),
      data,
    ),
    setupTime: timesByCell(data.table('setupTime'), data),
    capacity: data.table('capacity'),
  }),
  isIn: ({ capacity }) => hasOtherThan(Infinity, capacity),
  keepsPlainFlow: true,
});

export const RESOURCES = defineFeature({
  name: 'Resources',
  fields: {},
  read: ({ hasMachines }) => ({ hasMachines }),
  isIn: ({ resourceCount, hasMachines }) => resourceCount > 1 && !hasMachines,
  keepsPlainFlow: true,
});

/** With resources, times are given by item and resource. They become a table of cells for each resource. */
function timesByCell(given: Float64Array, { size, hasResources }: FieldReader<never>): Float64Array {
  if (!hasResources) return given;
  const { periodCount, resourceCount } = size;
  const times = new Float64Array(given.length * periodCount);
  given.forEach((time, place) => {
    const first = timePlace(Math.floor(place / resourceCount) * periodCount, place % resourceCount, size);
    times.fill(time, first, first + periodCount);
  });
  return times;
}
