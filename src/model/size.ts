import { FieldError, InputError } from '../base/errors.js';
import { countOf } from '../base/text/numbers.js';
import { type AxisName, declarationOf, type Size } from './core/axes.js';
import { DATA_FIELDS, DESCRIPTIVE_FIELDS, missingFields } from './fields.js';
import type { Instance } from './instance.js';
import { changeoverSizeFault, resourceSizeFault, sizeFault, timeTableSizeFault } from './limits.js';
import { isMatrix, wrongLength } from './shapes.js';

const KNOWN_FIELDS: ReadonlySet<string> = new Set([...DESCRIPTIVE_FIELDS, ...DATA_FIELDS]);

/** The declared numbers of items and periods, or else those of the demand; and the number of resources. */
export function sizeOf(instance: Instance): Size {
  checkFields(instance);
  const { itemCount, periodCount } = sizeOfDemand(
    instance.demand,
    declaredCount(instance, 'item'),
    declaredCount(instance, 'period'),
  );
  const fault = sizeFault(itemCount, periodCount);
  if (fault) {
    const larger = itemCount >= periodCount ? 'nbItems' : 'nbPeriods';
    throw new FieldError(instance[larger] === undefined ? 'demand' : larger, [], `is too large: ${fault}`);
  }
  const resourceCount = declaredCount(instance, 'resource') ?? 1;
  const resourceFault =
    resourceSizeFault(resourceCount, periodCount) ??
    (instance.operations ? undefined : timeTableSizeFault(itemCount, resourceCount, periodCount));
  if (resourceFault) {
    const { count, labels } = declarationOf('resource', hasMachines(instance));
    throw new FieldError(instance[labels] ? labels : count, [], `is too large: ${resourceFault}`);
  }
  const changeovers = (['changeoverCost', 'changeoverTime'] as const).find((field) => instance[field] !== undefined);
  const changeoverFault = changeovers && changeoverSizeFault(itemCount, resourceCount, periodCount);
  if (changeoverFault) throw new FieldError(changeovers, [], `is too large: ${changeoverFault}`);
  return { itemCount, periodCount, resourceCount };
}

/** Whether it declares resources or machines. */
export function hasResources(instance: Partial<Instance>): boolean {
  return instance.nbResources !== undefined || instance.resources !== undefined || hasMachines(instance);
}

export function hasMachines({ nbMachines, machines }: Partial<Instance>): boolean {
  return nbMachines !== undefined || machines !== undefined;
}

function checkFields(instance: Instance): void {
  if (typeof instance !== 'object' || instance === null) {
    throw new InputError('an instance must be an object with demand, setupCost and holdingCost');
  }
  for (const [field, value] of Object.entries(instance)) {
    if (value !== undefined && !KNOWN_FIELDS.has(field)) {
      throw new FieldError(field, [], `is not a field of an instance; those are ${DATA_FIELDS.join(', ')}`);
    }
  }
  for (const field of missingFields((own) => instance[own] !== undefined))
    throw new FieldError(field, [], 'is missing');
  if (hasMachines(instance) && (instance.nbResources ?? instance.resources) !== undefined) {
    const fault = 'cannot stand beside Resources: a lot needs one of the machines, but all of the resources';
    throw new FieldError(instance.machines ? 'machines' : 'nbMachines', [], fault);
  }
}

function declaredCount(instance: Instance, axis: AxisName): number | undefined {
  const { count: countField, labels: labelField } = declarationOf(axis, hasMachines(instance));
  const count = instance[countField];
  const labels = instance[labelField];
  if (count !== undefined && !(Number.isInteger(count) && count >= 1)) {
    throw new FieldError(countField, [], 'must be a whole number, 1 or more');
  }
  if (labels === undefined) return count;
  checkLabels(labelField, labels);
  if (count !== undefined && count !== labels.length) {
    throw wrongLength(labelField, [], countOf(labels.length, 'label'), count, axis);
  }
  return labels.length;
}

export function checkLabels(field: string, labels: readonly string[]): void {
  if (!Array.isArray(labels) || labels.length === 0) throw new FieldError(field, [], 'must list at least one label');
  const seen = new Set<string>();
  labels.forEach((label, index) => {
    if (typeof label !== 'string') throw new FieldError(field, [index], 'must be a string');
    if (seen.has(label)) throw new FieldError(field, [index], `repeats the label "${label}"`);
    seen.add(label);
  });
}

function sizeOfDemand(demand: unknown, items?: number, periods?: number): Omit<Size, 'resourceCount'> {
  if (!Array.isArray(demand) || demand.length === 0 || demand[0]?.length === 0) {
    throw new FieldError('demand', [], 'must be a table [item][period], or one list for a single item');
  }
  if (!isMatrix(demand)) {
    const size = { itemCount: items ?? 1, periodCount: periods ?? demand.length };
    if (size.itemCount > 1) {
      throw new FieldError('demand', [], `is one list, but needs a row for each of the ${size.itemCount} items`);
    }
    if (size.periodCount !== demand.length) {
      throw wrongLength('demand', [], countOf(demand.length, 'value'), size.periodCount, 'period');
    }
    return size;
  }
  const rows = demand.length;
  const columns = demand[0].length;
  const fits = (itemCount: number, periodCount: number): boolean =>
    (items ?? itemCount) === itemCount && (periods ?? periodCount) === periodCount;
  if (!fits(rows, columns) && fits(columns, rows)) return { itemCount: columns, periodCount: rows };
  return { itemCount: items ?? rows, periodCount: periods ?? columns };
}
