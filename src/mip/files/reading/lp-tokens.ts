import type { Source } from '../../../base/text/source.js';

export interface LpToken {
  readonly kind: 'section' | 'label' | 'name' | 'number' | 'relation' | 'sign' | 'arrow' | 'end';
  /** A section's first word in lower case; a relation as `<`, `=` or `>`. */
  readonly text: string;
  readonly offset: number;
}

const BLANKS = /(?:\s+|\\\*[\s\S]*?\*\\|\\.*)*/y;
const SECTION =
  /(m(?:in|ax)(?:imi[sz]e|imum)?|subject\s+to|such\s+that|s\.t\.|st\.?|bounds?|bin(?:ary|aries)?|gen(?:erals?)?|integers?|semi(?:s|-continuous)?|sos|lazy\s+constraints|user\s+cuts|end)(?=\s|$)(?![ \t]*[:<>=])/iy;
const NAME = /[^\s\d.:+\-*/^<>=\\[\]][^\s:+\-*^<>=\\]*/uy;
const DECIMAL_COMMA = /,\d/y;
const COLON = /[ \t]*:/y;
const OTHERS: readonly (readonly [LpToken['kind'], RegExp])[] = [
  ['arrow', /->/y],
  ['sign', /[+-]/y],
  ['relation', /<=?|>=?|=[<>=]?/y],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?(?![^\s+\-<>=])/iy],
];

/** The words of a file in CPLEX's LP format, one ahead. */
export class LpTokens {
  next: LpToken;
  private position = 0;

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

  private scan(): LpToken {
    const startsLine = this.position === 0 || this.match(BLANKS).includes('\n');
    this.match(BLANKS);
    const offset = this.position;
    if (offset === this.source.text.length) return { kind: 'end', text: '', offset };
    const section = startsLine && this.match(SECTION);
    if (section) return { kind: 'section', text: section.toLowerCase().split(/\s/)[0], offset };
    for (const [kind, pattern] of OTHERS) {
      const text = this.match(pattern);
      if (text) return { kind, text: kind === 'relation' ? text.replaceAll('=', '') || '=' : text, offset };
    }
    if (this.match(DECIMAL_COMMA)) throw this.source.error(offset, 'write decimals with a point');
    const name = this.match(NAME);
    if (name) return { kind: this.match(COLON) ? 'label' : 'name', text: name, offset };
    const isQuadratic = /[[*^]/.test(this.source.text[offset]);
    throw this.source.error(
      offset,
      isQuadratic ? 'quadratic terms are not supported' : 'this character has no meaning here',
    );
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source.text)?.[0] ?? '';
    this.position += text.length;
    return text;
  }
}
