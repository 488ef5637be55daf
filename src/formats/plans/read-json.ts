import { noteOf } from '../../base/remarks.js';
import { countOf } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import type { AxisName } from '../../model/core/axes.js';
import { areNumbered, type Labels } from '../../model/labels.js';
import { MAX_VALUE } from '../../model/limits.js';
import { hasSequences, listedOperations } from '../../model/problem.js';
import type { DataValue } from '../../opl/data/tree.js';
import { labelOf } from '../dat/keyed-arrays.js';
import { parseJson } from '../json/parse.js';
import type { GivenShop } from './given-shop.js';
import type { GivenPlan, PlanTableReader } from './read-table.js';

const NOUNS: Readonly<Record<AxisName, string>> = { item: 'item', period: 'period', resource: 'machine' };

/** A result, its `plan`, or just the table of lots. */
export class JsonPlanFile {
  private readonly root: DataValue;

  constructor(private readonly source: Source) {
    this.root = parseJson(source);
  }

  ownLabels(): Partial<Labels> {
    const listed = (name: string): string[] | undefined => {
      const list = fieldOf(this.root, name);
      return list?.kind === 'array' && list.items.length > 0 ? list.items.map(labelOf) : undefined;
    };
    return { item: listed('items'), period: listed('periods') };
  }

  read(reader: PlanTableReader): GivenPlan {
    return new JsonPlanReader(this.source, this.root, reader).read();
  }
}

class JsonPlanReader {
  private readonly unmatched: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly root: DataValue,
    private readonly tables: PlanTableReader,
  ) {}

  read(): GivenPlan {
    const { source, unmatched } = this;
    const plan = fieldOf(this.root, 'plan') ?? this.root;
    const lots = plan.kind === 'array' ? plan : fieldOf(plan, 'production');
    const byOperation =
      this.tables.problem.notation === 'operations' ? fieldOf(plan, 'productionByOperation') : undefined;
    if (!lots && !byOperation)
      throw source.error(plan.offset, 'there is no plan here: it needs "plan": {"production": [[…]]}');
    const [items, periods] = [this.placesOf('item'), this.placesOf('period')];
    const tableOf = (rows: DataValue): Float64Array => {
      const table = new Float64Array(items.length * periods.length);
      this.partsOf(rows, 'item').forEach((row, item) => {
        this.partsOf(row, 'period').forEach((cell, period) => {
          table[items[item] * periods.length + periods[period]] = this.quantityOf(cell);
        });
      });
      return table;
    };
    const decisions = this.tables.decisionNames.map((name) => {
      const rows = fieldOf(plan, name);
      return [name, rows && tableOf(rows)];
    });
    const shop = hasSequences(this.tables.problem) ? this.shopOf(plan, tableOf, items, periods) : {};
    const runs = byOperation && this.runsOf(byOperation, periods);
    const totals = new Float64Array(items.length * periods.length);
    for (const { item, period, lot } of runs ?? []) totals[item * periods.length + period] += lot;
    const note = noteOf(
      `the ${unmatched.join(' and ')} of ${source.name} are matched by position, as there are no labels to compare`,
    );
    return {
      lots: lots ? tableOf(lots) : totals,
      decisions: Object.fromEntries(decisions),
      shop: runs ? { ...shop, runs } : shop,
      costs: numbersIn(fieldOf(this.root, 'costs')),
      remarks: unmatched.length > 0 ? [note] : [],
    };
  }

  private runsOf(table: DataValue, periods: number[]): NonNullable<GivenShop['runs']> {
    const { source, tables } = this;
    const { problem } = tables;
    const list = fieldOf(this.root, 'operations');
    const labels =
      list?.kind === 'array'
        ? list.items.map(labelOf)
        : listedOperations(problem).map((own) => problem.labels.operation[own]);
    const refusal = (cause: string): Error => source.error((list ?? table).offset, cause);
    if (table.kind !== 'array' || table.items.length !== labels.length)
      throw source.error(
        table.offset,
        `this must be a list with an entry for each of the ${countOf(labels.length, 'operation')}`,
      );
    if (new Set(labels).size < labels.length) throw refusal('an operation is listed twice');
    return table.items.flatMap((row, rank) => {
      const found = tables.operationOf(labels[rank], refusal);
      return this.partsOf(row, 'period').flatMap((cell, period) => {
        const lot = this.quantityOf(cell);
        return found && lot > 0 ? { ...found, period: periods[period], lot } : [];
      });
    });
  }

  private shopOf(
    plan: DataValue,
    tableOf: (rows: DataValue) => Float64Array,
    items: number[],
    periods: number[],
  ): GivenShop {
    const [lots, sequence] = [fieldOf(plan, 'productionByMachine'), fieldOf(plan, 'sequence')];
    const machines = lots || sequence ? this.placesOf('resource') : [];
    const runs =
      lots &&
      this.partsOf(lots, 'resource').flatMap((rows, rank) =>
        Array.from(tableOf(rows)).flatMap((lot, cell) =>
          lot > 0
            ? { machine: machines[rank], item: Math.floor(cell / periods.length), period: cell % periods.length, lot }
            : [],
        ),
      );
    const setups =
      sequence &&
      this.partsOf(sequence, 'resource').flatMap((rows, rank) =>
        this.partsOf(rows, 'period').flatMap((list, period) =>
          this.itemsIn(list).map((item) => ({ machine: machines[rank], item: items[item], period: periods[period] })),
        ),
      );
    return { runs, setups };
  }

  private itemsIn(list: DataValue): number[] {
    const { length } = this.tables.labels.item;
    const entries = list.kind === 'array' ? list.items : [list];
    return entries.map((entry) => {
      if (
        list.kind === 'array' &&
        entry.kind === 'number' &&
        Number.isInteger(entry.value) &&
        entry.value >= 0 &&
        entry.value < length
      )
        return entry.value;
      throw this.source.error(
        entry.offset,
        `a period's sequence is a list of items, each as its index from 0 to ${length - 1}`,
      );
    });
  }

  /** For each row or column of the plan, its place in the instance. */
  private placesOf(axis: AxisName): number[] {
    const { tables, source } = this;
    const own = tables.labels[axis];
    const list = fieldOf(this.root, `${NOUNS[axis]}s`);
    const given = list?.kind === 'array' ? list.items : [];
    const labels = given.map((label) => labelOf(label) ?? '');
    const places = labels.map(
      (label) =>
        (axis === 'item' ? tables.itemOf(label) : axis === 'period' ? tables.periodOf(label) : own.indexOf(label)) ??
        -1,
    );
    const stranger = places.indexOf(-1);
    if (!list || given.length === 0 || (stranger >= 0 && (areNumbered(own) || areNumbered(labels)))) {
      if (!areNumbered(own) || !areNumbered(labels)) this.unmatched.push(`${NOUNS[axis]}s`);
      return [...own.keys()];
    }
    if (stranger >= 0) {
      throw source.error(given[stranger].offset, `the instance has no ${NOUNS[axis]} "${shortened(labels[stranger])}"`);
    }
    const seen = new Set<number>();
    const repeated = places.findIndex((place) => seen.has(place) || !seen.add(place));
    if (repeated >= 0)
      throw source.error(given[repeated].offset, `the ${NOUNS[axis]} "${shortened(labels[repeated])}" is listed twice`);
    const missing = own.find((_, place) => !seen.has(place));
    if (missing !== undefined)
      throw source.error(list.offset, `the plan has no ${NOUNS[axis]} "${shortened(missing)}"`);
    return places;
  }

  private partsOf(list: DataValue, axis: AxisName): readonly DataValue[] {
    const count = this.tables.labels[axis].length;
    if (list.kind === 'array' && list.items.length === count) return list.items;
    throw this.source.error(
      list.offset,
      `this must be a list with an entry for each of the instance's ${countOf(count, NOUNS[axis])}`,
    );
  }

  private quantityOf(cell: DataValue): number {
    if (cell.kind === 'number' && cell.value >= 0 && cell.value <= MAX_VALUE) return cell.value;
    throw this.source.error(cell.offset, `a quantity must be a number from 0 to ${MAX_VALUE.toExponential()}`);
  }
}

function fieldOf(object: DataValue, name: string): DataValue | undefined {
  return 'entries' in object ? object.entries.findLast(({ key }) => labelOf(key) === name)?.value : undefined;
}

function numbersIn(object: DataValue | undefined): Record<string, number> | undefined {
  if (!object || !('entries' in object)) return undefined;
  return Object.fromEntries(
    object.entries.flatMap(({ key, value }) => (value.kind === 'number' ? [[labelOf(key), value.value]] : [])),
  );
}
