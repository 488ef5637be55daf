import { extname } from 'node:path';
import { InputError } from '../base/errors.js';
import { readInput } from '../base/files/input-files.js';
import { contentOf, setAside, writeWhole } from '../base/files/output-files.js';
import { decodeText } from '../base/text/decode.js';
import { printable } from '../base/text/printable.js';
import { Source } from '../base/text/source.js';
import { exportModel } from '../mip/files/model-file.js';
import { readLp } from '../mip/files/reading/read-lp.js';
import { readMps } from '../mip/files/reading/read-mps.js';
import { objectiveAt } from '../mip/linear/linear-model.js';
import type { ModelAnswer, ModelRequest } from '../mip/linear/requests.js';
import { tidyValue } from '../opl/program/check.js';
import { answerAtSight, type ProgramOutcome } from '../opl/program/solve.js';
import { DEFAULT_GAP } from '../solvers/options.js';

export interface ModelFileSettings {
  readonly timeLimit?: number;
  readonly gap?: number;
  readonly seed?: number;
  readonly exportPath?: string;
  readonly warn: (message: string) => void;
  readonly solve: (request: ModelRequest) => Promise<ModelAnswer>;
}

/** In the file's own terms, where the objective may be a maximum. */
export interface ModelFileResult {
  readonly outcome: ProgramOutcome;
  /** By name, in the order of the file. Empty if there is no solution. */
  readonly values: ReadonlyMap<string, number>;
}

const SOLUTION_WRITERS: ReadonlyMap<string, (result: ModelFileResult) => string> = new Map([
  ['.sol', solutionLines],
  ['.txt', solutionLines],
  ['.json', solutionJson],
]);

/** Solves an `.lp` or `.mps` file. */
export async function runModelFile(path: string, settings: ModelFileSettings): Promise<ModelFileResult> {
  const { timeLimit = Infinity, gap = DEFAULT_GAP, seed = 0, exportPath, warn } = settings;
  const { name, bytes } = await readInput(path);
  const source = new Source(name, decodeText(bytes));
  const named = /\.lp(\.gz)?$/i.test(path) ? readLp(source, warn) : readMps(source, warn);
  const { model, variableNames, isMaximum } = named;
  if (exportPath !== undefined) exportModel(exportPath, named, warn);

  const options = { mip_rel_gap: gap, mip_abs_gap: 1e-6, random_seed: seed };
  const {
    status,
    nodes,
    iterations,
    bound,
    failure,
    values: found,
  } = answerAtSight(model) ?? (await settings.solve({ model, timeLimit, options }));
  const sign = isMaximum ? -1 : 1;
  const values = found?.map((value) => tidyValue(value, Math.abs(value)));
  const solution = values && { values, objective: tidyValue(sign * objectiveAt(model, values)) };
  return {
    outcome: { status, nodes, iterations, failure, bound: sign * bound, isMip: model.integer.includes(1), solution },
    values: new Map(values && variableNames.map((own, index) => [String(own), values[index]])),
  };
}

/** With no solution, the file that was there is set aside, and its new path is returned. */
export function saveSolution(path: string, result: ModelFileResult): string | undefined {
  const text = solutionWriterFor(path)(result);
  const old = result.outcome.solution ? undefined : contentOf(path);
  const oldPath = old && !old.equals(Buffer.from(text)) ? setAside(path) : undefined;
  writeWhole(path, text);
  return oldPath;
}

export function solutionWriterFor(path: string): (result: ModelFileResult) => string {
  const writer = SOLUTION_WRITERS.get(extname(path).toLowerCase());
  if (!writer)
    throw new InputError(printable(`${path}: a solution is saved as ${[...SOLUTION_WRITERS.keys()].join(', ')}`));
  return writer;
}

/** As Gurobi writes a solution, which other solvers read too. */
function solutionLines({ outcome, values }: ModelFileResult): string {
  if (!outcome.solution) return `# No solution: ${statusOf(outcome)}\n`;
  const lines = Array.from(values, ([name, value]) => `${name} ${value}\n`);
  return `# Objective value = ${outcome.solution.objective}\n${lines.join('')}`;
}

function statusOf({ status, solution }: ProgramOutcome): string {
  if (status === 'optimal' || status === 'infeasible' || status === 'unbounded') return status;
  return solution ? 'feasible' : 'no-solution';
}

function solutionJson({ outcome, values }: ModelFileResult): string {
  const head = {
    status: statusOf(outcome),
    objective: outcome.solution?.objective ?? null,
    bound: tidyValue(outcome.bound),
  };
  return `${JSON.stringify({ ...head, values: Object.fromEntries(values) }, undefined, 2)}\n`;
}
