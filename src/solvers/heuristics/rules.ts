/** A lot that a rule considers. */
export interface Candidate {
  /** The periods that it covers, and their net demand. */
  readonly periods: number;
  readonly demand: number;
  readonly setupCost: number;
  readonly holdingCost: number;
}

/** A rule lengthens a lot, a period at a time, for as long as its score does not rise. */
export interface LotRule {
  readonly summary: string;
  /** What the score is, as the title of a column. */
  readonly measure: string;
  score(candidate: Candidate): number;
  /** Overrules the score where it is known whether a cell starts a lot. */
  startsLot?(cell: number): boolean | undefined;
}

export const RULES = {
  'lot-for-lot': {
    summary: 'makes each demand in its own period',
    measure: 'Periods',
    score: ({ periods }) => periods,
  },
  'part-period': {
    summary: 'holding cost as near as it gets to setup cost',
    measure: 'Imbalance',
    score: ({ setupCost, holdingCost }) => Math.abs(holdingCost - setupCost),
  },
  'silver-meal': {
    summary: 'least cost for each period that a lot covers',
    measure: 'Per period',
    score: ({ setupCost, holdingCost, periods }) => (setupCost + holdingCost) / periods,
  },
  'least-unit-cost': {
    summary: 'least cost for each unit of a lot',
    measure: 'Per unit',
    score: ({ setupCost, holdingCost, demand }) => (setupCost + holdingCost) / demand,
  },
} as const satisfies Record<string, LotRule>;

export type RuleName = keyof typeof RULES;
