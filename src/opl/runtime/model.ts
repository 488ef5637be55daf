import { ConstraintCompiler } from '../compile/constraints.js';
import { DeclarationCompiler } from '../compile/declarations.js';
import type { Element } from '../compile/element.js';
import { Evaluation } from '../compile/evaluation.js';
import { compileExpression } from '../compile/expressions.js';
import { compileGoals } from '../compile/objective.js';
import { Scope } from '../compile/scope.js';
import { ExternalData } from '../data/external-data.js';
import type { Solution } from '../program/solve.js';
import type { Translation } from '../script/translate.js';
import { errorAt, Fault, reportedAt } from '../source/fault.js';
import type { Script, Statement } from '../syntax/tree.js';
import type { ModelDefinition } from './definition.js';

type Step = () => void;

export interface ModelServices {
  warn(message: string): void;
  execute(script: Script): void;
  /** Returns the block's result. */
  executeInData(block: Translation): number;
}

/** A definition with its data: what OPL calls an `IloOplModel`. */
export class OplModel {
  readonly evaluation: Evaluation;
  readonly scope: Scope;
  readonly data: ExternalData;
  readonly elements = new Map<string, Element>();
  isGenerated = false;
  /** What comes before a `main` and before any objective or constraint; up to the last of those; and after it. */
  private readonly steps: Record<'prepare' | 'generate' | 'postProcess', Step[]> = {
    prepare: [],
    generate: [],
    postProcess: [],
  };
  private readonly resultElements: Element[] = [];
  private hasObjective = false;

  constructor(
    readonly definition: ModelDefinition,
    private readonly services: ModelServices,
  ) {
    const { statements, source } = definition;
    const declarations = statements.filter((statement) => statement.kind === 'declaration');
    this.evaluation = new Evaluation({ source, offset: 0 }, services.warn);
    this.scope = new Scope(this.evaluation, compileExpression);
    this.data = new ExternalData(declarations, services.warn, (name) => this.elements.get(name)?.value);

    const compiler = new DeclarationCompiler(this.scope, (...request) => this.data.valueOf(...request));
    const last = statements.findLastIndex(({ kind }) => kind === 'objective' || kind === 'constraints');
    const first = statements.findIndex(({ kind }) => kind === 'main' || kind === 'objective' || kind === 'constraints');
    for (const [rank, statement] of statements.entries()) {
      const isResult = last >= 0 && rank > last;
      const step = this.compile(statement, compiler, isResult);
      if (step) this.steps[isResult ? 'postProcess' : rank < first ? 'prepare' : 'generate'].push(step);
    }
    this.scope.refuseUndefinedNames();
  }

  /** Runs each `prepare` and `invoke` of the data files once, before anything else uses their values. */
  runDataScripts(): void {
    for (const { block, name } of this.data.takeScripts()) {
      if (this.services.executeInData(block) < 0 && name !== undefined) {
        throw errorAt(block.placeOf(0), `this function returned false for ${name}`);
      }
    }
  }

  /** Runs the preprocessing that stands before `main`, unless `main` has yet to give the model its data. */
  prepare(): void {
    this.runDataScripts();
    if (this.data.isComplete) for (const step of this.steps.prepare.splice(0)) step();
  }

  /** Reads the data, runs the preprocessing, and makes the program. A second call does nothing. */
  generate(): void {
    if (this.isGenerated) return;
    this.isGenerated = true;
    this.runDataScripts();
    for (const name of this.data.names()) this.elements.get(name)?.value;
    for (const step of [...this.steps.prepare.splice(0), ...this.steps.generate]) step();
    this.data.checkWrites();
    for (const element of this.elements.values()) if (element.declaration.role === 'dvar') element.value;
  }

  /** Undefined if a solve found none. */
  adopt(solution: Solution | undefined): void {
    this.evaluation.solution = solution;
    for (const element of this.resultElements) element.forget();
  }

  postProcess(): void {
    if (!this.isGenerated) throw new Fault('postProcess needs a model that has been generated');
    for (const step of this.steps.postProcess) step();
    this.data.publish();
  }

  private compile(statement: Statement, compiler: DeclarationCompiler, isResult: boolean): Step | undefined {
    const { scope, evaluation } = this;
    switch (statement.kind) {
      case 'main':
        return undefined;
      case 'execute':
        return () => this.services.execute(statement);
      case 'tuple':
        compiler.declareTuple(statement);
        return undefined;
      case 'declaration': {
        if (statement.type.kind === 'constraint') {
          scope.label(statement.name);
          return undefined;
        }
        const element = compiler.declare(statement, isResult ? 'solution' : 'data');
        this.elements.set(statement.name, element);
        if (isResult && statement.role === 'data' && statement.initial !== '...') this.resultElements.push(element);
        return undefined;
      }
      case 'assert':
        return new ConstraintCompiler(scope, 'assert').compile(statement.body);
      case 'constraints': {
        const addRows = new ConstraintCompiler(scope, 'constraints').compile(statement.body);
        return () => evaluation.inMode('model', addRows);
      }
      case 'objective':
        return this.compileObjective(statement);
    }
  }

  private compileObjective({ at, sense, expression }: Statement & { kind: 'objective' }): Step {
    if (this.hasObjective) throw errorAt(at, 'a model may have only one objective');
    this.hasObjective = true;
    const { evaluation } = this;
    const goals = compileGoals(expression, this.scope);
    return reportedAt(at, () => {
      evaluation.builder.at = at;
      evaluation.program.goals = evaluation.inMode('model', goals);
      evaluation.program.isMaximum = sense === 'maximize';
    });
  }
}
