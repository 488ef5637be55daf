// A bill of materials: with a parent on each line, or indented by level.
// Lines for one component add up. A bill that is listed again, for another site or under another product, counts once.

import { noteOf, warningOf } from '../../../base/remarks.js';
import { withoutNoise } from '../../../base/rounding.js';
import { listed, shortened } from '../../../base/text/printable.js';
import { addressOf } from '../cells/places.js';
import type { Column } from '../record/column.js';
import type { Recorder } from '../record/recorder.js';
import { ALL, type RowKey } from '../record/values.js';
import type { Kind } from './kind.js';
import { addInput } from './operations.js';

/** In an outline, 1.4 is the fourth line under the first. */
const OUTLINE = /^\d+(\.0*[1-9]\d*)+$/;

/** One listing of a parent's bill. */
interface Listing {
  readonly parent: RowKey;
  readonly firstRow: number;
  readonly quantities: Map<number, number>;
  /** By component: its latest line. */
  readonly rows: Map<number, number>;
}

export const BILL: Kind = {
  about: 'a bill of materials',
  roles: ['parent', 'component', 'level', 'product', 'operation', 'quantity', 'baseQuantity', 'scrap', 'alias'],
  keys: ['component', 'quantity'],
  read: (recorder) => new BillReader(recorder).read(),
};

class BillReader {
  private readonly component: Column;
  private readonly quantity: Column;
  private readonly listings = new Map<string, Listing>();
  /** In an indented bill: the lines above the one at hand, with ever deeper levels. */
  private readonly path: { readonly level: number; readonly item: number; readonly row: number }[] = [];
  /** The row at which the lines of the latest parent began, and the items that have been components so far. */
  private block = { parent: ALL, row: 0 };
  private readonly components = new Set<number>();
  private isOutline?: boolean;

  constructor(private readonly recorder: Recorder) {
    this.component = recorder.table.column('component') as Column;
    this.quantity = recorder.table.column('quantity') as Column;
  }

  read(): void {
    const { recorder } = this;
    const { table, plant } = recorder;
    const others = table.values.filter((column) => column !== this.quantity);
    if (others.length > 0)
      plant.notes.push(
        noteOf(`in the bill of materials, these describe the component: ${listed(others.map(({ header }) => header))}`),
      );
    for (const row of table.lines) {
      const [parent, context] = table.column('operation') ? [] : this.parentAt(row);
      const key = { ...recorder.keyAt(row, 'component'), resource: ALL };
      recorder.line(row, key, others);
      if (table.column('operation')) addInput(recorder, row, key.item, this.quantityAt(row, ALL, key.item));
      else if (parent !== undefined) this.addLine(row, { ...key, item: parent }, `${context}`, key.item);
      this.components.add(key.item);
    }
    for (const listing of this.listings.values()) this.enter(listing);
  }

  /** The parent of a line, and what sets this listing of its bill apart. A line of the top level has none. */
  private parentAt(row: number): [parent?: number, context?: string | number] {
    const { table, plant } = this.recorder;
    const [parent, level] = [table.column('parent'), table.column('level')];
    if (parent) {
      if (level && /^(NULL)?$/.test(parent.text(row)) && levelAt(level, row) === 0) return [];
      return [
        plant.items.at(parent, row),
        (['site', 'product'] as const).map((role) => table.column(role)?.text(row)).join('\n'),
      ];
    }
    if (!level) throw this.component.error(row, 'a bill of materials needs a column for the parent, or for the level');
    const { path } = this;
    this.isOutline ??= table.lines.some((line) => OUTLINE.test(level.text(line)));
    const own = this.isOutline && level.text(row) !== '0' ? level.text(row).split('.').length : levelAt(level, row);
    while (path.length > 0 && path[path.length - 1].level >= own) path.pop();
    const above = path.at(-1);
    if (!above && (this.quantity.number(row) || 1) !== 1)
      throw level.error(row, 'this line has a quantity, but no line above it has a lower level, so it has no parent');
    path.push({ level: own, item: plant.items.at(this.component, row), row });
    return [above?.item, above?.row];
  }

  private addLine(row: number, parent: RowKey, context: string, component: number): void {
    const { table, plant } = this.recorder;
    const id = `${parent.item} ${context}`;
    const listing = this.listings.get(id) ?? { parent, firstRow: row, quantities: new Map(), rows: new Map() };
    this.listings.set(id, listing);
    if (parent.item !== this.block.parent) this.block = { parent: parent.item, row };
    const quantity = this.quantityAt(row, parent.item, component);
    if (quantity < 0)
      throw this.quantity.error(
        row,
        'this quantity is negative, as for a by-product. No model here has by-products',
        'Leave such lines out with --where.',
      );
    const [earlier, earlierRow] = [listing.quantities.get(component) ?? 0, listing.rows.get(component)];
    listing.rows.set(component, row);
    if (earlierRow !== undefined) {
      const differs = (role: 'position' | 'validFrom'): boolean =>
        table.column(role)?.text(row) !== table.column(role)?.text(earlierRow);
      const cause = `this repeats the parent and component of row ${earlierRow + 1}`;
      if (differs('validFrom') && !differs('position'))
        throw this.component.error(
          row,
          `${cause} from another date, so it could replace that line or add to it`,
          'Give the older line an end.',
        );
      // An exploded bill comes back to a subassembly under each item that takes it.
      const isAgain =
        earlierRow < this.block.row &&
        !differs('position') &&
        this.components.has(parent.item) &&
        this.quantity.text(row) === this.quantity.text(earlierRow);
      if (isAgain && (table.column('level') || table.column('position'))) return;
      if (isAgain)
        throw this.component.error(
          row,
          `${cause}, so it could be a second line or the same subassembly again`,
          'If it is a second line, put it next to the first. Otherwise delete it, or add a column "level".',
        );
      if (!differs('position'))
        plant.noteOnce(
          warningOf(
            `${addressOf(this.quantity.place(row))} repeats the parent and component of row ${earlierRow + 1}; the quantity of such rows is added up`,
          ),
          `${table.sheet.description} bom`,
        );
    }
    listing.quantities.set(component, earlier + quantity);
  }

  /** For one unit of the parent, with the share that is lost. */
  private quantityAt(row: number, parent: number, component: number): number {
    const { table, plant, numbers, sources } = this.recorder;
    const [scrap, base] = [table.column('scrap'), table.column('baseQuantity')];
    const quantity = numbers.at(sources.of(this.quantity, row), component, this.quantity, row);
    if (quantity === undefined || quantity === Infinity)
      throw this.quantity.error(row, 'this line of the bill has no quantity');
    const baseUnit = base && parent !== ALL ? sources.unitColumnOf(base)?.optionalLabel(row) : undefined;
    const divisor =
      numbers.baseAt(row) *
      (base && baseUnit ? plant.measures.factorOf(plant.items.list[parent].code, baseUnit, base.place(row)) : 1);
    const lost = scrap?.number(row);
    if (!scrap || !lost) return divisor === 1 ? quantity : withoutNoise(quantity / divisor);
    const [isBare, hasUnit] = [!scrap.isPercent(row), scrap.reading.unit?.isPercent];
    if (!(lost > 0 && lost < Infinity) || (isBare && !hasUnit && lost >= 1))
      throw scrap.error(row, 'scrap is a share of the quantity: write it like 5% or 0.05');
    plant.noteOnce(noteOf('scrap is added to the quantity of its line'));
    return withoutNoise((quantity * (1 + (isBare && hasUnit ? lost / 100 : lost))) / divisor);
  }

  private enter({ parent, quantities, firstRow }: Listing): void {
    const { plant, table } = this.recorder;
    const bill = plant.bills.open(parent, () => quantities);
    if (bill === quantities) return;
    const name = `"${shortened(plant.items.list[parent.item].label)}"`;
    if (
      bill.size !== quantities.size ||
      [...bill].some(([component, quantity]) => quantities.get(component) !== quantity)
    ) {
      const hints = table.column('site') ? ['Give --sites separate, or keep one site with --where.'] : [];
      throw this.component.error(
        firstRow,
        `the bill of ${name} is listed again here, and differs from the first`,
        ...hints,
      );
    }
    plant.noteOnce(noteOf(`a bill that is listed more than once counts once, such as that of ${name}`), 'bill again');
  }
}

/** From `2` or `..2`. */
function levelAt(column: Column, row: number): number {
  const text = column.label(row);
  const digits = /^[.\s*_>-]*(\d+)$/.exec(text)?.[1];
  if (digits === undefined) throw column.error(row, `"${shortened(text)}" is not a level`);
  return Number(digits);
}
