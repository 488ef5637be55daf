// The number of a cell, in the model's units.

import { withoutNoise } from '../../../base/rounding.js';
import { withoutAccents } from '../../../base/text/words.js';
import { FIELDS, type TableField } from '../../../model/fields.js';
import { titleOf } from '../cells/labels.js';
import type { Column } from './column.js';
import type { PlantRecord } from './plant.js';
import { BY_UNIT, type FieldSource } from './sources.js';
import type { Table } from './table.js';
import { ALL, type Values } from './values.js';

/** These may be a percentage: of the unit cost, of the parent's quantity, or as they stand. */
const RATES: readonly TableField[] = ['holdingCost', 'backlogCost', 'lostSaleCost', 'shortfallCost'];
const SHARES: readonly TableField[] = ['bom', 'decay', 'serviceLevel'];
/** These add up, so one line may be negative. So may the stock, which is then owed. */
const SIGNED: readonly TableField[] = ['demand', 'forecast', 'scheduledReceipts', 'initialStock', 'bom'];

export const [YES, NO] = [/^(yes|y|true|on|sim|s|verdadeiro|x|1)$/i, /^(no|n|false|off|nao|não|falso|0)$/i];

/** What holds for every cell of a source. A large table has millions of them. */
interface Traits {
  readonly isWord: boolean;
  readonly mayBeRate: boolean;
  readonly isByUnit: boolean;
  readonly isQuantity: boolean;
  readonly delivered: Column | undefined;
}

export class CellNumbers {
  private readonly traits = new Map<FieldSource, Traits>();

  constructor(
    private readonly table: Table,
    private readonly plant: PlantRecord,
  ) {}

  /** Undefined for an empty cell. `item` is the one whose unit of measure it is converted to. */
  at(source: FieldSource, item: number, column: Column, row: number): number | undefined {
    const { field, unit } = source;
    const { plant } = this;
    const traits = this.traitsOf(source);
    if (traits.isWord) return this.wordAt(field, column, row);
    let value = column.number(row);
    if (value === undefined || value === Infinity) return value;
    if (value < 0 && !SIGNED.includes(field)) throw column.error(row, `the ${titleOf(field)} is negative`);
    const isPercent = value !== 0 && (unit.isPercent || column.isPercent(row));
    if (isPercent && !traits.mayBeRate && !SHARES.includes(field))
      throw column.error(row, `the ${titleOf(field)} cannot be a percentage`);
    if (unit.isRate && !isPercent && value >= 1)
      throw column.error(row, `write ${value}% or ${value / 100} for a rate`);
    // Nobody wants a service level under 1%.
    if (isPercent && !column.isPercent(row) && !(field === 'serviceLevel' && value < 1))
      value = withoutNoise(value / 100);

    const delivered = value > 0 ? traits.delivered?.number(row) : undefined;
    if (delivered) value = Math.max(0, withoutNoise(value - delivered));
    const isByUnit = traits.isByUnit && !isPercent;
    const measure =
      unit.measure === undefined || item === ALL
        ? 1
        : plant.measures.factorOf(plant.items.list[item].code, unit.measure, column.place(row));
    const scale = isByUnit
      ? 1 / (measure * (this.table.reading.kind === 'bill' ? 1 : this.baseAt(row)))
      : traits.isQuantity
        ? measure
        : 1;
    const converted = plant.units.converted(source, value);
    if (Number.isNaN(converted)) throw column.error(row, 'this must be more than 0');
    return scale === 1 ? converted : withoutNoise(converted * scale);
  }

  /** The quantity that a row's figures are for. */
  baseAt(row: number): number {
    const column = this.table.column('baseQuantity');
    const base = column?.number(row) ?? 1;
    if (column && !(base > 0 && base < Infinity)) throw column.error(row, 'the base quantity must be more than 0');
    return base;
  }

  /** A cost is a share of the unit cost in all its cells, or in none. */
  noteRate(values: Values, source: FieldSource, value: number, column: Column, row: number): void {
    const { field, unit } = source;
    if (!this.traitsOf(source).mayBeRate || value === 0 || value === Infinity) return;
    const isRate = Boolean(unit.isRate || unit.isPercent || column.isPercent(row));
    values.isRate ??= isRate;
    if (isRate !== values.isRate)
      throw column.error(row, `the ${titleOf(field)} is a percentage in some cells, but not in all`);
  }

  private traitsOf(source: FieldSource): Traits {
    const known = this.traits.get(source);
    if (known) return known;
    const { field } = source;
    const { isOfSequences, isOrders, axes, unit } = FIELDS[field];
    const traits = {
      isWord: isOfSequences === true && axes.length === 1,
      mayBeRate: RATES.includes(field),
      isByUnit: BY_UNIT.includes(field) && !source.unit.isRate,
      isQuantity: unit === 'quantity',
      delivered: isOrders ? this.table.column('delivered') : undefined,
    };
    this.traits.set(source, traits);
    return traits;
  }

  private wordAt(field: TableField, column: Column, row: number): number | undefined {
    const text = withoutAccents(column.text(row));
    if (field === 'setupCarryOver') return YES.test(text) ? 1 : NO.test(text) ? 0 : column.number(row);
    const [label, known] = [column.optionalLabel(row), this.plant.initialSetups];
    if (label === undefined) return undefined;
    return 1 + known.findIndex((own) => own.label === label) || known.push({ ...column.place(row), label });
  }
}
