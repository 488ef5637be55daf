import { builtInSolver, loadHighs } from '../../src/mip/highs.js';
import { runModel } from '../../src/mip/run-model.js';
import { runOpl } from '../../src/opl/run.js';
import { sandbox } from './shell.js';

const [highs, spare] = await Promise.all([loadHighs(), loadHighs()]);

/** Runs `model.mod` on this thread, with `model.dat` if there is one. `printed` is what its scripts print. */
export async function runFiles(files, request = {}) {
  const box = sandbox(files);
  const warnings = [];
  let output = '';
  const { isSuccess } = await runOpl(
    {
      files: ['model.mod', 'model.dat', 'model.ops'].filter((name) => name in files).map((name) => box.path(name)),
      definitions: {},
      gap: 0,
      writableFolders: [],
      ...request,
    },
    {
      write: (text) => (output += text),
      warn: (message) => warnings.push(message),
      solve: (model) => runModel(builtInSolver(highs), spare, model, { solution: () => {} }),
    },
  );
  const printed = output.replace(/\n(<<< .*\n|OBJECTIVE: .*|main returns .*\n)\n/g, '').replace(/main returns.*\n/, '');
  const objective = isSuccess ? Number(/OBJECTIVE: (\S+)/.exec(output)?.[1]) : null;
  return { ...box, output, printed: printed.trim(), objective, warnings };
}

export const runText = (model, data) => runFiles({ 'model.mod': model, ...(data && { 'model.dat': data }) });

export const printedBy = async (model, data) => (await runText(model, data)).printed;
