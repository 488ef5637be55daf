import { shortened } from '../../base/text/printable.js';
import { withoutAccents } from '../../base/text/words.js';
import { NONE } from '../../model/core/axes.js';
import { hasItemsOffMachine } from '../../model/core/operation.js';
import { hasSequences, type Problem } from '../../model/problem.js';
import { type Cell, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { finderOf } from '../tables/cells/codes.js';
import { labelIn } from '../tables/cells/labels.js';
import { meaningOfWord } from '../tables/cells/vocabulary.js';
import type { GivenRun, GivenShop } from './given-shop.js';

const POSITION_WORDS = /^(position|sequence|seq|order|step|posicao|sequencia|ordem)$/i;

export function isOperationTitle(cell: Cell): boolean {
  return /^(operation|operacao)$/i.test(withoutAccents(textOf(cell)));
}

/** What a plan's rows are matched with. */
export interface OperationFinder {
  readonly problem: Problem;
  operationOf(label: string, refusal: (cause: string) => Error): { operation: number; item: number } | undefined;
}

/** Collects the operations, the machines and the positions from the rows of a plan. */
export class ShopRows {
  private readonly operationColumn: number;
  private readonly machineColumn: number;
  private readonly positionColumn: number;
  private readonly runs: (GivenRun & { readonly lot: number })[] = [];
  private readonly setups: (GivenRun & { readonly position: number })[] = [];
  /** By machine, period and position: its row. */
  private readonly seen = new Map<string, number>();
  private readonly mayLackMachine: boolean;
  private readonly findMachine: (label: string) => number | undefined;

  constructor(
    private readonly sheet: Sheet,
    titles: Row,
    private readonly finder: OperationFinder,
  ) {
    const { problem } = finder;
    const isListed = problem.notation === 'operations';
    const own = isListed || hasSequences(problem) ? titles : [];
    this.operationColumn = isListed ? own.findIndex(isOperationTitle) : -1;
    this.machineColumn = own.findIndex(
      (cell, column) => column !== this.operationColumn && /^(resource|line)$/.test(meaningOfWord(textOf(cell)) ?? ''),
    );
    this.positionColumn = own.findIndex((cell) => POSITION_WORDS.test(withoutAccents(textOf(cell))));
    this.findMachine = finderOf(problem.labels.resource);
    this.mayLackMachine = hasItemsOffMachine(problem);
  }

  /** Then an item may have several rows in a period. */
  get hasColumns(): boolean {
    return this.operationColumn >= 0 || this.machineColumn >= 0 || this.positionColumn >= 0;
  }

  get shop(): GivenShop {
    return {
      runs: this.machineColumn < 0 && this.operationColumn < 0 ? undefined : this.runs,
      setups: this.positionColumn < 0 ? undefined : this.setups.toSorted((one, other) => one.position - other.position),
    };
  }

  add(row: number, item: number, period: number, lot: number): void {
    const positions = this.positionsIn(row);
    if (lot === 0 && positions.length === 0) return;
    const operation = this.operationIn(row, item);
    if (operation === NONE) return;
    const machine = this.machineIn(row, operation);
    this.runs.push({ machine, operation, item, period, lot });
    for (const position of positions) {
      const key = `${machine ?? this.finder.problem.operations[operation ?? NONE]?.machine} ${period} ${position}`;
      const earlier = this.seen.get(key);
      if (earlier !== undefined)
        throw this.sheet.error(row, this.positionColumn, `row ${earlier + 1} has this position too`);
      this.seen.set(key, row);
      this.setups.push({ machine, operation, item, period, position });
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

  /** `NONE` for one that an earlier instance had. */
  private operationIn(row: number, item: number): number | undefined {
    if (this.operationColumn < 0) return undefined;
    const refusal = (cause: string): Error => this.sheet.error(row, this.operationColumn, cause);
    const label = labelIn(this.sheet.value(row, this.operationColumn));
    if (label === '') throw refusal('this row has no operation');
    const found = this.finder.operationOf(label, refusal);
    if (found && found.item !== item) throw refusal(`the operation "${shortened(label)}" gives another item`);
    return found?.operation ?? NONE;
  }

  private machineIn(row: number, operation: number | undefined): number | undefined {
    if (this.machineColumn < 0) return undefined;
    const label = labelIn(this.sheet.value(row, this.machineColumn));
    const machine = this.findMachine(label);
    const mayLack = operation !== undefined || this.mayLackMachine;
    if (machine !== undefined || (label === '' && mayLack)) return machine;
    throw this.sheet.error(
      row,
      this.machineColumn,
      label === '' ? 'this row has no machine' : `the instance has no machine "${shortened(label)}"`,
    );
  }
}
