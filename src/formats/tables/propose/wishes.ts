// What the user has said with `--map`, `--ignore` and `--where`. Each wins over any built-in word, and answers only its own question.

import { basename } from 'node:path';
import { InputError } from '../../../base/errors.js';
import { printable, shortened } from '../../../base/text/printable.js';
import { isSameWord } from '../../../base/text/words.js';
import { isTableField } from '../../../model/fields.js';
import type { Sheet } from '../../../sheets/sheet.js';
import { COLUMN_NAMES, fieldOf, mappedMeanings, type NameMap } from '../../dat/names.js';
import type { Filter, Role } from '../reading/reading.js';
import { nameOf } from '../record/table.js';

export interface WishOptions {
  readonly map?: NameMap;
  readonly ignore?: readonly string[];
  readonly where?: readonly string[];
}

/** For `--ignore`, it is every unknown column. `--map Items=*` says that a table of periods has a column for each item. */
const EVERY = '*';
const KEY_NAMES: Readonly<Record<string, Role>> = {
  Items: 'item',
  Periods: 'period',
  Resources: 'resource',
  Machines: 'resource',
  Operations: 'operation',
  Families: 'family',
};

/** Reads `COLUMN=A,B` or `COLUMN!=A,B`. */
export function filterOf(text: string): Filter {
  const [, column, not, list] = /^(.+?)(!?)=(.*)$/s.exec(text) ?? [];
  if (column === undefined) throw new InputError(`--where: write "${shortened(text)}" as COLUMN=A,B or COLUMN!=A,B`);
  const values = list.split(',').map((value) => value.trim());
  return { column: column.trim(), ...(not ? { drop: values } : { keep: values }) };
}

export class Wishes {
  readonly ignoresUnknown: boolean;
  readonly hasItemColumns: boolean;
  private readonly mapped: ReadonlyMap<string, string>;
  private ignored: readonly string[];
  private readonly filters: readonly Filter[];
  private readonly used = new Set<string>([EVERY]);

  constructor({ map = {}, ignore = [], where = [] }: WishOptions) {
    this.mapped = mappedMeanings(map);
    this.ignored = ignore;
    this.filters = where.map(filterOf);
    this.ignoresUnknown = ignore.includes(EVERY);
    this.hasItemColumns = this.mapped.get(EVERY) === 'Items';
  }

  /** The name that `--map` gives to a header or the label of a row. `letter` is for a column that `TABLE:LETTER` may name. */
  nameFor(sheet: Sheet, text: string, letter?: string): string | undefined {
    const patterns = [...this.mapped.keys()].filter((pattern) => this.matches(pattern, sheet, text, letter));
    // The most particular one wins.
    return this.mapped.get(patterns.sort((one, other) => other.length - one.length)[0]);
  }

  roleFor(sheet: Sheet, text: string, letter?: string): Role | undefined {
    return roleNamed(this.nameFor(sheet, text, letter));
  }

  /** The data name that `--map` gives to a whole table. */
  subjectOf(sheet: Sheet): Role | undefined {
    const pattern = [...this.mapped.keys()].find((own) => sheet.title !== '' && this.namesTable(own, sheet));
    const role = roleNamed(this.mapped.get(pattern ?? ''));
    return role && isTableField(role) && this.use(pattern as string) ? role : undefined;
  }

  /** A name that a table has does not also dismiss the columns of that name. */
  ignoredAmong(sheets: readonly Sheet[]): Sheet[] {
    const ofTables = this.ignored.filter((pattern) => sheets.some((sheet) => this.namesTable(pattern, sheet)));
    this.ignored = this.ignored.filter((pattern) => !ofTables.includes(pattern));
    return sheets.filter((sheet) => ofTables.some((pattern) => this.namesTable(pattern, sheet)));
  }

  ignores(sheet: Sheet, text: string, letter?: string): boolean {
    return this.ignored.filter((pattern) => this.matches(pattern, sheet, text, letter)).length > 0;
  }

  filtersFor(sheet: Sheet, text: string, letter: string): Filter[] {
    return this.filters.filter(({ column }) => this.matches(column, sheet, text, letter));
  }

  /** Refuses an option that has named nothing, since it is most likely mistyped. */
  requireAllUsed(file: string): void {
    const options = [
      ...Array.from(this.mapped, ([theirs, name]) => [
        theirs,
        `--map reads ${name} from "${theirs}", but there is no such column`,
      ]),
      ...this.ignored.map((name) => [name, `--ignore names "${name}", but there is no such column or table`]),
      ...this.filters.map(({ column }) => [column, `--where names "${column}", but there is no such column`]),
    ];
    const [, fault] = options.find(([pattern]) => !this.used.has(pattern)) ?? [];
    if (fault) throw new InputError(printable(`${file}: ${fault}`));
  }

  private matches(pattern: string, sheet: Sheet, text: string, letter?: string): boolean {
    if (pattern === EVERY) return false;
    // A single letter is a data name of the paper, where case matters.
    const isText = (own: string): boolean => text !== '' && (own.length > 1 ? isSameWord(own, text) : own === text);
    if (isText(pattern)) return this.use(pattern);
    for (let colon = pattern.indexOf(':'); colon >= 0; colon = pattern.indexOf(':', colon + 1)) {
      const rest = pattern.slice(colon + 1);
      if ((isText(rest) || rest === letter) && this.namesTable(pattern.slice(0, colon), sheet))
        return this.use(pattern);
    }
    return false;
  }

  private namesTable(pattern: string, sheet: Sheet): boolean {
    return [nameOf(sheet), ...(sheet.name === undefined ? [sheet.file, basename(sheet.file)] : [])].some((name) =>
      isSameWord(name, pattern),
    );
  }

  private use(pattern: string): true {
    this.used.add(pattern);
    return true;
  }
}

function roleNamed(name: string | undefined): Role | undefined {
  if (name === undefined) return undefined;
  const field = fieldOf(name);
  if (COLUMN_NAMES.includes(name)) return (name[0].toLowerCase() + name.slice(1)) as Role;
  return KEY_NAMES[name] ?? (field && isTableField(field) ? field : undefined);
}
