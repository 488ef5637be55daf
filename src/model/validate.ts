import { FieldError } from '../base/errors.js';
import { normalQuantile } from '../base/normal.js';
import { type Bom, singleLevel, toBom } from './bom.js';
import { withFeatures } from './features.js';
import { axesOf, isOptional, longNameOf, type TableField } from './fields.js';
import type { Instance } from './instance.js';
import { MAX_SERVICE_LEVEL } from './limits.js';
import type { Problem } from './problem.js';
import { expand, isMatrix, type Size } from './shapes.js';
import { hasResources, sizeOf } from './size.js';

/** Each of these means nothing without the other. */
const NEEDS: readonly [TableField, TableField][] = [
  ['maxOvertime', 'overtimeCost'],
  ['demandStdDev', 'serviceLevel'],
  ['serviceLevel', 'demandStdDev'],
];

/** Checks an instance and fills in its defaults. */
export function toProblem(instance: Instance): Problem {
  const size = sizeOf(instance);
  for (const [field, needed] of NEEDS) {
    if (instance[field] !== undefined && instance[needed] === undefined) {
      throw new FieldError(field, [], `needs ${longNameOf(needed)} as well`);
    }
  }
  const tables = new Tables(instance, size);
  return withFeatures({
    ...size,
    demand: tables.read('demand'),
    setupCost: tables.read('setupCost'),
    holdingCost: tables.read('holdingCost'),
    unitCost: tables.read('unitCost'),
    backlogCost: tables.read('backlogCost', Infinity),
    maxLot: tables.read('maxLot', Infinity),
    decay: tables.checked('decay', (share) => share < 1, 'must be a fraction below 1, such as 0.02 for 2% a period'),
    unitTime: tables.times('unitTime', 1),
    setupTime: tables.times('setupTime', 0),
    capacity: tables.read('capacity', Infinity),
    ...tables.overtime(),
    minStock: tables.minStock(),
    maxStock: tables.read('maxStock', Infinity),
    minLot: tables.read('minLot'),
    leadTime: tables.checked('leadTime', Number.isInteger, 'must be a whole number of periods'),
    initialStock: tables.read('initialStock'),
    batchSize: tables.read('batchSize'),
    bom: tables.bom(),
  });
}

class Tables {
  /** Tables that hold only a default are shared, since most instances leave most of them out. */
  private readonly defaults = new Map<string, Float64Array>();

  constructor(
    private readonly instance: Instance,
    private readonly size: Size,
  ) {}

  read(field: TableField, fallback: number = 0): Float64Array {
    const { instance, size, defaults } = this;
    const axes = axesOf(field, hasResources(instance));
    const value = instance[field];
    if (value !== undefined && !(value === null && isOptional(field))) return expand(field, value, axes, size);
    const key = `${axes} ${fallback}`;
    const table = defaults.get(key) ?? expand(field, fallback, axes, size);
    defaults.set(key, table);
    return table;
  }

  /** A table by item, with a rule of its own. */
  checked(field: TableField, isValid: (value: number) => boolean, fault: string): Float64Array {
    const table = this.read(field);
    const item = table.findIndex((value) => !isValid(value));
    if (item >= 0) throw new FieldError(field, Array.isArray(this.instance[field]) ? [item] : [], fault);
    return table;
  }

  times(field: 'unitTime' | 'setupTime', fallback: number): Float64Array {
    const { itemCount, periodCount, resourceCount } = this.size;
    const given = this.read(field, fallback);
    if (!hasResources(this.instance)) return given;
    const times = new Float64Array(given.length * periodCount);
    given.forEach((time, place) => {
      const first = ((place % resourceCount) * itemCount + Math.floor(place / resourceCount)) * periodCount;
      times.fill(time, first, first + periodCount);
    });
    return times;
  }

  overtime(): Pick<Problem, 'overtimeCost' | 'maxOvertime'> {
    const [cost, most] = [this.read('overtimeCost', Infinity), this.read('maxOvertime', Infinity)];
    return {
      overtimeCost: cost.map((price, slot) => (most[slot] > 0 ? price : Infinity)),
      maxOvertime: most.map((time, slot) => (cost[slot] < Infinity ? time : 0)),
    };
  }

  minStock(): Float64Array {
    const { itemCount, periodCount } = this.size;
    const { finalStock, serviceLevel } = this.instance;
    if (finalStock === undefined && serviceLevel === undefined) return this.read('safetyStock');
    const minStock = this.read('safetyStock').slice();
    const [final, deviation] = [this.read('finalStock'), this.read('demandStdDev')];
    const fault = `must be a fraction up to ${MAX_SERVICE_LEVEL}, such as 0.95 for 95%`;
    const level = this.checked('serviceLevel', (chance) => chance <= MAX_SERVICE_LEVEL, fault);
    for (let item = 0; item < itemCount; item++) {
      const z = normalQuantile(Math.max(0.5, level[item]));
      const end = (item + 1) * periodCount;
      for (let cell = end - periodCount, variance = 0; cell < end; cell++) {
        variance += deviation[cell] ** 2;
        minStock[cell] = Math.max(minStock[cell], z * Math.sqrt(variance), cell === end - 1 ? final[item] : 0);
      }
    }
    return minStock;
  }

  bom(): Bom {
    const { bom, items } = this.instance;
    if (bom === undefined) return singleLevel(this.size.itemCount);
    if (!isMatrix(bom))
      throw new FieldError('bom', [], 'must be a table [i][j] of the units of item i in one of item j');
    return toBom(this.read('bom'), this.size.itemCount, items);
  }
}
