import { breachOf, LINK_TOLERANCE } from '../core/links.js';
import { type Cut, cutOfLink } from '../lp/cut.js';
import type { Master } from '../lp/master.js';

/** Gives the master a row for a link once its solution breaks that link. Most links never need one. */
export class LinkRows {
  /** By link, each made when it is first needed. */
  private readonly cuts: (Cut | undefined)[];
  private readonly hasRow: Uint8Array;

  /** `prices` are by link, for a breach of 1. Without them there may be none. */
  constructor(
    private readonly master: Master,
    private readonly prices: Float64Array | undefined,
  ) {
    const { count } = master.model.problem.links;
    this.cuts = new Array(count).fill(undefined);
    this.hasRow = new Uint8Array(count);
  }

  cutOf(link: number): Cut {
    this.cuts[link] ??= cutOfLink(this.master.model.problem, link, this.prices?.[link] ?? Infinity);
    return this.cuts[link];
  }

  /** Returns false if the values break no link that has no row. */
  addBroken(values: Float64Array): boolean {
    const { master, hasRow } = this;
    const { links } = master.model.problem;
    if (links.count === 0) return false;
    const before = master.rowCount;
    hasRow.fill(0);
    for (const { link } of master.basis.cuts) if (link >= 0) hasRow[link] = 1;
    for (let link = 0; link < links.count; link++) {
      if (!hasRow[link] && breachOf(links, link, values) > LINK_TOLERANCE) master.addCut(this.cutOf(link));
    }
    master.meter.work += links.variable.length >> 2;
    return master.rowCount > before;
  }
}
