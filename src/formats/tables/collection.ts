// What the tables of one instance have said so far, and in which cells.

import type { Remark } from '../../base/remarks.js';
import type { TableField } from '../../model/fields.js';
import type { Given } from './given.js';
import type { Layout, Renamed } from './layout.js';
import type { PeriodName } from './period-names.js';
import type { SheetPlace } from './places.js';

/** The items, periods or resources, numbered as they first appear. */
export class Members<Member extends { readonly label: string }> {
  readonly list: (Member & SheetPlace)[] = [];
  private readonly ids = new Map<string, number>();

  has(identity: string): boolean {
    return this.ids.has(identity);
  }

  idOf(identity: string, member: Member, place: SheetPlace): number {
    const id = this.ids.get(identity) ?? this.list.push({ ...member, ...place }) - 1;
    this.ids.set(identity, id);
    return id;
  }
}

export class Findings {
  readonly members = { item: new Members(), period: new Members<PeriodName>(), resource: new Members() };
  /** In the order of the tables. A field may have several, for different items or periods. */
  readonly givens: Given[] = [];
  /** The ids of each table's items. */
  readonly itemsOf = new Map<Layout, Set<number>>();
  /** `item,resource`, for each pair that a row lists. */
  readonly routes = new Set<string>();
  readonly notes: Remark[] = [];
  /** Where an item's rows first go back to a period that appeared earlier. */
  disorder?: SheetPlace;
  private readonly topics = new Set<string>();

  constructor(
    readonly renamed: Renamed,
    /** From `--set`. What the tables say of these fields is not read. */
    readonly overrides: ReadonlyMap<TableField, number>,
    /** The period that a date belongs to. */
    readonly grouped: (name: PeriodName) => PeriodName,
  ) {}

  /** Of remarks on one `topic`, only the first is kept. */
  noteOnce(remark: Remark, topic: string = remark.text): void {
    if (!this.topics.has(topic)) this.notes.push(remark);
    this.topics.add(topic);
  }
}
