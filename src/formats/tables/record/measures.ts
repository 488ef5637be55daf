// Units of measure. Each item is planned in one, and every quantity of it is converted to that.

import { shortened } from '../../../base/text/printable.js';
import { addressOf, cellError, type SheetPlace } from '../cells/places.js';

/** By dimension, and then by spellings: the size in pieces, grams, litres, metres or square metres. */
const SIZES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  count: {
    'ea each pc pcs pce piece pieces un und unit units unidade unidades nos st stk pç': 1,
    'pair pairs': 2,
    'dz doz dozen dozens': 12,
  },
  mass: {
    ...{
      mg: 0.001,
      'g gr gram grams grama gramas': 1,
      'kg kgs kgm kilo kilos kilogram kilograms': 1000,
      't to tne tonne tonnes tonelada': 1e6,
    },
    ...{ 'lb lbs pound pounds': 453.59237, 'oz ounce ounces': 28.349523125 },
  },
  volume: { ml: 0.001, cl: 0.01, 'l lt ltr litre litres liter liters litro litros': 1, hl: 100, 'm3 m³': 1000 },
  length: {
    mm: 0.001,
    cm: 0.01,
    'm mtr metre metres meter meters metro metros': 1,
    km: 1000,
    'in inch inches': 0.0254,
    'ft foot feet': 0.3048,
  },
  area: { 'cm2 cm²': 1e-4, 'm2 m² sqm': 1 },
};

const MEASURES = new Map(
  Object.entries(SIZES).flatMap(([dimension, sizes]) =>
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(' ').map((name) => [name, { dimension, size }] as const),
    ),
  ),
);

function folded(name: string): string {
  return name.toLowerCase().replace(/\(s\)$|\.$/, '');
}

export function isMeasure(name: string): boolean {
  return MEASURES.has(folded(name));
}

export class ItemMeasures {
  /** By the item's bare code. One that is only the first that was seen does not say what the item's costs are for. */
  private readonly own = new Map<
    string,
    { readonly name: string; readonly place: SheetPlace; readonly isDeclared: boolean }
  >();

  declare(item: string, name: string, place: SheetPlace): void {
    if (!this.own.has(item)) this.own.set(item, { name, place, isDeclared: true });
  }

  /** How many of the item's own units are in one of these. */
  factorOf(item: string, name: string, place: SheetPlace): number {
    const own = this.own.get(item);
    if (!own) this.own.set(item, { name, place, isDeclared: false });
    if (!own || own.name === name || folded(own.name) === folded(name)) return 1;
    const [from, to] = [name, own.name].map((each) => MEASURES.get(folded(each)));
    const factor = from && to?.dimension === from.dimension ? from.size / to.size : undefined;
    if (factor === 1 || (factor && own.isDeclared)) return factor;
    const cause = `this is in "${shortened(name)}", but the item is in "${shortened(own.name)}" at ${addressOf(own.place)}`;
    const hint = factor
      ? "Give the item's own unit in the table of items."
      : 'There is no way to convert one to the other. If they are the same, leave out the column with --ignore.';
    throw cellError(place, cause, hint);
  }
}
