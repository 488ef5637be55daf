import { LINK_TOLERANCE } from '../kernel/constants.js';
import type { CoreProblem } from './core-problem.js';
import { backlogVariable, isCarryVariable, itemOfVariable, type VectorLayout } from './variables.js';

/**
 * The rows that tie items together, besides the capacity. Each *link* says `Σ coefficient · variable ≤ limit`, and is
 * scaled so that a breach of 1 is a large one. A lot is the change in stock plus the demand, so a link can bound lots too.
 */
export interface Links {
  readonly count: number;
  /** By link. */
  readonly limit: Float64Array;
  /** By link: what a breach of 1 costs. It is infinite unless the link is *soft*. */
  readonly price: Float64Array;
  /** By link, and one more: where its terms begin. */
  readonly start: Int32Array;
  /** By term. The variables of a link ascend. */
  readonly variable: Int32Array;
  readonly coefficient: Float64Array;
  readonly link: Int32Array;
  /** The terms, sorted by item; and by item, and one more, where its terms begin there. */
  readonly itemTerms: Int32Array;
  readonly itemStart: Int32Array;
}

export type LinkTerm = readonly [variable: number, coefficient: number];

/** A guess, for the scale of a link on an item's stock. */
export const PERIODS_PER_LOT = 3;

/** Collects links. One that limits a single stock becomes a rule of its item, which a recursion keeps exactly. */
export class LinkList {
  /** Whether some link with no terms is broken. */
  isImpossible = false;
  /** What the soft links with no terms cost. */
  fixedCost = 0;
  private readonly limit: number[] = [];
  private readonly price: number[] = [];
  private readonly start: number[] = [0];
  private readonly variable: number[] = [];
  private readonly coefficient: number[] = [];

  constructor(
    private readonly layout: VectorLayout,
    private readonly rules: Pick<CoreProblem, 'minStock' | 'maxStock' | 'backlogCost' | 'softStock' | 'softPrice'>,
  ) {}

  /** No variable may have two terms. `scale` is a usual size of the left side, and `price` is for each unit over the limit. */
  add(terms: readonly LinkTerm[], limit: number, scale: number, price: number = Infinity): void {
    const sorted = terms.filter(([, coefficient]) => coefficient !== 0).sort(([one], [other]) => one - other);
    if (price === 0) return;
    if (sorted.length > 0) {
      if (!this.addAsRule(sorted, limit, price)) this.addAsRow(sorted, limit, scale, price);
    } else if (price < Infinity) this.fixedCost += price * Math.max(0, -limit);
    else this.isImpossible ||= limit < -LINK_TOLERANCE * scale;
  }

  /** The variables must ascend. */
  addAsRow(terms: readonly LinkTerm[], limit: number, scale: number, price: number = Infinity): void {
    for (const [variable, coefficient] of terms) {
      this.variable.push(variable);
      this.coefficient.push(coefficient / scale);
    }
    this.limit.push(limit / scale);
    this.price.push(price * scale);
    this.start.push(this.variable.length);
  }

  get count(): number {
    return this.limit.length;
  }

  toLinks(itemCount: number): Links {
    const { count, layout, start } = this;
    const variable = Int32Array.from(this.variable);
    const link = new Int32Array(variable.length);
    for (let index = 0; index < count; index++) link.fill(index, start[index], start[index + 1]);
    const itemStart = new Int32Array(itemCount + 1);
    for (const own of variable) itemStart[itemOfVariable(own, layout) + 1]++;
    for (let item = 0; item < itemCount; item++) itemStart[item + 1] += itemStart[item];
    const itemTerms = new Int32Array(variable.length);
    const next = itemStart.slice();
    for (let term = 0; term < variable.length; term++) itemTerms[next[itemOfVariable(variable[term], layout)]++] = term;
    const [limit, price, coefficient] = [this.limit, this.price, this.coefficient].map((list) =>
      Float64Array.from(list),
    );
    return { count, limit, price, start: Int32Array.from(start), variable, coefficient, link, itemTerms, itemStart };
  }

  private addAsRule(terms: readonly LinkTerm[], limit: number, price: number): boolean {
    const { layout } = this;
    const { minStock, maxStock, backlogCost } = this.rules;
    const [variable, coefficient] = terms[0];
    const [item, period] = [itemOfVariable(variable, layout), variable % layout.width];
    if (terms.length > 2 || period >= layout.periodCount) return false;
    const cell = item * layout.periodCount + period;
    const isOnNetStock =
      terms.length === 1
        ? backlogCost[cell] === Infinity || (coefficient > 0 && limit >= 0)
        : layout.hasBacklog && terms[1][0] === backlogVariable(item, period, layout) && terms[1][1] === -coefficient;
    if (!isOnNetStock) return false;
    const bound = limit / coefficient;
    if (price < Infinity) return coefficient < 0 && this.addAsSoftRule(cell, bound, -coefficient * price);
    if (coefficient > 0) maxStock[cell] = Math.min(maxStock[cell], bound);
    else if (bound > 0 || backlogCost[cell] < Infinity) minStock[cell] = Math.max(minStock[cell], bound);
    return true;
  }

  /** A cell has room for one. */
  private addAsSoftRule(cell: number, level: number, price: number): boolean {
    const { softStock, softPrice, backlogCost } = this.rules;
    if (level <= 0 && backlogCost[cell] === Infinity) return true;
    if (softPrice[cell] !== 0) return false;
    softStock[cell] = level;
    softPrice[cell] = price;
    return true;
  }
}

/** By how much values of the variables break a link. */
export function breachOf({ limit, start, variable, coefficient }: Links, link: number, values: Float64Array): number {
  let breach = -limit[link];
  for (let term = start[link]; term < start[link + 1]; term++) breach += coefficient[term] * values[variable[term]];
  return breach;
}

export function noLinks(itemCount: number): Links {
  const [reals, integers] = [new Float64Array(0), new Int32Array(0)];
  const [start, itemStart] = [new Int32Array(1), new Int32Array(itemCount + 1)];
  return {
    count: 0,
    limit: reals,
    price: reals,
    start,
    variable: integers,
    coefficient: reals,
    link: integers,
    itemTerms: integers,
    itemStart,
  };
}

export function termsOf({ start, variable, coefficient }: Links, link: number): LinkTerm[] {
  return Array.from(variable.subarray(start[link], start[link + 1]), (own, rank) => [
    own,
    coefficient[start[link] + rank],
  ]);
}

/** The links for vectors that differ only in having carries or not. Those on carries are left out. */
export function relaid(problem: CoreProblem, links: Links, layout: VectorLayout): LinkList {
  const list = new LinkList(layout, problem);
  const moved = (variable: number): number =>
    variable + itemOfVariable(variable, problem.layout) * (layout.width - problem.layout.width);
  for (let link = 0; link < links.count; link++) {
    if (isCarryVariable(links.variable[links.start[link]], problem.layout)) continue;
    const terms = termsOf(links, link).map(([variable, coefficient]): LinkTerm => [moved(variable), coefficient]);
    list.addAsRow(terms, links.limit[link], 1, links.price[link]);
  }
  return list;
}
