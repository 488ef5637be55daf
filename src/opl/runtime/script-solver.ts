import type { Source } from '../../base/text/source.js';
import { exportModel } from '../../mip/files/model-file.js';
import type { StartValues } from '../../mip/linear/requests.js';
import { linearise } from '../program/linearise.js';
import { named } from '../program/named.js';
import type { Program } from '../program/program.js';
import { type ProgramOutcome, type Solution, solveProgram } from '../program/solve.js';
import { CplexParameters } from '../project/parameters.js';
import { applySettings } from '../project/settings.js';
import { Fault } from '../source/fault.js';
import type { Host, RunRequest } from './host.js';
import type { OplModel } from './model.js';
import { warningFor } from './outcome-text.js';

/** What a solver reports after its model has been cleared. */
const EMPTY_OUTCOME: ProgramOutcome = {
  ...{ status: 'optimal', isMip: false, bound: 0, nodes: 0, iterations: 0 },
  solution: { values: new Float64Array(), objective: 0 },
};

/** What scripts know as `cplex`: parameters, the model that was last generated for it, and the last solve. */
export class ScriptSolver {
  readonly parameters: CplexParameters;
  readonly startedAt = performance.now();
  /** Values to start the next solve from, by column. */
  readonly start = new Map<number, number>();
  outcome?: ProgramOutcome;
  solveSeconds = 0;
  private loaded?: OplModel;
  private isCleared = false;

  constructor(
    private readonly host: Host,
    private readonly request: Pick<RunRequest, 'timeLimit' | 'gap' | 'seed'>,
    /** Called just before each solve. */
    private readonly willSolve: (engine: ScriptSolver) => void,
    private readonly hasSolved: (program: Program, outcome: ProgramOutcome) => void,
  ) {
    this.parameters = new CplexParameters(host.warn);
    this.parameters.set('epgap', Number(this.parameters.get('epgap')));
    this.adoptFlags();
  }

  /** Takes the settings of an `.ops` file. A flag of the command comes before them. */
  adoptSettings(source: Source): void {
    applySettings(source, this.parameters, this.host.warn);
    this.adoptFlags();
  }

  get model(): OplModel {
    if (!this.loaded) throw new Fault('this solver has no model: call generate() on one first');
    return this.loaded;
  }

  get solution(): Solution {
    if (!this.outcome?.solution) throw new Fault('there is no solution: test what solve() returns');
    return this.outcome.solution;
  }

  load(model: OplModel | undefined): void {
    this.isCleared = model === undefined;
    if (model === this.loaded) return;
    this.loaded = model;
    this.outcome = undefined;
    this.start.clear();
  }

  /** Returns whether there is a solution. */
  solve(): boolean {
    if (this.isCleared) {
      this.outcome = EMPTY_OUTCOME;
      return true;
    }
    const { model, parameters } = this;
    this.willSolve(this);
    const startedAt = performance.now();
    const { epsilon, options, rowSlack } = parameters;
    const timeLimit = Math.min(parameters.timeLimit, this.request.timeLimit ?? Infinity);
    const settings = { epsilon, options, rowSlack, timeLimit, start: this.takeStart() };
    this.outcome = solveProgram(model.evaluation.program, settings, this.host.solve);
    this.solveSeconds = (performance.now() - startedAt) / 1000;
    this.hasSolved(model.evaluation.program, this.outcome);
    const warning = warningFor(this.outcome);
    if (warning) this.host.warn(warning);
    model.adopt(this.outcome.solution);
    return this.outcome.solution !== undefined;
  }

  /** Writes the model as an LP or MPS file. */
  export(path: string): void {
    const { program } = this.model.evaluation;
    const { model } = linearise(program, { epsilon: this.parameters.epsilon });
    exportModel(path, named(program, model), (message) => this.host.warn(message));
    if (program.goals.length > 1) this.host.warn(`${path} holds only the first of the model's objectives`);
  }

  private adoptFlags(): void {
    const { gap, seed, timeLimit } = this.request;
    if (gap !== undefined) this.parameters.set('epgap', gap);
    if (seed !== undefined) this.parameters.set('randomseed', seed);
    if (timeLimit !== undefined) this.parameters.reset('tilim');
  }

  private takeStart(): StartValues | undefined {
    if (this.start.size === 0) return undefined;
    const start = { indices: Int32Array.from(this.start.keys()), values: Float64Array.from(this.start.values()) };
    this.start.clear();
    return start;
  }
}
