import { Bytes, bytes, copy, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { LINK_TOLERANCE, UP } from '../constants';
import { Model } from '../model/model';
import { Cut, CutKind } from '../simplex/cut';
import { Master } from '../simplex/master';
import { addCut, countRows, spareRows } from '../simplex/rows';

/** A dropped cut comes back only if it is broken by this share of a capacity. A smaller breach is not worth the row. */
const RECALL_VIOLATION = 0.01;

/** Every cut that a search may use. The master has a row for one only once a solution breaks it. */
export class CutPool {
  private readonly model: Model;
  /** Links and counts are made when they are first needed. */
  private readonly links: StaticArray<Cut | null>;
  private readonly counts: Map<i32, Cut> = new Map();
  private readonly optional: Cut[] = [];
  private readonly linkHasRow: Bytes;

  constructor(
    private readonly master: Master,
    /** By link, for a breach of 1. */
    private readonly linkPrices: Reals,
    private readonly maxOptionalRows: i32,
  ) {
    this.model = master.model;
    this.links = new StaticArray<Cut | null>(master.model.links.count);
    this.linkHasRow = bytes(master.model.links.count);
  }

  cutOf(kind: CutKind, number: i32): Cut {
    if (kind === CutKind.Optional) return this.optional[number];
    if (kind === CutKind.Count) return this.counts.has(number) ? this.counts.get(number) : this.makeCount(number);
    const known = this.links[number];
    return known ? known : this.makeLink(number);
  }

  /** The row that keeps the number of setups in a period on one side of `count`, which is included. */
  countCut(period: i32, side: i32, count: i32): Cut {
    return this.cutOf(CutKind.Count, 2 * (count * this.model.periodCount + period) + side);
  }

  keepOptional(variables: Integers, coefficients: Reals, limit: f64): Cut {
    const cut = new Cut(this.model, CutKind.Optional, this.optional.length, variables, coefficients, limit);
    this.optional.push(cut);
    return cut;
  }

  /** How many more optional cuts the master can take. */
  get room(): i32 {
    return min(spareRows(this.master), this.maxOptionalRows - countRows(this.master, CutKind.Optional));
  }

  /** Returns false if the values break no link that has no row. */
  addBrokenLinks(values: Reals): bool {
    const master = this.master;
    const links = this.model.links;
    const before = master.basis.size;
    this.linkHasRow.fill(0);
    for (let row = this.model.slotCount; row < before; row++) {
      const cut = master.basis.cuts[row];
      if (cut.kind === CutKind.Link) this.linkHasRow[cut.number] = 1;
    }
    for (let link = 0; link < links.count; link++) {
      if (this.linkHasRow[link] || links.breachOf(link, values) <= LINK_TOLERANCE) continue;
      addCut(master, this.cutOf(CutKind.Link, link));
    }
    master.tally.work += links.termCount >> 2;
    return master.basis.size > before;
  }

  /** Adds the optional cuts that the values break. Returns false if there are none. */
  recallOptional(values: Reals): bool {
    const master = this.master;
    const before = master.basis.size;
    for (let number = 0; number < this.optional.length; number++) {
      const cut = this.optional[number];
      master.tally.work += cut.variables.length >> 4;
      if (cut.violationBy(values) > RECALL_VIOLATION && this.room > 0) addCut(master, cut);
    }
    return master.basis.size > before;
  }

  private makeLink(link: i32): Cut {
    const links = this.model.links;
    const count = links.start[link + 1] - links.start[link];
    const variables = integers(count);
    const coefficients = reals(count);
    copy(variables, 0, links.variable, links.start[link], count);
    copy(coefficients, 0, links.coefficient, links.start[link], count);
    const cut = new Cut(this.model, CutKind.Link, link, variables, coefficients, links.limit[link]);
    cut.price = this.linkPrices[link];
    this.links[link] = cut;
    return cut;
  }

  private makeCount(number: i32): Cut {
    const model = this.model;
    const period = (number >> 1) % model.periodCount;
    const count = (number >> 1) / model.periodCount;
    // Scaled like the capacity rows, of which a lot takes about this share.
    const coefficient = f64((number & 1) === UP ? -2 : 2) / model.itemCount;
    const variables = integers(model.itemCount);
    for (let item = 0; item < model.itemCount; item++) variables[item] = model.setupsOf(item) + period;
    const coefficients = reals(model.itemCount).fill(coefficient);
    const cut = new Cut(model, CutKind.Count, number, variables, coefficients, coefficient * count);
    this.counts.set(number, cut);
    return cut;
  }
}
