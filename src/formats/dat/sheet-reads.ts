import { InputError } from '../../base/errors.js';
import { type Remark, warningOf } from '../../base/remarks.js';
import { printable } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import { DECLARATIONS } from '../../model/core/axes.js';
import { type DataField, FIELDS, isTableField } from '../../model/fields.js';
import { type Block, SheetLinks } from '../../opl/data/sheet-links.js';
import type { Assignment, DataStatement, DataValue, ExternalLink } from '../../opl/data/tree.js';
import type { Files } from '../../opl/source/files.js';

/** Gives each `SheetRead` of an instance the value that it would have if it were written in the file. */
export class SheetReads {
  readonly notes: Remark[] = [];
  /** Without the connections, the `SheetWrite`s, and the strings that only name a file or a range. */
  readonly data: readonly DataStatement[];
  private readonly links: SheetLinks;
  private readonly strings = new Map<string, string>();

  constructor(source: Source, statements: readonly DataStatement[], files: Files) {
    this.links = new SheetLinks(source, statements, files);
    const links = statements.filter((statement) => statement.kind === 'link');
    const words = new Set(links.flatMap((link) => link.arguments.map((word) => 'value' in word && word.value)));
    this.data = statements.filter((statement) => {
      if (statement.kind === 'link') return statement.operation === 'SheetRead';
      if (statement.value.kind !== 'string' || !words.has(statement.name)) return true;
      this.strings.set(statement.name, statement.value.value);
      return false;
    });
    if (this.links.writes.length > 0)
      this.notes.push(warningOf('SheetWrite is ignored; only "lotsize run" carries it out'));
  }

  assignment(field: DataField, link: ExternalLink): Assignment {
    const { name, offset } = link;
    const block = this.links.read(link, (word) => this.strings.get(word));
    const isLabel = DECLARATIONS.some(({ labels }) => labels === field) || field === 'initialSetup';
    const cell = (row: number, column: number): DataValue =>
      isLabel
        ? { kind: 'string', offset, value: block.text(row, column) }
        : { kind: 'number', offset, value: amountAt(block, name, row, column) };
    const rows = Array.from({ length: block.height }, (_, row) =>
      Array.from({ length: block.width }, (_, column) => cell(row, column)),
    );
    this.warnOfBlanks(block, name);
    const list = (items: DataValue[]): DataValue => ({ kind: 'array', offset, items });
    const leastShape = isTableField(field) && FIELDS[field].leastShape;
    const isTable = leastShape === 'table' || (block.height > 1 && block.width > 1);
    const isList = isLabel || leastShape === 'list' || block.height * block.width > 1;
    return {
      kind: 'assignment',
      offset,
      name,
      value: isTable ? list(rows.map(list)) : isList ? list(rows.flat()) : rows[0][0],
    };
  }

  private warnOfBlanks(block: Block, name: string): void {
    for (let cell = 0; cell < block.height * block.width; cell++) {
      const [row, column] = [Math.floor(cell / block.width), cell % block.width];
      if (!block.isBlank(row, column)) continue;
      this.notes.push(
        warningOf(`empty cells of ${name} are read as 0, as in OPL; the first is ${block.place(row, column)}`),
      );
      return;
    }
  }
}

function amountAt(block: Block, name: string, row: number, column: number): number {
  const amount = block.plainNumber(row, column);
  if (amount >= 0) return amount;
  throw new InputError(printable(`${block.place(row, column)}: ${name} is negative (${amount}); it must be 0 or more`));
}
