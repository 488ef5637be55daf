import { extname } from 'node:path';
import { InputError } from '../../base/errors.js';
import { contentOf, setAside, writeWhole } from '../../base/files/output-files.js';
import { printable } from '../../base/text/printable.js';
import type { ModelResult } from './result.js';

const SOLUTION_WRITERS: ReadonlyMap<string, (result: ModelResult) => string> = new Map([
  ['.sol', solutionLines],
  ['.txt', solutionLines],
  ['.json', solutionJson],
]);

/** With no solution, the file that was there is set aside, and its new path is returned. */
export function saveSolution(path: string, result: ModelResult): string | undefined {
  const text = solutionWriterFor(path)(result);
  const old = result.values ? undefined : contentOf(path);
  const holdsNone = old && /^# No solution|"values": null\s*\}\s*$/.test(old.toString());
  const oldPath = old && !holdsNone ? setAside(path) : undefined;
  writeWhole(path, text);
  return oldPath;
}

export function solutionWriterFor(path: string): (result: ModelResult) => string {
  const writer = SOLUTION_WRITERS.get(extname(path).toLowerCase());
  if (!writer)
    throw new InputError(printable(`${path}: a solution is saved as ${[...SOLUTION_WRITERS.keys()].join(', ')}`));
  return writer;
}

/** As Gurobi writes a solution, which other solvers read too. */
function solutionLines({ status, objective, values }: ModelResult): string {
  if (!values) return `# No solution: ${status}\n`;
  const lines = Object.entries(values).map(([name, value]) => `${name} ${value}\n`);
  return `# Objective value = ${objective}\n${lines.join('')}`;
}

export function solutionJson(result: object): string {
  return `${JSON.stringify(result, undefined, 2)}\n`;
}
