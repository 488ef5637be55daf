import { isModelFile } from '../../../mip/files/model-file.js';
import type { Program } from '../../program/program.js';
import type { ProgramOutcome } from '../../program/solve.js';
import type { ScriptSolver } from '../../runtime/script-solver.js';
import { Fault, refuse, unsupported } from '../../source/fault.js';
import { instanceFrom, type Methods, numberFrom, pathFrom, type Scripted, ScriptObject } from '../script-object.js';
import { ConstraintObject, ObjectiveObject, VariableObject } from './decision-objects.js';
import { addStart } from './start-objects.js';
import type { Workspace } from './workspace.js';

/** CPLEX's codes: for a linear program, and for an integer one with and without a solution. */
const STATUS_CODES: Readonly<Record<ProgramOutcome['status'], readonly [number, number, number]>> = {
  optimal: [1, 101, 101],
  unbounded: [2, 118, 118],
  infeasible: [3, 103, 103],
  'time-limit': [11, 107, 108],
  'search-limit': [10, 105, 106],
  'solution-limit': [10, 104, 104],
  interrupted: [13, 113, 114],
  inexact: [6, 109, 110],
  failed: [6, 109, 110],
};
const OPTIMAL_WITHIN_TOLERANCE = 102;

/** `IloCplex`. */
export class CplexObject extends ScriptObject {
  readonly type = 'IloCplex';

  constructor(
    readonly engine: ScriptSolver,
    private readonly workspace: Workspace,
  ) {
    super();
  }

  override get(name: string): Scripted | undefined {
    if (name === 'status') return this.statusCodes().general;
    return name === 'params' ? new IgnoredSettings('cplex.params', this.workspace) : this.engine.parameters.get(name);
  }

  override set(name: string, value: Scripted): void {
    this.engine.parameters.set(name, typeof value === 'string' ? value : numberFrom(value));
  }

  override methods(): Methods {
    return { ...this.solvingMethods(), ...this.resultMethods(), ...this.editingMethods() };
  }

  private solvingMethods(): Methods {
    const { engine, workspace } = this;
    const inSeconds = (milliseconds: number): number => Math.round(milliseconds) / 1000;
    return {
      solve: () => engine.solve(),
      clearModel: () => engine.load(undefined),
      addMIPStart: (variables, values) => addStart(engine, variables, values),
      getCplexTime: () => inSeconds(performance.now() - engine.startedAt),
      getSolvedTime: () => inSeconds(1000 * engine.solveSeconds),
      setPriority: () => workspace.host.warn('cplex.setPriority has no counterpart in HiGHS, and is ignored'),
      setDirection: () => workspace.host.warn('cplex.setDirection has no counterpart in HiGHS, and is ignored'),
      populate: () => refuse('cplex.populate, which fills a pool of solutions,'),
      getVersion: () => 'lotsize on HiGHS',
      exportModel: (name) => {
        if (!isModelFile(pathFrom(name))) throw unsupported('a format other than .lp or .mps');
        engine.export(workspace.files.writable(pathFrom(name), workspace.folder));
      },
    };
  }

  private resultMethods(): Methods {
    const { engine } = this;
    const program = (): Program => engine.model.evaluation.program;
    const isBinary = (column: number): boolean => program().lower[column] === 0 && program().upper[column] === 1;
    // As in OPL, a variable that nothing uses is not passed to the solver.
    const countUsed = (counts: (column: number) => boolean): number =>
      program()
        .usedColumns()
        .reduce((count, isUsed, column) => (isUsed && counts(column) ? count + 1 : count), 0);
    const isWhole = (column: number): boolean => program().isWhole[column];
    return {
      getObjValue: () => engine.solution.objective,
      getBestObjValue: () => this.outcome().bound,
      getMIPRelativeGap: () => this.gap(),
      getCplexStatus: () => new StatusObject(this.statusCodes()),
      getStatus: () => this.statusCodes().general,
      getNnodes: () => this.outcome().nodes,
      getNiterations: () => this.outcome().iterations,
      getNcols: () => countUsed(() => true),
      getNrows: () => program().rows.length,
      getNNZs: () => program().rows.reduce((count, { expression }) => count + expression.columns.length, 0),
      getNbinVars: () => countUsed((column) => isWhole(column) && isBinary(column)),
      getNintVars: () => countUsed((column) => isWhole(column) && !isBinary(column)),
      isMIP: () => !program().isRelaxed && countUsed(isWhole) > 0,
      getValue: (variable) => numberFrom(variable),
      getDual: (constraint) => constraintFrom(constraint).get('dual'),
      getSlack: (constraint) => constraintFrom(constraint).get('slack'),
      getReducedCost: (variable) => boundedFrom(variable).get('reducedCost'),
    };
  }

  private editingMethods(): Methods {
    const objective = (): Methods => new ObjectiveObject(this.engine.model.evaluation).methods();
    return {
      getCoef: (constraint, variable) => constraintFrom(constraint).methods().getCoef(variable),
      setCoef: (constraint, variable, value) => constraintFrom(constraint).methods().setCoef(variable, value),
      getObjCoef: (variable) => objective().getCoef(variable),
      setObjCoef: (variable, value) => objective().setCoef(variable, value),
      getLb: (bounded) => boundedFrom(bounded).get('LB'),
      getUb: (bounded) => boundedFrom(bounded).get('UB'),
      setLb: (bounded, value) => boundedFrom(bounded).set('LB', value),
      setUb: (bounded, value) => boundedFrom(bounded).set('UB', value),
    };
  }

  private outcome(): ProgramOutcome {
    if (!this.engine.outcome) throw new Fault('nothing has been solved yet');
    return this.engine.outcome;
  }

  /** The relative gap, by the formula that CPLEX uses. */
  private gap(): number {
    const { objective } = this.engine.solution;
    return Math.abs(objective - this.outcome().bound) / (1e-10 + Math.abs(objective));
  }

  private statusCodes(): StatusCodes {
    if (!this.engine.outcome) return { general: 0, exact: 0 };
    const { status, isMip, solution } = this.engine.outcome;
    const [general, withSolution, without] = STATUS_CODES[status];
    if (!isMip) return { general, exact: general };
    if (status === 'optimal' && this.gap() > 0) return { general, exact: OPTIMAL_WITHIN_TOLERANCE };
    return { general, exact: solution ? withSolution : without };
  }
}

interface StatusCodes {
  readonly general: number;
  readonly exact: number;
}

/** Some scripts test an optimal integer program for 1, and others for 101 or 102. This equals either. */
class StatusObject extends ScriptObject {
  readonly type = 'number';

  constructor(private readonly codes: StatusCodes) {
    super();
  }

  override number(): number {
    return this.codes.exact;
  }

  override equals(other: Scripted): boolean {
    return other === this.codes.general || super.equals(other);
  }
}

/** Takes any setting, with a warning. */
export class IgnoredSettings extends ScriptObject {
  readonly type = 'IloOplSettings';

  constructor(
    private readonly name: string,
    private readonly workspace: Workspace,
  ) {
    super();
  }

  override set(name: string): void {
    // This one only allows `end()`, which is never needed here.
    if (name !== 'mainEndEnabled')
      this.workspace.host.warn(`${this.name}.${name} has no counterpart here, and is ignored`);
  }
}

function constraintFrom(value: Scripted): ConstraintObject {
  return instanceFrom(value, ConstraintObject, 'a labelled constraint');
}

function boundedFrom(value: Scripted): ScriptObject {
  return value instanceof VariableObject ? value : constraintFrom(value);
}
