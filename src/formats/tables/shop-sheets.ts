import type { Remark } from '../../base/remarks.js';
import { shortened } from '../../base/text/printable.js';
import { COSTS_OF_SETUPS, type DataField, type TableField } from '../../model/fields.js';
import type { Labels } from '../../model/labels.js';
import { isMatrix } from '../../model/shapes.js';
import type { Sheet } from '../../sheets/sheet.js';
import { type Changeovers, changeoversIn } from './changeover-tables.js';
import { changeoverValues, finderOf, namesItems } from './changeover-values.js';
import type { Given } from './given.js';
import type { Renamed } from './layout.js';
import { cellError } from './places.js';
import { meansNoSetup, ShopWords } from './shop-words.js';

/** What the sheets of an instance say of machines and sequences, apart from what the reader of tables takes in. */
export class ShopSheets {
  /** Without those of changeovers, and with their words rewritten. */
  readonly sheets: Sheet[] = [];
  private readonly words: ShopWords;
  private readonly changeovers: Changeovers[] = [];

  constructor(sheets: readonly Sheet[], renamed: Renamed, overrides: ReadonlyMap<TableField, number>) {
    this.words = new ShopWords(renamed);
    for (const sheet of sheets) {
      const own = changeoversIn(sheet, renamed);
      if (own) this.changeovers.push(...own.filter(({ given }) => !overrides.has(given.field)));
      else this.sheets.push(this.words.rewritten(sheet));
    }
  }

  get hasMachines(): boolean {
    return this.words.hasMachines;
  }

  get givens(): Given[] {
    return this.changeovers.map(({ given }) => given);
  }

  /** The fields that these sheets add to the others, or put right. */
  completed(
    data: Partial<Record<DataField, unknown>>,
    labels: Labels,
    isInitialSetupRead: boolean,
    notes: Remark[],
  ): Partial<Record<DataField, unknown>> {
    const { unitTime, setupTime, setupCarryOver, initialSetup } = data;
    const timeOf = (table: unknown, item: number, machine: number): number =>
      isMatrix(table) ? Number(table[item][machine]) : 0;
    const canRun = (item: number, machine: number): boolean =>
      this.hasMachines
        ? timeOf(unitTime, item, machine) < Infinity
        : labels.resource.length === 1 ||
          !isMatrix(unitTime) ||
          timeOf(unitTime, item, machine) + timeOf(setupTime, item, machine) > 0;
    const tables = this.changeovers.filter((table) => namesItems(table, labels, notes));
    const fields = [...new Set(tables.map(({ given }) => given.field))];
    return {
      setupCost:
        data.setupCost ??
        (fields.length > 0 || COSTS_OF_SETUPS.some((field) => data[field] !== undefined) ? 0 : undefined),
      ...(Array.isArray(setupCarryOver) && new Set(setupCarryOver).size === 1 && { setupCarryOver: setupCarryOver[0] }),
      ...(isInitialSetupRead && {
        initialSetup: Array.isArray(initialSetup)
          ? initialSetup.map((number) => this.itemNamed(number, labels))
          : this.itemNamed(Number(initialSetup), labels),
      }),
      ...Object.fromEntries(
        fields.map((field) => [
          field,
          changeoverValues(
            tables.filter(({ given }) => given.field === field),
            labels,
            canRun,
            notes,
          ),
        ]),
      ),
    };
  }

  private itemNamed(number: number, labels: Labels): string {
    const cell = this.words.initialSetups[number - 1];
    const item = cell && finderOf(labels.item)(cell.label);
    if (item !== undefined) return labels.item[item];
    if (!cell || meansNoSetup(cell.label)) return '';
    throw cellError(cell, `the initial setup is "${shortened(cell.label)}", which is no item`);
  }
}
