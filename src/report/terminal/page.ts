import { remarkLine } from '../../base/remarks.js';
import { printable, shortened } from '../../base/text/printable.js';
import { type Instance, remarksOn } from '../../model/instance.js';
import type { Problem } from '../../model/problem.js';
import { describeSize } from '../../model/problem.js';
import { type TitledList, tidied } from '../lists/list.js';
import { columnsOf, table } from './table.js';
import { type Terminal, wrapped } from './terminal.js';

/** The most that the terminal shows, unless the user asks for all. */
const MOST_SHOWN = { items: 30, periods: 60, resources: 10 } as const;
const MOST_CELLS = 900;
const AXIS_OF = { items: 'item', periods: 'period', resources: 'resource' } as const;
export const LABEL_LENGTH = 20;

/** What the terminal reports on one instance share: its labels, and the ways to set text. */
export class Page {
  readonly instance: Instance;
  /** The labels of those that are shown. */
  readonly items: string[];
  readonly periods: string[];
  readonly resources: string[];

  constructor(
    readonly problem: Problem,
    readonly terminal: Terminal,
    readonly showsAll: boolean = false,
  ) {
    this.instance = problem.instance;
    const labels = (axis: keyof typeof MOST_SHOWN, count: number): string[] =>
      Array.from({ length: showsAll ? count : Math.min(count, MOST_SHOWN[axis]) }, (_, index) =>
        this.label(axis, index),
      );
    this.items = labels('items', this.problem.itemCount);
    this.periods = labels('periods', this.problem.periodCount);
    this.resources = labels('resources', this.problem.resourceCount);
  }

  label(axis: keyof typeof MOST_SHOWN, index: number): string {
    return shortened(this.problem.labels[AXIS_OF[axis]][index], LABEL_LENGTH);
  }

  /** Whether a plan would be too long to print. */
  get isTooLarge(): boolean {
    const { itemCount, periodCount } = this.problem;
    return !this.showsAll && (itemCount * periodCount > MOST_CELLS || this.omissions().length > 0);
  }

  title(): string {
    return this.heading(`${this.instance.name ?? 'instance'}: ${describeSize(this.problem)}`);
  }

  /** The instance's name and size, and how it was read. */
  reading(): string {
    return [this.title(), ...remarksOn(this.instance).map((remark) => this.sentence(remarkLine(remark)))].join('\n');
  }

  /** A line that says what is left out, if anything is. */
  omissions(): string[] {
    const { problem, items, periods, resources } = this;
    const shown = { ...problem, itemCount: items.length, periodCount: periods.length, resourceCount: resources.length };
    if (describeSize(shown) === describeSize(problem)) return [];
    return [this.sentence(`Showing only the first ${describeSize(shown)}. For the rest, use --all.`)];
  }

  table(title: string, head: readonly string[], rows: readonly (readonly string[])[]): string {
    return `${this.heading(title)}\n${table(head, rows, this.terminal)}`;
  }

  /** The first rows of a list. `count` is the number of all, where the list has been cut already. */
  list(listing: TitledList, most: number = Infinity, count: number = listing.rows.length): string {
    const rows = listing.rows.slice(0, most);
    const heading = this.heading(listing.title + (rows.length < count ? ` (the first ${rows.length})` : ''));
    return rows.length > 0 ? `${heading}\n${columnsOf(tidied({ ...listing, rows }), this.terminal)}` : heading;
  }

  heading(text: string): string {
    return this.terminal.paint.bold(this.sentence(text));
  }

  sentence(text: string): string {
    return wrapped(printable(text), this.terminal.width);
  }
}
