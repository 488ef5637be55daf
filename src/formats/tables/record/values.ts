import type { TableField } from '../../../model/fields.js';
import type { SheetPlace } from '../cells/places.js';
import type { Column } from './column.js';
import type { Table } from './table.js';

/** In place of an id: the value holds for every item, site or resource. */
export const ALL = -1;

/** What a row of a table is about. */
export interface RowKey {
  readonly item: number;
  readonly site: number;
  readonly resource: number;
}

export const EVERYTHING: RowKey = { item: ALL, site: ALL, resource: ALL };

/** One value, or one for each period. An empty cell has a place, but no value. */
export interface Series {
  readonly key: RowKey;
  readonly isByPeriod: boolean;
  readonly values: (number | undefined)[];
  /** By place: the cell that first gave it, as its row, its column and its table. */
  readonly rows: number[];
  readonly columns: Column[];
  readonly table: Table;
  /** By place, where that is another table than the first. */
  otherTables?: Map<number, Table>;
}

/** What the tables say of one field. */
export class Values {
  readonly series = new Map<number | string, Series>();
  /** The axes that it is given along. */
  readonly along = { item: false, period: false, resource: false };
  isEmpty = true;
  /** Whether its values are shares of the unit cost. Undefined until one shows it. */
  isRate: boolean | undefined;

  constructor(
    readonly field: TableField,
    /** Its first header, or the label of its first row. */
    readonly origin: SheetPlace,
    private readonly periodCount: number,
  ) {}

  open(key: RowKey, isByPeriod: boolean, table: Table): Series {
    const id = idOf(key.item, key.site, key.resource);
    let series = this.series.get(id);
    if (series) return series;
    const length = isByPeriod ? this.periodCount : 1;
    series = { key, isByPeriod, values: new Array(length), rows: new Array(length), columns: new Array(length), table };
    this.series.set(id, series);
    this.along.item ||= key.item !== ALL;
    this.along.resource ||= key.resource !== ALL;
    this.along.period ||= isByPeriod;
    return series;
  }

  /** Those that hold for a key, the most particular first. */
  seriesFor({ item, site, resource }: RowKey): Series[] {
    const found: Series[] = [];
    for (const ownItem of item === ALL ? [ALL] : [item, ALL]) {
      for (const ownSite of site === ALL ? [ALL] : [site, ALL]) {
        for (const ownResource of resource === ALL ? [ALL] : [resource, ALL]) {
          const series = this.series.get(idOf(ownItem, ownSite, ownResource));
          if (series) found.push(series);
        }
      }
    }
    return found;
  }
}

function idOf(item: number, site: number, resource: number): number | string {
  return site === ALL && resource === ALL ? item : `${item} ${site} ${resource}`;
}

export function placeIn({ rows, columns }: Series, place: number): SheetPlace | undefined {
  return columns[place]?.place(rows[place]);
}

export function setIn(
  series: Series,
  place: number,
  value: number | undefined,
  column: Column,
  row: number,
  table: Table,
): void {
  series.values[place] = value;
  series.rows[place] = row;
  series.columns[place] = column;
  if (series.table !== table) series.otherTables = (series.otherTables ?? new Map()).set(place, table);
}
