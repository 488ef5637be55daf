import { FieldError } from '../base/errors.js';
import { type Axes, BY_CELL, placeCount, type Size } from './core/axes.js';
import type { Feature } from './core/feature.js';
import type { FieldReader } from './core/field.js';
import type { FeatureName } from './declared.js';
import { axesOf, FIELDS, longNameOf, TABLE_FIELDS, type TableField } from './fields.js';
import { tableOfField } from './given.js';
import type { Instance } from './instance.js';
import { ALL_FEATURES, type Problem, withFeatures } from './problem.js';
import { isMatrix } from './shapes.js';
import { hasMachines, hasResources, sizeOf } from './size.js';

/** Checks an instance and fills in its defaults. */
export function toProblem(instance: Instance): Problem {
  const size = sizeOf(instance);
  for (const field of TABLE_FIELDS) {
    const needed = FIELDS[field].needs as TableField | undefined;
    if (needed && instance[field] !== undefined && instance[needed] === undefined) {
      throw new FieldError(field, [], `needs ${longNameOf(needed)} as well`);
    }
  }
  const reader = new InstanceReader(instance, size);
  return withFeatures(Object.assign({ ...size }, ...ALL_FEATURES.map((feature) => reader.tablesOf(feature))));
}

/** The tables that a feature has when an instance gives no data for it. */
export function defaultTablesOf(feature: Feature, size: Size): Partial<Problem> {
  return new InstanceReader({ nbResources: size.resourceCount }, size).tablesOf(feature);
}

/** The same problem, with no data for these features. */
export function withoutFeatures(problem: Problem, names: readonly FeatureName[]): Problem {
  const dropped = ALL_FEATURES.filter(({ name }) => names.includes(name));
  return withFeatures(Object.assign({ ...problem }, ...dropped.map((feature) => defaultTablesOf(feature, problem))));
}

class InstanceReader implements FieldReader<TableField> {
  readonly hasResources: boolean;
  readonly hasMachines: boolean;
  readonly itemLabels?: readonly string[];
  /** Tables that hold only a default are shared, since most instances leave most of them out. */
  private readonly defaults = new Map<string, Float64Array>();

  constructor(
    private readonly instance: Partial<Instance>,
    readonly size: Size,
  ) {
    this.hasResources = hasResources(instance);
    this.hasMachines = hasMachines(instance);
    this.itemLabels = instance.items;
  }

  tablesOf({ fields, read }: Feature): object {
    return (
      read?.(this) ?? Object.fromEntries(Object.keys(fields).map((name) => [name, this.table(name as TableField)]))
    );
  }

  has(field: TableField): boolean {
    const value = this.instance[field];
    return value !== undefined && (value !== null || FIELDS[field].fallback === undefined);
  }

  table(field: TableField): Float64Array {
    const { fallback, rule, leastShape, about } = FIELDS[field];
    const axes = axesOf(field, this.hasResources);
    if (!this.has(field)) return this.filled(axes, fallback ?? 0);
    const value = this.instance[field];
    if (leastShape === 'table' && !isMatrix(value)) throw new FieldError(field, [], `must be a table ${about}`);
    const table = tableOfField(this.instance, field, this.size);
    const place = rule ? table.findIndex((entry) => !rule.holds(entry)) : -1;
    if (rule && place >= 0) throw new FieldError(field, Array.isArray(value) ? [place] : [], rule.fault);
    return table;
  }

  zeros(): Float64Array {
    return this.filled(BY_CELL, 0);
  }

  private filled(axes: Axes, value: number): Float64Array {
    const key = `${axes} ${value}`;
    const table = this.defaults.get(key) ?? new Float64Array(placeCount(axes, this.size)).fill(value);
    this.defaults.set(key, table);
    return table;
  }
}
