import { addressOf, Bytes, bytes } from '../../../../base/kernel/arrays';
import { Model } from '../model/model';
import { isSized } from '../recursions/pattern';
import { refactor, restart } from '../simplex/factor';
import { Master } from '../simplex/master';
import { CutPool } from './cut-pool';

/** Each period of a column takes a byte, with the fixings of its setup and its carry in the low bits, and the pattern above. */
const FIXING_BITS: u8 = 2;
const FIXING_MASK: u8 = 3;
const KIND_BITS = 2;
const KIND_MASK = 3;

/** Packs the master's subproblem and basis into bytes that mean the same on every thread, and unpacks them. */
export class NodePacker {
  buffer: Bytes = bytes(0);
  private readonly model: Model;
  private at: usize = 0;

  constructor(
    private readonly master: Master,
    private readonly pool: CutPool,
  ) {
    this.model = master.model;
  }

  reserve(length: i32): Bytes {
    if (this.buffer.length < length) this.buffer = bytes(length + (length >> 2));
    return this.buffer;
  }

  /** Fills the buffer, and returns how much of it. */
  save(): i32 {
    const model = this.model;
    const basis = this.master.basis;
    const stockBounds = this.master.stockBounds;
    const columnBytes = model.periodCount * (model.limits ? 9 : 1);
    const passes = model.carryOver.passes;
    this.reserve(
      8 + passes.length + 16 * basis.size + 20 * stockBounds.count + (model.itemCount + basis.size) * columnBytes,
    );
    this.at = addressOf(this.buffer, 0);
    this.write<i32>(basis.size);
    for (let slot = 0; slot < passes.length; slot++) this.write<u8>(passes[slot]);
    this.write<i32>(stockBounds.count);
    for (let index = 0; index < stockBounds.count; index++) {
      this.write<i32>(stockBounds.list[index].cell);
      this.write<f64>(stockBounds.list[index].least);
      this.write<f64>(stockBounds.list[index].most);
    }
    for (let row = 0; row < basis.size; row++) {
      this.write<f64>(basis.dual[row]);
      if (row >= model.slotCount) this.write<i32>((basis.cuts[row].number << KIND_BITS) | basis.cuts[row].kind);
    }
    for (let item = 0; item < model.itemCount; item++) this.writeColumn(basis.key[item]);
    for (let position = 0; position < basis.size; position++) {
      const variable = basis.variable[position];
      this.write<i32>(variable >= 0 ? this.master.itemAt(position) : variable);
      if (variable >= 0) this.writeColumn(variable);
    }
    return i32(this.at - addressOf(this.buffer, 0));
  }

  /** Puts the node in the buffer into the master. Returns false if its fixings leave some item no plan. */
  load(): bool {
    const model = this.model;
    const master = this.master;
    const basis = master.basis;
    this.at = addressOf(this.buffer, 0);
    basis.size = this.read<i32>();
    for (let slot = 0; slot < model.carryOver.passes.length; slot++) model.carryOver.passes[slot] = this.read<u8>();
    while (master.stockBounds.count > 0) master.stockBounds.pop();
    for (let left = this.read<i32>(); left > 0; left--) {
      master.stockBounds.push(this.read<i32>(), this.read<f64>(), this.read<f64>());
    }
    for (let row = 0; row < basis.size; row++) {
      basis.dual[row] = this.read<f64>();
      if (row < model.slotCount) continue;
      const code = this.read<i32>();
      basis.setCut(row, this.pool.cutOf(code & KIND_MASK, code >> KIND_BITS));
    }
    basis.variable.fill(-1);
    for (let item = 0; item < model.itemCount; item++) basis.key[item] = this.readColumn(item);
    for (let position = 0; position < basis.size; position++) {
      const itemOrVariable = this.read<i32>();
      basis.variable[position] = itemOrVariable < 0 ? itemOrVariable : this.readColumn(itemOrVariable);
    }
    master.suspectKeys.length = 0;
    master.tally.work += 2 * model.cellCount;
    return refactor(master) || restart(master);
  }

  private writeColumn(column: i32): void {
    const columns = this.master.columns;
    const periodCount = this.model.periodCount;
    for (let period = 0, cell = columns.item[column] * periodCount; period < periodCount; period++, cell++) {
      const mark = columns.pattern[column * periodCount + period];
      const carryFixing = this.model.hasCarries ? this.model.carryOver.fixings[cell] : u8(0);
      this.write<u8>((((mark << FIXING_BITS) | carryFixing) << FIXING_BITS) | this.model.fixings[cell]);
      if (isSized(mark)) this.write<f64>(columns.sizes[column * periodCount + period]);
    }
  }

  private readColumn(item: i32): i32 {
    const columns = this.master.columns;
    const periodCount = this.model.periodCount;
    const column = this.master.takeBlank();
    for (let period = 0, at = column * periodCount; period < periodCount; period++, at++) {
      const code = this.read<u8>();
      this.model.fixings[item * periodCount + period] = code & FIXING_MASK;
      if (this.model.hasCarries)
        this.model.carryOver.fixings[item * periodCount + period] = (code >> FIXING_BITS) & FIXING_MASK;
      columns.pattern[at] = code >> (2 * FIXING_BITS);
      if (isSized(columns.pattern[at])) columns.sizes[at] = this.read<f64>();
    }
    this.master.complete(column, item);
    return column;
  }

  @inline
  private write<T>(value: T): void {
    store<T>(this.at, value);
    this.at += sizeof<T>();
  }

  @inline
  private read<T>(): T {
    this.at += sizeof<T>();
    return load<T>(this.at - sizeof<T>());
  }
}
