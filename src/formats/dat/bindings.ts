import type { InputError } from '../../base/errors.js';
import { listed, shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import { type DataField, longNameOf, missingFields, REQUIRED_FIELDS } from '../../model/fields.js';
import type { DataStatement } from '../../opl/data/tree.js';
import {
  fieldOf,
  hasAllPaperNames,
  lookalikeOf,
  mappedMeanings,
  meaningOf,
  type NameMap,
  PAPER_NAMES,
} from './names.js';

/** The statement that gives each field. */
type Bindings = ReadonlyMap<DataField, DataStatement>;

/** Decides what each name in a file means, and never guesses. Names that a map leaves over are returned as `ignored`. */
export function bindNames(
  source: Source,
  statements: readonly DataStatement[],
  map: NameMap,
  supplied: readonly DataField[],
): { bindings: Bindings; ignored: string[] } {
  const assignments = assignmentsByName(source, statements);
  const names = [...assignments.keys()];
  const mapped = mappedMeanings(map);
  for (const [theirs, meaning] of mapped) {
    if (!assignments.has(theirs)) {
      throw source.error(
        0,
        `--map reads ${meaning} from "${theirs}", but the file has no such name`,
        namesFound(names),
      );
    }
  }
  const anyCase = hasAllPaperNames(names.filter((name) => !mapped.has(name)));
  const takenByMap = new Set(mapped.values());
  const bindings = new Map<DataField, DataStatement>();
  const leftovers: DataStatement[] = [];

  for (const [name, assignment] of assignments) {
    const meaning = mapped.get(name) ?? meaningOf(anyCase ? name.toUpperCase() : name);
    const field = fieldOf(meaning);
    if (!meaning || !field || (takenByMap.has(meaning) && !mapped.has(name))) {
      leftovers.push(assignment);
      continue;
    }
    const earlier = bindings.get(field);
    if (earlier) throw definedTwice(source, meaning, earlier, assignment);
    bindings.set(field, assignment);
  }
  if (leftovers.length > 0 && mapped.size === 0) throw unknownName(source, leftovers[0], names, bindings);
  checkRequired(source, names, [...bindings.keys(), ...supplied]);
  return { bindings, ignored: leftovers.map(({ name }) => name) };
}

function assignmentsByName(source: Source, statements: readonly DataStatement[]): Map<string, DataStatement> {
  if (statements.length === 0) throw source.error(0, 'the file is empty: it defines no data');
  const assignments = new Map<string, DataStatement>();
  for (const statement of statements) {
    const earlier = assignments.get(statement.name);
    if (earlier) throw definedTwice(source, statement.name, earlier, statement);
    assignments.set(statement.name, statement);
  }
  return assignments;
}

function checkRequired(source: Source, names: readonly string[], given: readonly DataField[]): void {
  const missing = missingFields((field) => given.includes(field)).map((field) => {
    const paperName = [...PAPER_NAMES].find(([, meaning]) => meaning === longNameOf(field))?.[0];
    return `${longNameOf(field)} (or ${paperName})`;
  });
  if (missing.length === 0) return;
  const cause = `the file ends without ${missing.join(' and ')}, which every instance needs`;
  throw source.error(source.text.trimEnd().length, cause, namesFound(names));
}

function definedTwice(source: Source, name: string, earlier: DataStatement, later: DataStatement): InputError {
  const spelling = earlier.name === name ? '' : `as ${earlier.name} `;
  return source.error(
    later.offset,
    `${name} is defined twice: first ${spelling}on line ${source.position(earlier.offset).line}`,
  );
}

function unknownName(source: Source, unknown: DataStatement, names: readonly string[], bindings: Bindings): InputError {
  const lookalike = lookalikeOf(unknown.name);
  const wanted: DataField[] = [...REQUIRED_FIELDS, 'capacity', 'unitTime', 'setupTime', 'unitCost'];
  const blanks = wanted.filter((field) => !bindings.has(field)).map((field) => `${longNameOf(field)}=?`);
  const advice =
    blanks.length > 0
      ? `Say which is which, and drop what the file does not have: --map ${blanks.join(',')}`
      : `To ignore the names left over, give any map: --map Demand=${bindings.get('demand')?.name}`;
  const cause = `unknown name "${shortened(unknown.name)}"${lookalike ? `; did you mean ${lookalike}?` : ''}`;
  return source.error(unknown.offset, cause, namesFound(names), advice);
}

function namesFound(names: readonly string[]): string {
  return `Names found: ${listed(names)}`;
}
