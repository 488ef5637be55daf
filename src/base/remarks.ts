/** Something that a user should know about how their input was taken. */
export interface Remark {
  /** `format` says what a file was read as. A `note` is for information, and a `warning` may point to a mistake. */
  readonly kind: 'format' | 'note' | 'warning';
  readonly text: string;
}

const PREFIXES: Readonly<Record<Remark['kind'], string>> = { format: '', note: 'Note: ', warning: 'Warning: ' };

export function noteOf(text: string): Remark {
  return { kind: 'note', text };
}

export function warningOf(text: string): Remark {
  return { kind: 'warning', text };
}

/** The remark as a line for people to read. */
export function remarkLine({ kind, text }: Remark): string {
  return PREFIXES[kind] + text;
}

/** The lines for the notes and warnings, without the one for the format. */
export function cautionLines(remarks: readonly Remark[] = []): string[] {
  return remarks.filter(({ kind }) => kind !== 'format').map(remarkLine);
}
