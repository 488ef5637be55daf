import type { SparseModel } from '../linear/linear-model.js';

export interface NamedModel {
  /** To minimise: the costs of a maximum have their signs turned. */
  readonly model: SparseModel;
  readonly isMaximum?: boolean;
  /** A variable or a constraint that has none is numbered. */
  readonly variableNames: readonly (string | undefined)[];
  readonly constraintNames: readonly (string | undefined)[];
}

export const OBJECTIVE = 'obj';
/** A variable fixed at 1 that carries the objective's constant, since readers disagree on any other way to write it. */
export const ONE = 'constant';

/** CBC refuses more than 100 characters, and a suffix may follow. */
const MAX_LENGTH = 80;
/** What some reader of LP files would take for a keyword, a number or an exponent. */
const RESERVED =
  /^([\d.(]|inf|nan|e(\d|e|$)|(min|max)(imi[sz]e|imum)?$|(subject|such|st|s\.t\.|st\.|bounds?|free|end|sos\d?|semis?)$|(bin|gen|int)(ary|aries|erals?|egers?)?$)/i;

/** Every name present, different from the rest, and made of characters that no format gives a meaning. */
export function withSafeNames({ model, isMaximum, variableNames, constraintNames }: NamedModel): NamedModel {
  const taken = new Set([OBJECTIVE, ONE]);
  const safe = (given: string, number: number): string => {
    const plain = given
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w().]/g, '_')
      .slice(0, MAX_LENGTH);
    let name = RESERVED.test(plain) ? `_${plain}` : plain;
    if (taken.has(name)) name += `#${number}`;
    taken.add(name);
    return name;
  };
  const { length: variableCount } = model.cost;
  return {
    model,
    isMaximum,
    variableNames: Array.from(model.cost, (_, index) => safe(variableNames[index] || `x${index + 1}`, index)),
    constraintNames: Array.from(model.rowLower, (_, index) =>
      safe(constraintNames[index] || `c${index + 1}`, variableCount + index),
    ),
  };
}
