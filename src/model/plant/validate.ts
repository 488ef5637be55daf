import { FieldError } from '../../base/errors.js';
import { BY_CELL, NONE } from '../core/axes.js';
import type { Feature } from '../core/feature.js';
import type { Family, FieldReader } from '../core/field.js';
import { hasAlternatives, linksAmong, type Routing } from '../core/operation.js';
import type { FeatureName } from '../declared.js';
import { FIELDS, longNameOf, TABLE_FIELDS, type TableField } from '../fields.js';
import { GivenTables } from '../given.js';
import type { Instance } from '../instance.js';
import { type Labels, labelsOf } from '../labels.js';
import { ALL_FEATURES, type Problem, withFeatures } from '../problem.js';
import { hasMachines, sizeOf } from '../size.js';
import type { OperationDraft } from './drafts.js';
import { draftsOfOperations } from './listed-operations.js';
import { withMainOperationsFirst } from './main-operations.js';
import { draftsOfShortForms } from './short-forms.js';

/** Checks an instance, and builds its problem with every default filled in. */
export function toProblem(instance: Instance): Problem {
  const size = sizeOf(instance);
  for (const field of TABLE_FIELDS) {
    const needed = FIELDS[field].needs as TableField | undefined;
    if (needed && instance[field] !== undefined && instance[needed] === undefined) {
      throw new FieldError(field, [], `needs ${longNameOf(needed)} as well`);
    }
  }
  const labels = labelsOf(instance, size);
  const tables = new GivenTables(instance, size);
  const notation = (instance.operations ?? undefined) ? 'operations' : hasMachines(instance) ? 'machines' : 'tables';
  if (notation !== 'operations' && (instance.families ?? undefined))
    throw new FieldError('families', [], 'needs Operations as well');
  const {
    operations: listed,
    families,
    ...times
  } = notation === 'operations'
    ? draftsOfOperations(instance, size, labels)
    : draftsOfShortForms(instance, size, (field) => tables.of(field));
  const drafts = withMainOperationsFirst(listed, size.itemCount, instance.items);
  const operations = drafts.map(({ item, kind, inputs, uses, machine, family, rank }) => ({
    item,
    kind,
    inputs,
    uses,
    machine,
    family,
    rank,
  }));
  const routing: Routing = { ...size, familyCount: families.length, ...times, ...linksAmong(operations, size) };
  const reader = new InstanceReader(tables, drafts, routing, labels, families);
  const nameOf = ({ name, item, machine }: OperationDraft): string =>
    name ??
    (notation === 'machines' && machine !== NONE
      ? `${labels.resource[machine]}_${labels.item[item]}`
      : labels.item[item]);
  const named = {
    instance,
    notation,
    labels: { ...labels, operation: drafts.map(nameOf), family: families.map(({ name }) => name) },
  };
  return withFeatures(
    Object.assign({ ...routing, ...named }, ...ALL_FEATURES.map((feature) => reader.tablesOf(feature))),
  );
}

/** The tables that a feature has when an instance gives no data for it. */
export function defaultTablesOf(feature: Feature, problem: Problem): Partial<Problem> {
  const tables = new GivenTables({ nbResources: problem.resourceCount }, problem);
  const drafts = problem.operations.map((operation) =>
    operation.rank === NONE ? { ...operation, own: { maxLot: 0 } } : operation,
  );
  return new InstanceReader(tables, drafts, problem, problem.labels, problem.families).tablesOf(feature);
}

/** The same problem, with no data for these features. */
export function withoutFeatures(problem: Problem, names: readonly FeatureName[]): Problem {
  const dropped = ALL_FEATURES.filter(({ name }) => names.includes(name));
  return withFeatures(Object.assign({ ...problem }, ...dropped.map((feature) => defaultTablesOf(feature, problem))));
}

class InstanceReader implements FieldReader<TableField> {
  constructor(
    private readonly given: GivenTables,
    private readonly drafts: readonly OperationDraft[],
    readonly routing: Routing,
    readonly labels: Labels,
    readonly families: readonly Family[],
  ) {}

  tablesOf({ fields, read }: Feature): object {
    return (
      read?.(this) ?? Object.fromEntries(Object.keys(fields).map((name) => [name, this.table(name as TableField)]))
    );
  }

  has(field: TableField): boolean {
    return this.given.has(field);
  }

  table(field: TableField): Float64Array {
    const byItem = this.given.of(field);
    const { drafts, routing } = this;
    if (!FIELDS[field].isOfOperations) return byItem;
    if (!hasAlternatives(routing) && !drafts.some(({ own }) => own?.[field] !== undefined)) return byItem;
    const width = byItem.length / routing.itemCount;
    const table = new Float64Array(drafts.length * width);
    drafts.forEach(({ item, own }, operation) => {
      const value = own?.[field] ?? byItem.subarray(item * width, (item + 1) * width);
      if (typeof value === 'number') table.fill(value, operation * width, (operation + 1) * width);
      else table.set(value, operation * width);
    });
    return table;
  }

  zeros(): Float64Array {
    return this.given.filled(BY_CELL, 0);
  }
}
