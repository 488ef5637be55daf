// What the tables have said so far. Each kind of table adds to it, and `apply/assemble.ts` makes an instance of it.

import type { Remark } from '../../../base/remarks.js';
import type { TableField } from '../../../model/fields.js';
import type { OperationData } from '../../../model/instance.js';
import type { SheetPlace } from '../cells/places.js';
import type { KindName } from '../reading/reading.js';
import type { Horizon } from './horizon.js';
import { ItemMeasures } from './measures.js';
import { Members } from './members.js';
import type { Sources } from './sources.js';
import type { Table } from './table.js';
import { Units } from './units.js';
import { ALL, type RowKey, type Values } from './values.js';

export interface Times {
  unitTime?: number;
  setupTime?: number;
}

/** One way to get an item that a row lists: an operation, a supplier or a lane. */
export interface Way {
  /** `ALL` for a lane that any item may take, or for a way that holds at every site. */
  item: number;
  site: number;
  readonly place: SheetPlace;
  kind: NonNullable<OperationData['kind']>;
  name?: string;
  supplier?: string;
  family?: string;
  machine?: number;
  /** For a lane: the site that it takes the item from. */
  from?: number;
  /** By item, and by resource. */
  readonly inputs: Map<number, number>;
  readonly uses: Map<number, Times>;
  /** The values that it has in place of the item's. A list is by period. */
  readonly own: Partial<Record<TableField, number | number[]>>;
}

export interface OrderLine {
  readonly key: RowKey;
  readonly period: number;
  readonly quantity: number;
  readonly number?: string;
  readonly customer?: string;
}

/** What a row of the table of operations says besides its way. */
export interface OperationRow {
  readonly way: Way;
  readonly owner?: string;
  /** Whether the rows that it owns are alternatives, and not its steps. */
  readonly isChoice: boolean;
  /** The time of a lot on its resources; and the same in periods, for a step that has none. */
  readonly duration?: number;
  readonly wait: () => number;
  /** By item: what comes out of it, where its bill says so. */
  readonly outputs: Map<number, number>;
  /** By resource: how many of it a lot takes at once. */
  readonly counts: Map<number, number>;
}

/** One cell's value, and the cells that say what it is for. Without a machine, it holds on all. */
export interface Changeover {
  readonly field: TableField;
  readonly value: number | undefined;
  readonly place: SheetPlace;
  readonly from: SheetPlace;
  readonly to: SheetPlace;
  readonly machine?: SheetPlace;
}

/** Something by item and site. What is given for no site holds at those that have nothing of their own. */
export class BySite<Value> {
  readonly byItem = new Map<number, Map<number, Value>>();

  open({ item, site }: RowKey, first: () => Value): Value {
    const sites = this.byItem.get(item) ?? new Map<number, Value>();
    const value = sites.get(site) ?? first();
    this.byItem.set(item, sites.set(site, value));
    return value;
  }

  at(item: number, site: number): Value | undefined {
    const sites = this.byItem.get(item);
    return sites?.get(site) ?? sites?.get(ALL);
  }
}

export class PlantRecord {
  readonly items = new Members('item');
  readonly resources = new Members('resource');
  readonly sites = new Members('site');
  readonly measures = new ItemMeasures();
  readonly units: Units;
  /** In the order in which the tables give them. */
  readonly values = new Map<TableField, Values>();
  /** The quantity of each component. */
  readonly bills = new BySite<Map<number, number>>();
  /** Whether each resource is needed, or is one of several alternatives. */
  readonly routes = new BySite<Map<number, 'needed' | 'alternative'>>();
  ways: Way[] = [];
  /** The rows of the table of operations, by name. */
  readonly steps = new Map<string, OperationRow>();
  readonly families = new Map<string, { setupCost?: number | number[]; readonly setupTimes: Map<number, number> }>();
  readonly changeovers: Changeover[] = [];
  /** The cells that name an initial setup. Each is recorded as its number from 1 in this list. */
  readonly initialSetups: (SheetPlace & { readonly label: string })[] = [];
  readonly orders: OrderLine[] = [];
  /** By item: its labels, and whether it is bought. */
  readonly texts = {
    description: new Map<number, string>(),
    supplier: new Map<number, string>(),
    family: new Map<number, string>(),
    kind: new Map<number, string>(),
  };
  /** By item: the group that it belongs to. A group is no item itself. */
  readonly groups = new Map<number, number>();
  /** The items of each table. */
  readonly itemsOf = new Map<Table, ReadonlySet<number>>();
  readonly notes: Remark[] = [];
  private readonly topics = new Set<string>();

  constructor(
    readonly sources: ReadonlyMap<Table, Sources>,
    readonly horizon: Horizon,
    /** From `--set`. What the tables say of these fields is not read. */
    readonly overrides: ReadonlyMap<TableField, number>,
    readonly hasSeparateSites: boolean,
  ) {
    const all = [...sources.values()].flatMap((own) => own.all()).filter(({ field }) => !overrides.has(field));
    this.units = new Units(all, horizon, (remark) => this.noteOnce(remark));
    this.notes.push(...horizon.notes);
  }

  get tables(): Table[] {
    return [...this.sources.keys()];
  }

  labelOf(item: number, site: number): string {
    const { items, sites } = this;
    return (items.list[item]?.label ?? '1') + (site === ALL ? '' : ` @ ${sites.list[site].label}`);
  }

  hasTableOf(kind: KindName): boolean {
    return this.tables.some(({ reading }) => reading.kind === kind);
  }

  /** Of remarks on one `topic`, only the first is kept. */
  noteOnce(remark: Remark, topic: string = remark.text): void {
    if (!this.topics.has(topic)) this.notes.push(remark);
    this.topics.add(topic);
  }
}
