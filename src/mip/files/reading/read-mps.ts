import { countOf } from '../../../base/text/numbers.js';
import type { Source } from '../../../base/text/source.js';
import type { NamedModel } from '../names.js';
import { type FileRow, type FileVariable, ModelDraft } from './model-draft.js';

interface Field {
  readonly text: string;
  readonly offset: number;
}

/** A row as ROWS declares it. One of kind N is the objective, and the others of that kind limit nothing. */
interface DeclaredRow {
  readonly kind: string;
  readonly row: FileRow;
  side?: number;
  range?: number;
}

const BOUNDS_WITHOUT_VALUE: readonly string[] = ['FR', 'MI', 'PL', 'BV'];

const REFUSED_SECTIONS: readonly (readonly [head: RegExp, what: string])[] = [
  [/^(SOS|SETS)$/, 'a special ordered set'],
  [/^Q(UADOBJ|C?MATRIX|SECTION)$/, 'a quadratic term'],
  [/^CSECTION$/, 'a cone'],
  [/^GENCONS$/, 'a general constraint, such as MAX or ABS,'],
  [/^PWL(OBJ)?$/, 'a piecewise-linear function'],
  [/^SCENARIOS$/, 'a scenario'],
];
/** The heads that may have a value on their own line. */
const LONG_HEADS = /^(NAME|OBJSENSE?|OBJNAME|Q(SECTION|CMATRIX)|CSECTION)$/;

/** Reads free or fixed MPS, in which names have no spaces. */
export function readMps(source: Source, warn: (message: string) => void): NamedModel {
  return new MpsReader(source, warn).read();
}

class MpsReader {
  private readonly draft: ModelDraft;
  private readonly rows = new Map<string, DeclaredRow>();
  private objectiveName?: Field;
  private hasSense = false;
  private readonly withLowerBound = new Set<FileVariable>();
  private isInMarkers = false;
  /** The integer variables that have no bound so far. */
  private readonly unbounded = new Set<FileVariable>();
  /** By section: the name of its set of values. */
  private readonly setNames = new Map<string, string>();
  private readonly sections: ReadonlyMap<string, (fields: readonly Field[]) => void> = new Map([
    ['NAME', () => {}],
    ['OBJSENSE', (fields: readonly Field[]) => this.readSense(fields)],
    ['OBJSENS', (fields) => this.readSense(fields)],
    ['OBJNAME', ([name]) => (this.objectiveName = name)],
    ['ROWS', (fields) => this.readRow(fields)],
    // Gurobi gives each lazy row a level.
    ['LAZYCONS', (fields) => this.readRow(fields.slice(0, 2))],
    ['USERCUTS', (fields) => this.readRow(fields)],
    ['COLUMNS', (fields) => this.readColumn(fields)],
    ['RHS', (fields) => this.readByRow('RHS', fields, 'side')],
    ['RANGES', (fields) => this.readByRow('RANGES', fields, 'range')],
    ['BOUNDS', (fields) => this.readBound(fields)],
    ['INDICATORS', (fields) => this.readIndicator(fields)],
  ]);

  constructor(
    private readonly source: Source,
    private readonly warn: (message: string) => void,
  ) {
    this.draft = new ModelDraft(source);
  }

  read(): NamedModel {
    const { source, sections } = this;
    let readLine: ((fields: readonly Field[]) => void) | undefined;
    for (const { 0: line, index } of source.text.matchAll(/^[^*\n].*/gm)) {
      const fields = this.fieldsOf(line, index);
      if (fields.length === 0) continue;
      const word = fields[0].text.toUpperCase();
      const isHead = fields[0].offset === index && (fields.length === 1 || LONG_HEADS.test(word));
      if (isHead && word === 'ENDATA') return this.finish();
      const [, refused] = (isHead && REFUSED_SECTIONS.find(([head]) => head.test(word))) || [];
      if (refused) {
        readLine = () => {
          throw source.error(index, `${refused} is not supported`);
        };
        continue;
      }
      if (isHead && !/^M(IN|AX)/.test(word)) readLine = sections.get(word);
      if (!readLine)
        throw source.error(fields[0].offset, `expected one of the sections ${[...sections.keys()].join(', ')}`);
      const data = isHead && sections.has(word) ? fields.slice(1) : fields;
      if (data.length > 0) readLine(data);
    }
    throw source.error(source.text.length, 'expected ENDATA; the file may be cut short');
  }

  /** From the third field on, a dollar sign starts a comment. */
  private fieldsOf(line: string, offset: number): Field[] {
    const fields = Array.from(line.matchAll(/\S+/g), (word) => ({ text: word[0], offset: offset + word.index }));
    const isName = (text: string): boolean => this.rows.has(text) || this.draft.variables.has(text);
    const comment = fields.findIndex(({ text }, rank) => rank >= 2 && text.startsWith('$') && !isName(text));
    return comment < 0 ? fields : fields.slice(0, comment);
  }

  private finish(): NamedModel {
    const { draft, unbounded, objectiveName } = this;
    const objective = objectiveName
      ? this.rowAt(objectiveName)
      : [...this.rows.values()].find(({ kind }) => kind === 'N');
    if (objectiveName && objective?.kind !== 'N')
      throw this.source.error(objectiveName.offset, 'the objective must be a row of the kind N');
    if (!this.hasSense) this.readSenseFromComments();
    for (const { kind, row, side = 0, range } of this.rows.values()) {
      if (kind === 'N') continue;
      const width = range === undefined ? (kind === 'E' ? 0 : Infinity) : Math.abs(range);
      const goesUp = kind === 'G' || (kind === 'E' && (range ?? 0) > 0);
      [row.lower, row.upper] = goesUp
        ? [side, width < Infinity ? side + width : width]
        : [width < Infinity ? side - width : -width, side];
      draft.rows.push(row);
    }
    for (const [variable, cost] of objective?.row.terms ?? []) variable.cost = cost;
    draft.constant = draft.coefficient(-(objective?.side ?? 0), 0);
    for (const variable of unbounded) variable.upper = 1;
    const [first] = unbounded;
    if (first)
      this.warn(
        `${this.source.name}: ${countOf(unbounded.size, 'integer variable')} with no bounds, such as ${first.name}, taken as binary, as CPLEX does`,
      );
    return draft.toNamed();
  }

  private readSense([{ text, offset }]: readonly Field[]): void {
    if (!/^(min|max)(imi[sz]e)?$/i.test(text)) throw this.source.error(offset, 'expected MIN or MAX');
    this.draft.isMaximum = /^max/i.test(text);
    this.hasSense = true;
  }

  /** PuLP gives the sense only in a comment, and GLPK does not give it at all. */
  private readSenseFromComments(): void {
    const { name, text } = this.source;
    const head = text.slice(0, 1000);
    this.draft.isMaximum = /^\*\s*SENSE:\s*Max/im.test(head);
    if (/^\* Format: +(Free|Fixed) MPS/m.test(head))
      this.warn(
        `${name}: GLPK does not write whether to minimise or maximise, so this is minimised. For a maximum, add OBJSENSE MAX`,
      );
  }

  private readRow(fields: readonly Field[]): void {
    if (fields.length === 6 && fields[0].text === 'N')
      throw this.source.error(fields[2].offset, 'a model may have only one objective');
    this.expectCount(fields, [2], 'the kind of a row and its name');
    const [kind, name] = [fields[0].text.toUpperCase(), fields[1].text];
    if (!/^[NLGE]$/.test(kind)) throw this.source.error(fields[0].offset, 'the kind of a row is N, L, G or E');
    if (this.rows.has(name)) throw this.source.error(fields[1].offset, `there is already a row ${name}`);
    const declared = { kind, row: { name, terms: new Map(), lower: 0, upper: 0 } };
    this.rows.set(name, declared);
  }

  private readColumn(fields: readonly Field[]): void {
    const set = fields.find(({ text }) => /^'SOS(ORG|END)'$/i.test(text));
    if (set) throw this.source.error(set.offset, 'a special ordered set is not supported');
    this.expectCount(fields, [3, 5], 'a variable, and one or two rows with a number each');
    if (/^'MARKER'$/i.test(fields[1].text)) {
      if (!/^'INT(ORG|END)'$/i.test(fields[2].text))
        throw this.source.error(fields[2].offset, "expected 'INTORG' or 'INTEND'");
      this.isInMarkers = /ORG/i.test(fields[2].text);
      return;
    }
    const variable = this.draft.variable(fields[0].text);
    variable.isInteger ||= this.isInMarkers;
    if (this.isInMarkers) this.unbounded.add(variable);
    for (let at = 1; at < fields.length; at += 2) {
      const { terms } = this.rowAt(fields[at]).row;
      if (terms.has(variable)) throw this.source.error(fields[at].offset, `${variable.name} is already in this row`);
      terms.set(variable, this.draft.coefficient(this.numberAt(fields[at + 1]), fields[at + 1].offset));
    }
  }

  private readByRow(section: string, fields: readonly Field[], part: 'side' | 'range'): void {
    this.expectCount(fields, [2, 3, 4, 5], 'one or two rows with a number each');
    if (fields.length % 2 === 1) this.expectOneSet(section, fields[0]);
    for (let at = fields.length % 2; at < fields.length; at += 2) {
      const row = this.rowAt(fields[at]);
      if (row[part] !== undefined) throw this.source.error(fields[at].offset, `${section} already has this row`);
      row[part] = this.numberAt(fields[at + 1]);
    }
  }

  private readBound(fields: readonly Field[]): void {
    const kind = fields[0].text.toUpperCase();
    const needsValue = !BOUNDS_WITHOUT_VALUE.includes(kind);
    this.expectCount(fields, needsValue ? [3, 4] : [2, 3, 4], 'the kind of a bound, a variable and a number');
    const hasSet = needsValue ? fields.length === 4 : fields.length > 2 && this.draft.variables.has(fields[2].text);
    if (hasSet) this.expectOneSet('BOUNDS', fields[1]);
    const variable = this.variableAt(fields[hasSet ? 2 : 1]);
    const value = needsValue ? this.numberAt(fields[fields.length - 1]) : NaN;
    const changes: Record<string, Partial<FileVariable>> = {
      ...{ LO: { lower: value }, UP: { upper: value }, FX: { lower: value, upper: value } },
      ...{ MI: { lower: -Infinity }, PL: { upper: Infinity }, FR: { lower: -Infinity, upper: Infinity } },
      ...{
        LI: { lower: value, isInteger: true },
        UI: { upper: value, isInteger: true },
        SC: { upper: value || Infinity, mayBeZero: true },
        SI: { upper: value || Infinity, mayBeZero: true, isInteger: true },
        BV: { lower: 0, upper: 1, isInteger: true },
      },
    };
    if (!Object.hasOwn(changes, kind))
      throw this.source.error(fields[0].offset, `a bound of the kind ${kind} is not supported`);
    if (kind.startsWith('U') && value < 0 && !this.withLowerBound.has(variable)) {
      this.warn(
        `${this.source.name}: ${variable.name} has a negative upper bound, so it gets no lower bound, as in CPLEX`,
      );
      variable.lower = -Infinity;
    }
    Object.assign(variable, changes[kind]);
    if ('lower' in changes[kind]) this.withLowerBound.add(variable);
    this.unbounded.delete(variable);
  }

  private readIndicator(fields: readonly Field[]): void {
    this.expectCount(fields, [4], 'IF, a row, a variable, and 0 or 1');
    const value = this.numberAt(fields[3]);
    if (value !== 0 && value !== 1) throw this.source.error(fields[3].offset, 'expected 0 or 1');
    this.rowAt(fields[1]).row.condition = { variable: this.variableAt(fields[2]), value, offset: fields[2].offset };
  }

  private expectCount(fields: readonly Field[], counts: readonly number[], description: string): void {
    if (!counts.includes(fields.length))
      throw this.source.error(fields[0].offset, `expected ${description}`, 'A name may not contain a space.');
  }

  private expectOneSet(section: string, { text, offset }: Field): void {
    const first = this.setNames.get(section) ?? text;
    if (first !== text)
      throw this.source.error(offset, `${section} has two sets of values, ${first} and ${text}; keep one`);
    this.setNames.set(section, text);
  }

  private rowAt({ text, offset }: Field): DeclaredRow {
    const row = this.rows.get(text);
    if (!row) throw this.source.error(offset, `ROWS has no row ${text}`);
    return row;
  }

  private variableAt({ text, offset }: Field): FileVariable {
    const variable = this.draft.variables.get(text);
    if (!variable) throw this.source.error(offset, `COLUMNS has no variable ${text}`);
    return variable;
  }

  private numberAt({ text, offset }: Field): number {
    if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    if (!/^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i.test(text)) throw this.source.error(offset, 'expected a number');
    return Number(text.replace(/d/i, 'e'));
  }
}
