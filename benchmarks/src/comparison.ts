import { mean } from '../../src/analysis/summary/run-showing.js';
import type { Answer } from './answers.js';

/** How one solver did against another on the same files. */
export interface Comparison {
  readonly bothProve: number;
  /** The geometric mean of their time over ours, where both prove. */
  readonly speedUp: number;
  readonly neitherProves: number;
  /** Mean gaps where neither proves and both have a plan. */
  readonly ourGap: number;
  readonly theirGap: number;
  /** The instances that we leave with a wider gap. */
  readonly worse: readonly string[];
}

export const isProved = ({ status }: Answer): boolean => status === 'optimal' || status === 'infeasible';

export function compare(ours: readonly Answer[], theirs: readonly Answer[]): Comparison {
  const pairs = ours.map((answer, index): [Answer, Answer] => [answer, theirs[index]]);
  const proved = pairs.filter((pair) => pair.every(isProved));
  const open = pairs.filter((pair) => pair.every((answer) => !isProved(answer) && answer.gap !== null));
  return {
    bothProve: proved.length,
    speedUp: Math.exp(mean(proved.map(([our, their]) => Math.log(their.seconds / our.seconds)))),
    neitherProves: open.length,
    ourGap: mean(open.map(([our]) => gapOf(our))),
    theirGap: mean(open.map(([, their]) => gapOf(their))),
    worse: pairs.filter(([our, their]) => !isProved(our) && gapOf(our) > gapOf(their)).map(([our]) => our.instance),
  };
}

function gapOf({ gap }: Answer): number {
  return gap ?? Infinity;
}
