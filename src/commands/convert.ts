// Writes an instance in another format, or as a model for other solvers.

import { extname } from 'node:path';
import { Clock } from '../base/clock.js';
import { InputError } from '../base/errors.js';
import { writeLines, writeWhole } from '../base/files/output-files.js';
import { noteOf, type Remark, warningOf } from '../base/remarks.js';
import { printable } from '../base/text/printable.js';
import { instanceDat } from '../formats/dat/write.js';
import { instanceJson } from '../formats/json/instance.js';
import { singleTable, workbookTables } from '../formats/tables/write/write.js';
import { withFiniteM } from '../mip/files/finite-m.js';
import { isModelFile, modelWriterFor } from '../mip/files/model-file.js';
import { type CompactInstance, compacted } from '../model/compact.js';
import { type ObjectiveKind, objectiveOf } from '../model/costs/objective.js';
import type { Problem } from '../model/problem.js';
import { writeDelimited } from '../sheets/delimited.js';
import { workbookBytes } from '../sheets/xlsx/write.js';
import { FORMULATIONS, type FormulationName } from '../solvers/formulations/formulations.js';
import { namedModel } from '../solvers/formulations/named.js';
import { HighsSearch } from '../solvers/highs/highs-search.js';
import { requireFit } from '../solvers/methods/methods.js';
import { DEFAULT_SEED } from '../solvers/runtime/method.js';
import { Tracker } from '../solvers/runtime/tracker.js';

export interface ModelOptions {
  readonly formulation?: FormulationName;
  readonly objective?: ObjectiveKind;
}

type Writer = (path: string, instance: CompactInstance) => void;

const WRITERS: ReadonlyMap<string, Writer> = new Map<string, Writer>([
  ['.dat', (path, instance) => writeWhole(path, instanceDat(instance))],
  ['.json', (path, instance) => writeWhole(path, instanceJson(instance))],
  ['.csv', (path, instance) => writeDelimited(path, singleTable(path, instance), ',')],
  ['.tsv', (path, instance) => writeDelimited(path, singleTable(path, instance), '\t')],
  ['.xlsx', (path, instance) => writeWhole(path, workbookBytes(path, workbookTables(instance)))],
]);

/** Refuses a bad request at once, before any instance is read. */
export function converterFor(path: string, options: ModelOptions): (problem: Problem) => Promise<Remark[]> {
  if (isModelFile(path)) return (problem) => writeModel(path, problem, options);
  const write = WRITERS.get(extname(path).toLowerCase());
  if (!write)
    throw new InputError(printable(`${path}: the name must end in ${[...WRITERS.keys()].join(', ')}, .lp or .mps`));
  if (options.formulation || options.objective) {
    throw new InputError(printable(`${path}: --formulation and --objective are for .lp and .mps files`));
  }
  return async (problem) => {
    const names: string[] = [];
    for (const [operation, { rank }] of problem.operations.entries())
      if (rank >= 0) names[rank] = problem.labels.operation[operation];
    write(path, compacted(problem.instance, names));
    const isLost = problem.instance.details && !/\.(json|xlsx)$/i.test(path);
    return isLost ? [noteOf('descriptions, suppliers and order numbers are kept only in .json and .xlsx')] : [];
  };
}

async function writeModel(path: string, problem: Problem, options: ModelOptions): Promise<Remark[]> {
  const { formulation = 'standard', objective = 'auto' } = options;
  requireFit(problem, 'mip', formulation, problem.instance.name);
  const run = {
    tracker: new Tracker(objectiveOf(problem, objective), 0),
    clock: new Clock(Infinity),
    threads: 1,
    seed: DEFAULT_SEED,
  };
  const search = (await HighsSearch.open(run, formulation)) as HighsSearch;
  // There are too many cuts to list, so the file gets those that its LP needs.
  if (FORMULATIONS[formulation].separatesCuts) await search.relax();
  const written = namedModel(search.formulation);
  const { model, reach } = withFiniteM(written.model);
  writeLines(path, modelWriterFor(path)({ ...written, model }));
  return reach ? [warningOf(`${path} assumes that no lot is over ${reach}`)] : [];
}
