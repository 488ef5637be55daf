// `lotsize run`, from the files to the exit status.

import { InputError } from '../base/errors.js';
import { printable } from '../base/text/printable.js';
import { commandLineData } from './data/sources.js';
import type { Host, RunEnding, RunRequest } from './runtime/host.js';
import { remarkFor } from './runtime/outcome-text.js';
import { solutionText } from './runtime/solution-text.js';
import type { ModelObject } from './script/objects/model-object.js';
import { Workspace } from './script/objects/workspace.js';
import { Sandbox } from './script/sandbox.js';
import { errorAt, Fault } from './source/fault.js';
import { scriptNumber } from './values/display.js';

/** Rejects with an `InputError` for a fault in the files. */
export async function runOpl(request: RunRequest, host: Host): Promise<RunEnding> {
  const workspace = new Workspace(request, host, await Sandbox.create());
  try {
    const model = workspace.open(request.files);
    if (model.model.definition.statements.length === 0) throw new Fault(`${request.files[0]}: the model is empty`);
    model.model.data.add(commandLineData(request.definitions));
    const isSuccess = model.model.definition.main ? runMain(model, workspace) : solveOnce(model, workspace);
    return { isSuccess, solved: workspace.lastSolve };
  } catch (error) {
    throw inUsersWords(error, request.files[0]);
  } finally {
    workspace.close();
  }
}

function runMain(model: ModelObject, workspace: Workspace): boolean {
  const status = model.runMain();
  const { main } = model.model.definition;
  if (main && status < 0) throw errorAt(main.at, `main ended with the status ${status}, which means that it failed`);
  workspace.host.write(`\n<<< main\n\nmain returns ${status}\n\n<<< done\n\n`);
  return true;
}

/** The `<<<` lines are those of `oplrun`, which other programs look for. */
function solveOnce(object: ModelObject, { host, request }: Workspace): boolean {
  const { model, engine } = object;
  const stage = (name: string): void => host.write(`\n<<< ${name}\n\n`);
  stage('setup');
  object.generate();
  stage('generate');
  const isSolved = engine.solve();
  stage('solve');
  const remark = engine.outcome && remarkFor(engine.outcome);
  if (remark) host.warn(remark);
  if (isSolved) {
    host.write(`\nOBJECTIVE: ${scriptNumber(engine.solution.objective)}\n`);
    if (request.printsSolution) host.write(solutionText(model, engine));
    model.postProcess();
  }
  stage(isSolved ? 'post process' : 'no solution');
  stage('done');
  return isSolved;
}

function inUsersWords(error: unknown, model: string): unknown {
  if (error instanceof Fault) return new InputError(printable(error.message));
  if (!(error instanceof RangeError)) return error;
  return new InputError(printable(`${model}: the model is too large or too deeply nested: ${error.message}`));
}
