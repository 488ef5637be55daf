import { TREND_SPAN } from '../core/tuning.js';

/** Each mark comes after this many times the work of the last. */
const MARK_SPACING = 1.2;

/** How a search's bound has grown with its work. It rises about equally each time the work doubles. */
export class Trend {
  work = 0;
  private bound = -Infinity;
  /** The first is the latest that is `TREND_SPAN` back. */
  private readonly marks: { readonly work: number; readonly bound: number }[] = [];

  charge(work: number, bound: number): void {
    const { marks } = this;
    this.work += work;
    this.bound = bound;
    if (bound === -Infinity || this.work <= MARK_SPACING * (marks.at(-1)?.work ?? 0)) return;
    marks.push({ work: this.work, bound });
    while (marks.length > 1 && TREND_SPAN * marks[1].work <= this.work) marks.shift();
  }

  /** An estimate. */
  boundAfter(work: number): number {
    const [first] = this.marks;
    if (!first || first.work === this.work) return this.bound;
    return this.bound + ((this.bound - first.bound) * Math.log(work / this.work)) / Math.log(this.work / first.work);
  }
}
