import { shortened } from '../../../base/text/printable.js';
import type { Source } from '../../../base/text/source.js';

export interface LpToken {
  readonly kind: 'section' | 'label' | 'name' | 'number' | 'relation' | 'sign' | 'arrow' | 'end';
  /** A section's words in lower case; a relation as `<`, `=` or `>`. */
  readonly text: string;
  readonly offset: number;
}

const BLANKS = /(?:\s+|\\.*)*/y;
const SECTIONS = [
  /m(?:in|ax)(?:imi[sz]e|imum)?(?:[ \t]+multi-objectives)?|subject\s+to|such\s+that|s\.t\.|st\.?/,
  // Gurobi gives lazy constraints a level.
  /lazy\s+constraints(?:[ \t]+\d(?=[ \t]*$))?|user\s+cuts|gen(?:eral)?[ \t]*con(?:s|straints?)?|g\.c\./,
  /bounds?|bin(?:ary|aries)?|gen(?:erals?)?|integers?|semi(?:s|-continuous)?|sos|pwl(?:obj)?|scenario|end/,
];
const SECTION = new RegExp(
  `(?:${SECTIONS.map(({ source }) => source).join('|')})(?=[\\s\\\\]|$)(?![ \\t]*[:<>=])`,
  'imy',
);
/** A subscript in brackets is part of the name, whatever characters it has. */
const NAME = /[^\s\d.:+\-*/^<>=\\[\]](?:\[[^[\]\n\\<>=]*\]|\([^()\s\\<>=]*\)|[^\s:+\-*^<>=\\])*/uy;
const LABEL = /(?:\[[^[\]\n\\<>=]*\]|[^\s:<>=\\[]){1,1000}(?=[ \t]*:)/y;
const COLON = /[ \t]*:/y;
const DECIMAL_COMMA = /,\d/y;
const GOES_ON_AS_VARIABLE = /[ \t]*[+-]|[ \t]+free\b/iy;
const OTHERS: readonly (readonly [LpToken['kind'], RegExp])[] = [
  ['arrow', /<?->/y],
  ['sign', /[+-]/y],
  ['relation', /<=?|>=?|=[<>=]?/y],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?(?![^\s+\-<>=])/iy],
];

/** The words of a file in CPLEX's LP format, one ahead. */
export class LpTokens {
  next: LpToken = { kind: 'end', text: '', offset: 0 };
  private position = 0;
  private section = { text: '', indent: 0, hasCapital: false };
  /** By name: where it first stands, if it has so far always touched a hyphen. */
  private readonly names = new Map<string, number | undefined>();

  constructor(private readonly source: Source) {
    this.next = this.scan();
  }

  take(): LpToken {
    const { next } = this;
    this.next = this.scan();
    return next;
  }

  takeIf(kind: LpToken['kind']): LpToken | undefined {
    return this.next.kind === kind ? this.take() : undefined;
  }

  expect(kind: LpToken['kind'], description: string): LpToken {
    if (this.next.kind !== kind) throw this.source.error(this.next.offset, `expected ${description}`);
    return this.take();
  }

  get isAtSection(): boolean {
    return this.next.kind === 'section' || this.next.kind === 'end';
  }

  /** CPLEX reads `a-b` as a difference, and Gurobi as one name. A file that sets its other signs apart may mean either. */
  refuseHyphenatedNames(): void {
    const { text } = this.source;
    const offset = [...this.names.values()].find((first) => first !== undefined);
    if (offset === undefined) return;
    const bare = text.replace(/\\.*|\[.*?\]|\d[eE]\+/g, '');
    if (/\w\+/.test(bare) || !/\s[+-]\s/.test(bare)) return;
    const word =
      /\S*$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[0] +
      text.slice(offset, offset + 80).split(/[\s<>=]/)[0];
    throw this.source.error(
      offset,
      `${shortened(word)} could be one name, or a difference`,
      'Put blanks around a minus sign, or write the name with an underscore.',
    );
  }

  private scan(): LpToken {
    const { text } = this.source;
    const isFirst = this.position === 0;
    const startsLine = this.match(BLANKS).includes('\n') || isFirst;
    const offset = this.position;
    if (offset === text.length) return { kind: 'end', text: '', offset };
    if (startsLine && this.startsSection()) return { kind: 'section', text: this.section.text, offset };
    const label = (startsLine || this.next.kind === 'section') && this.match(LABEL);
    if (label && this.match(COLON)) return { kind: 'label', text: label, offset };
    for (const [kind, pattern] of OTHERS) {
      const own = this.match(pattern);
      if (own) return { kind, text: kind === 'relation' ? own.replaceAll('=', '') || '=' : own, offset };
    }
    if (this.match(DECIMAL_COMMA)) throw this.source.error(offset, 'write decimals with a point');
    const name = this.match(NAME);
    if (!name) {
      const isQuadratic = /[[*^]/.test(text[offset]);
      throw this.source.error(
        offset,
        isQuadratic ? 'quadratic terms are not supported' : 'this character has no meaning here',
      );
    }
    if (this.match(COLON)) return { kind: 'label', text: name, offset };
    const touchesHyphen =
      /^-[^\s>]/.test(text.slice(this.position, this.position + 2)) ||
      /[^\s:<>=]-$/.test(text.slice(offset - 2, offset));
    if (!touchesHyphen || !this.names.has(name)) this.names.set(name, touchesHyphen ? offset : undefined);
    return { kind: 'name', text: name, offset };
  }

  /** Takes the keyword that starts a line, unless it is the name of a variable there. */
  private startsSection(): boolean {
    const { source, section } = this;
    const offset = this.position;
    const word = this.match(SECTION);
    if (!word) return false;
    const indent = offset - source.text.lastIndexOf('\n', offset) - 1;
    const text = word.toLowerCase().replace(/\s+/g, ' ');
    const hasCapital = /^[A-Z]/.test(word);
    const mayLeadTerms = section.text === '' || (section.text.startsWith('m') && /^s[ut.]/.test(text));
    const goesOn = !mayLeadTerms && this.match(GOES_ON_AS_VARIABLE) !== '';
    this.match(BLANKS);
    const isKnown = this.names.has(word) && this.position < source.text.length;
    const startsTerms =
      !mayLeadTerms &&
      (this.next.kind === 'label' || (this.next.kind === 'section' && /^(m|s[ut.])/.test(section.text)));
    const looksDifferent = indent > section.indent || (section.hasCapital && !hasCapital);
    const isName = goesOn || this.next.kind === 'sign' || ((isKnown || startsTerms) && looksDifferent);
    if (!isName && isKnown && /^(bin|gen|int|semi)/.test(section.text))
      throw source.error(
        offset,
        `${word} could be the variable, or the start of a section`,
        'Indent the variable, or rename it.',
      );
    this.position = offset + (isName ? 0 : word.length);
    if (!isName) this.section = { text, indent, hasCapital };
    return !isName;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source.text)?.[0] ?? '';
    this.position += text.length;
    return text;
  }
}
