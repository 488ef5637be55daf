// The resources that an item needs, or may choose among.

import type { TableField } from '../../../model/fields.js';
import type { Recorder } from '../record/recorder.js';
import { WORKING_TIMES } from '../record/units.js';
import type { RowKey } from '../record/values.js';
import type { Kind } from './kind.js';
import { readUses } from './operations.js';

const STEP_TIMES: readonly TableField[] = ['unitTime', 'setupTime'];
const STEP_COSTS: readonly TableField[] = ['setupCost', 'unitCost'];

export const ROUTING: Kind = {
  about: 'the steps that make an item',
  roles: ['item', 'alias', 'operation', 'resource', 'baseQuantity', 'quantity'],
  keys: ['resource'],
  read(recorder: Recorder): void {
    const {
      table,
      repeats: { rules: repetitions },
    } = recorder;
    // Beside other data of the item, a cost is the item's too. The demand is repeated for each step.
    const isOfSteps = table.values.every(({ role }) =>
      [...STEP_TIMES, ...STEP_COSTS, ...WORKING_TIMES].includes(role as TableField),
    );
    for (const field of [...STEP_TIMES, ...(isOfSteps ? STEP_COSTS : [])]) repetitions[field] = 'rows';
    if (table.column('operation')) readUses(recorder);
    else readRoutes(recorder, 'needed');
  },
};

export const MACHINE_CHOICES: Kind = {
  about: 'the machines of which a lot needs one',
  roles: ['item', 'alias', 'resource', 'baseQuantity', 'quantity'],
  keys: ['item', 'resource'],
  read: (recorder) => readRoutes(recorder, 'alternative'),
};

function readRoutes(recorder: Recorder, need: 'needed' | 'alternative'): void {
  const {
    table,
    plant,
    repeats: { rules: repetitions },
  } = recorder;
  const { values } = table;
  const site = plant.hasSeparateSites ? undefined : table.column('site');
  const firstSites = new Map<number, string>();
  repetitions.demand = repetitions.forecast = repetitions.scheduledReceipts = 'dates';
  for (const row of table.lines) {
    const key = recorder.keyAt(row);
    if (site && (firstSites.get(key.item) ?? site.text(row)) !== site.text(row))
      throw site.error(
        row,
        'this item has a routing at another site too',
        'Give --sites separate, or keep one site with --where.',
      );
    if (site) firstSites.set(key.item, site.text(row));
    addRoute(recorder, key, need);
    recorder.line(row, key, values);
  }
}

export function addRoute({ plant }: Recorder, key: RowKey, need: 'needed' | 'alternative'): void {
  const route = plant.routes.open(key, () => new Map());
  if (route.get(key.resource) !== 'alternative') route.set(key.resource, need);
}
