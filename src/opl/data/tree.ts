// The syntax tree of an OPL data file. Every `offset` is into the file's Source, which gives its line and column.

export interface NumberValue {
  readonly kind: 'number';
  readonly offset: number;
  readonly value: number;
}

/** Quoted, or a bare word. */
export interface StringValue {
  readonly kind: 'string';
  readonly offset: number;
  readonly value: string;
}

/** `[…]`, `{…}` or `<…>`. */
export interface ListValue {
  readonly kind: 'array' | 'set' | 'tuple';
  readonly offset: number;
  readonly items: readonly DataValue[];
}

/** `#[key: value …]#` or `#<name: value …>#`. */
export interface KeyedValue {
  readonly kind: 'keyed-array' | 'named-tuple';
  readonly offset: number;
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly key: DataValue;
  readonly value: DataValue;
}

export type DataValue = NumberValue | StringValue | ListValue | KeyedValue;

export interface Assignment {
  readonly kind: 'assignment';
  readonly offset: number;
  readonly name: string;
  readonly value: DataValue;
}

/** `SheetConnection name(…)`, `name from SheetRead(…)`, `name to SheetWrite(…)` and their like for databases. */
export interface ExternalLink {
  readonly kind: 'link';
  readonly offset: number;
  readonly name: string;
  readonly operation: string;
  readonly arguments: readonly DataValue[];
}

export type DataStatement = Assignment | ExternalLink;

/** A `prepare` block, or the `invoke` of one of its functions on a value. `offset` is that of the code. */
export type DataScript =
  | { readonly kind: 'prepare'; readonly offset: number; readonly code: string }
  | { readonly kind: 'invoke'; readonly offset: number; readonly name: string; readonly functionName: string };
