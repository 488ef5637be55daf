// Solves an `.lp`, `.mps` or `.nl` file.

import { existsSync } from 'node:fs';
import { readInput } from '../../base/files/input-files.js';
import { decodeText } from '../../base/text/decode.js';
import { Source } from '../../base/text/source.js';
import { exportModel } from '../../mip/files/model-file.js';
import type { NamedModel } from '../../mip/files/names.js';
import { readLp } from '../../mip/files/reading/read-lp.js';
import { readMps } from '../../mip/files/reading/read-mps.js';
import { type NlModel, readNl } from '../../mip/files/reading/read-nl.js';
import { objectiveAt } from '../../mip/linear/linear-model.js';
import type { ModelPart, ModelSolver, StartValues } from '../../mip/linear/requests.js';
import { tidyValue } from '../../opl/program/check.js';
import { answerAtSight } from '../../opl/program/solve.js';
import type { NamedOutcome, RunRequest } from '../../opl/runtime/host.js';
import { DEFAULT_GAP } from '../../solvers/options.js';

/** The outcome is in the file's own terms, where the objective may be a maximum. */
export async function solveModelFile(
  request: RunRequest,
  warn: (message: string) => void,
  solve: ModelSolver,
  signal: AbortSignal,
): Promise<NamedOutcome> {
  const {
    files: [path],
    timeLimit = Infinity,
    gap = DEFAULT_GAP,
    seed = 0,
    exportPath,
  } = request;
  const named = await readModel(path, warn);
  const { model, variableNames, constraintNames, isMaximum = false } = named;
  if (exportPath !== undefined) exportModel(exportPath, named, warn);
  const nameOf = ({ kind, index }: ModelPart): string =>
    kind === 'row'
      ? `the row ${constraintNames[index] ?? `number ${index + 1}`}`
      : (variableNames[index] ?? 'a helper of a condition');
  const options = { mip_rel_gap: gap, mip_abs_gap: 1e-6, random_seed: seed };
  const start = 'start' in named ? startOf(named) : undefined;
  const answer = answerAtSight(model) ?? (await solve({ model, timeLimit, options, start }, signal, nameOf));
  const { status, nodes, iterations, failure, method } = answer;
  const sign = isMaximum ? -1 : 1;
  const tidied = (numbers: Float64Array, factor: number): Float64Array =>
    numbers.map((value) => tidyValue(factor * value, Math.abs(value)));
  const values = answer.values && tidied(answer.values, 1);
  const duals = answer.duals && { rows: tidied(answer.duals.rows, sign), columns: tidied(answer.duals.columns, sign) };
  const solution = values && { values, duals, objective: tidyValue(sign * objectiveAt(model, values)) };
  const outcome = {
    status,
    nodes,
    iterations,
    failure,
    method,
    bound: sign * answer.bound,
    isMip: model.integer.includes(1),
    solution,
  };
  return { outcome, variableNames, rowCount: model.rowLower.length, isMaximum };
}

async function readModel(path: string, warn: (message: string) => void): Promise<NamedModel | NlModel> {
  const { name, bytes } = await readInput(path);
  if (!/\.nl$/i.test(path))
    return (/\.lp(\.gz)?$/i.test(path) ? readLp : readMps)(new Source(name, decodeText(bytes)), warn);
  const namesIn = async (extension: string): Promise<string[]> => {
    const beside = path.slice(0, -2) + extension;
    return existsSync(beside)
      ? decodeText((await readInput(beside)).bytes)
          .split(/\r?\n/)
          .filter(Boolean)
      : [];
  };
  return readNl(name, bytes, { rows: await namesIn('row'), columns: await namesIn('col') });
}

/** Modelling tools send whatever values their variables have. Those count as a start only if each whole variable has one. */
function startOf({ model, start }: NlModel): StartValues | undefined {
  const isWhole =
    model.integer.includes(1) && model.integer.every((isInteger, variable) => !isInteger || start.has(variable));
  return isWhole ? { indices: Int32Array.from(start.keys()), values: Float64Array.from(start.values()) } : undefined;
}
