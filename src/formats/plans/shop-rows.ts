import { shortened } from '../../base/text/printable.js';
import { type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { finderOf } from '../tables/changeover-values.js';
import { labelIn } from '../tables/labels.js';
import { meaningOfWord, withoutAccents } from '../tables/vocabulary.js';
import type { GivenRun, GivenShop } from './given-shop.js';

const POSITION_WORDS = /^(position|sequence|seq|order|step|posicao|sequencia|ordem)$/i;

/** Collects the machines and the positions from the rows of a plan. */
export class ShopRows {
  private readonly machineColumn: number;
  private readonly positionColumn: number;
  private readonly runs: (GivenRun & { readonly lot: number })[] = [];
  private readonly setups: (GivenRun & { readonly position: number })[] = [];
  /** By machine, period and position: its row. */
  private readonly seen = new Map<string, number>();
  private readonly findMachine: (label: string) => number | undefined;

  constructor(
    private readonly sheet: Sheet,
    titles: Row,
    machines: readonly string[],
  ) {
    this.machineColumn = titles.findIndex((cell) => meaningOfWord(textOf(cell)) === 'resource');
    this.positionColumn = titles.findIndex((cell) => POSITION_WORDS.test(withoutAccents(textOf(cell))));
    this.findMachine = finderOf(machines);
  }

  /** Then an item may have several rows in a period. */
  get hasColumns(): boolean {
    return this.machineColumn >= 0 || this.positionColumn >= 0;
  }

  get shop(): GivenShop {
    return {
      runs: this.machineColumn < 0 ? undefined : this.runs,
      setups: this.positionColumn < 0 ? undefined : this.setups.toSorted((one, other) => one.position - other.position),
    };
  }

  add(row: number, item: number, period: number, lot: number): void {
    const positions = this.positionsIn(row);
    if (lot === 0 && positions.length === 0) return;
    const machine = this.machineIn(row);
    this.runs.push({ machine, item, period, lot });
    for (const position of positions) {
      const key = `${machine} ${period} ${position}`;
      const earlier = this.seen.get(key);
      if (earlier !== undefined)
        throw this.sheet.error(row, this.positionColumn, `row ${earlier + 1} has this position too`);
      this.seen.set(key, row);
      this.setups.push({ machine, item, period, position });
    }
  }

  /** 0 is the place of an item that is carried in, which needs no setup. */
  private positionsIn(row: number): number[] {
    const text = this.positionColumn < 0 ? '' : this.sheet.text(row, this.positionColumn);
    const positions = text.split(/\s+/).map((word) => Number(word.replace(',', '.')));
    if (positions.every((position) => position >= 0)) return positions.filter(Boolean);
    throw this.sheet.error(
      row,
      this.positionColumn,
      'a position is a number from 1, or is empty where there is no setup',
    );
  }

  private machineIn(row: number): number | undefined {
    if (this.machineColumn < 0) return undefined;
    const label = labelIn(this.sheet.value(row, this.machineColumn));
    const machine = this.findMachine(label);
    if (machine !== undefined) return machine;
    throw this.sheet.error(
      row,
      this.machineColumn,
      label === '' ? 'this row has no machine' : `the instance has no machine "${shortened(label)}"`,
    );
  }
}
