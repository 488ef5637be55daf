import { fixedCostsOf } from '../../analysis/fixed-costs.js';
import { sum } from '../../base/arrays.js';
import { roundAt, withoutNoise } from '../../base/rounding.js';
import { capitalised, inWords } from '../../base/text/words.js';
import type { Problem } from '../../model/problem.js';
import type { Costs } from '../../model/result.js';
import type { TitledList } from './list.js';

/** Each cost, and their total. Where there is a part that every plan pays, it stands apart from the rest. */
export function costList(problem: Problem, costs: Costs): TitledList {
  const fixed: Readonly<Record<string, number>> = fixedCostsOf(problem);
  const lines = Object.entries(costs).map(([name, amount]) => ({
    name,
    amount,
    least: Math.min(amount, fixed[name] ?? 0),
  }));
  const total = {
    name: 'total',
    amount: sum(lines.map(({ amount }) => amount)),
    least: sum(lines.map(({ least }) => least)),
  };
  const rows = [...lines, total].map(({ name, amount, least }) => [
    costName(name),
    withoutNoise(amount),
    ...(total.least > 0 ? [withoutNoise(least), roundAt(amount - least, amount, 12)] : []),
  ]);
  return { title: 'Costs', head: ['Cost', 'Amount', 'In every plan', 'The rest'].slice(0, rows[0].length), rows };
}

export function costName(name: string): string {
  return capitalised(inWords(name));
}
