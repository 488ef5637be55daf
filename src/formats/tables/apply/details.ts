import type { Details } from '../../../model/instance.js';
import type { Problem } from '../../../model/problem.js';
import type { PlantRecord } from '../record/plant.js';
import type { ListedOperation } from './operation-lists.js';
import type { Supply } from './supply.js';

/** With what a planner knows its items, orders and operations by. */
export function withDetails(
  problem: Problem,
  plant: PlantRecord,
  supplies: readonly Supply[],
  operations: readonly ListedOperation[] = [],
): Problem {
  const { labels } = problem;
  const byItem = (texts: ReadonlyMap<number, string>): [string, string][] =>
    supplies.flatMap(({ key }, item) =>
      texts.has(key.item) ? [[labels.item[item], texts.get(key.item) as string]] : [],
    );
  const ofOperations = operations.flatMap(({ data, supplier }) =>
    supplier === undefined ? [] : [[data.name, supplier]],
  );
  const [descriptions, suppliers] = [
    byItem(plant.texts.description),
    [...byItem(plant.texts.supplier), ...ofOperations],
  ];
  const orders = plant.orders.map(({ key, period, quantity, number, customer }) => ({
    ...{ item: plant.labelOf(key.item, key.site), period: labels.period[period], quantity },
    ...(number !== undefined && { number }),
    ...(customer !== undefined && { customer }),
  }));
  const details: Details = {
    ...(descriptions.length > 0 && { descriptions: Object.fromEntries(descriptions) }),
    ...(suppliers.length > 0 && { suppliers: Object.fromEntries(suppliers) }),
    ...(orders.length > 0 && { orders }),
  };
  return Object.keys(details).length > 0 ? { ...problem, instance: { ...problem.instance, details } } : problem;
}
