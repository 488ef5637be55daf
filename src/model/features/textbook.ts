// The textbook problem. Its checks and its rows are the frame that the other features add to: see `plans/checker.ts` and
// the standard formulation.

import { BY_CELL, BY_SLOT } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';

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
      words: 'demands, demanda, demandas, procura, orders, pedidos, demand quantity, quantidade demandada',
    },
    forecast: {
      about: 'The demand that is planned for is the greater of this and the demand',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: 0,
      words: 'forecast, previsão',
    },
    setupCost: {
      about: 'For each setup',
      axes: BY_CELL,
      unit: 'money',
      isOfOperations: true,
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
      isOfOperations: true,
      words:
        'production cost, unit production cost, variable cost, custo produção, custo unitário, custo unitário produção',
    },
  },
  read: (data) => {
    const [orders, forecast] = [data.table('demand'), data.table('forecast')];
    const demand: Float64Array = data.has('forecast')
      ? orders.map((due, cell) => Math.max(due, forecast[cell]))
      : orders;
    return {
      demand,
      setupCost: data.table('setupCost'),
      holdingCost: data.table('holdingCost'),
      unitCost: data.table('unitCost'),
    };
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
  // The times are part of the operations.
  read: (data) => ({ capacity: data.table('capacity') }),
  isIn: ({ capacity }) => hasOtherThan(Infinity, capacity),
  keepsPlainFlow: true,
});
