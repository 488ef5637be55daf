import type { Element } from '../compile/element.js';
import { displayed, scriptNumber } from '../values/display.js';
import type { OplModel } from './model.js';
import type { ScriptSolver } from './script-solver.js';

/** What `printSolution()` gives. */
export function solutionText(model: OplModel, { outcome }: ScriptSolver): string {
  const { objective } = model.evaluation.solved('the solution');
  const quality = outcome?.status === 'optimal' ? 'solution (optimal)' : 'feasible solution';
  const variables = [...model.elements.values()].filter(({ declaration }) => declaration.role === 'dvar');
  return `// ${quality} with objective ${scriptNumber(objective)}\n${dataText(variables)}`;
}

/** The elements, written as the lines of a data file. */
export function dataText(elements: readonly Element[]): string {
  return elements
    .map(({ declaration: { name }, value }) => `${name} = ${displayed(value, `${name} = `.length)};\n`)
    .join('');
}
