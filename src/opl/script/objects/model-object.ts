import type { Element } from '../../compile/element.js';
import type { ModelDefinition } from '../../runtime/definition.js';
import { OplModel } from '../../runtime/model.js';
import type { ScriptSolver } from '../../runtime/script-solver.js';
import { dataText, solutionText } from '../../runtime/solution-text.js';
import { Fault, refuse } from '../../source/fault.js';
import type { Script } from '../../syntax/tree.js';
import { instanceFrom, type Methods, pathFrom, type Scripted, ScriptObject } from '../script-object.js';
import type { Translation } from '../translate.js';
import { CplexObject, IgnoredSettings } from './cplex-object.js';
import { ObjectiveObject } from './decision-objects.js';
import { DataElementsObject, DataSourceObject, DefinitionObject } from './source-objects.js';
import { exposed, importedAs } from './value-objects.js';
import type { Workspace } from './workspace.js';

/** `IloOplModel`: a model and its solver. */
export class ModelObject extends ScriptObject {
  readonly type = 'IloOplModel';
  override readonly isHeavy = true;
  override readonly keeps = 'names';
  readonly model: OplModel;
  readonly cplex: CplexObject;
  private dataElements?: DataElementsObject;

  constructor(
    private readonly workspace: Workspace,
    definition: ModelDefinition,
    readonly engine: ScriptSolver,
  ) {
    super();
    this.cplex = new CplexObject(engine, workspace);
    this.model = new OplModel(definition, {
      warn: workspace.host.warn,
      execute: (script) => this.runScript(script),
      executeInData: (block) => this.run(block, true),
    });
  }

  generate(): void {
    this.engine.load(this.model);
    this.model.generate();
  }

  runMain(): number {
    const { main } = this.model.definition;
    if (!main) throw new Fault('this model has no main block');
    this.model.prepare();
    return this.runScript(main);
  }

  /** Runs code with the model's names in scope. */
  run(block: Translation, seesElements: boolean): number {
    const { workspace } = this;
    const outer = workspace.current;
    workspace.current = this;
    try {
      return workspace.sandbox.run(block, new NamesObject(this, seesElements));
    } finally {
      workspace.current = outer;
    }
  }

  override get(name: string): Scripted | undefined {
    const { model } = this;
    const global = model.scope.globals.get(name);
    if (global || name === 'dataElements') model.runDataScripts();
    if (global) return exposed(global.value, model.evaluation);
    switch (name) {
      case 'cplex':
        return this.cplex;
      case 'modelDefinition':
        return new DefinitionObject(model.definition);
      case 'dataElements':
        this.dataElements ??= DataElementsObject.of(model);
        return this.dataElements;
      case 'settings':
        return new IgnoredSettings('settings', this.workspace);
      default:
        return name === 'name' ? new DefinitionObject(model.definition).get('name') : undefined;
    }
  }

  override set(name: string, value: Scripted): void {
    const element = this.model.elements.get(name);
    if (!element) throw this.lacks(name);
    this.model.runDataScripts();
    element.assign(importedAs(element.type, value));
  }

  override methods(): Methods {
    const { model, workspace } = this;
    const { program } = model.evaluation;
    const printed = (isWanted: (initial: Element['declaration']['initial']) => boolean): string =>
      dataText(
        [...model.elements.values()].filter(
          ({ declaration: { role, initial } }) => role === 'data' && isWanted(initial),
        ),
      );
    const relax = (isRelaxed: boolean): void => {
      program.isRelaxed = isRelaxed;
    };
    return {
      addDataSource: (source) => {
        if (model.isGenerated)
          throw new Fault('data must be added before generate(); make a new IloOplModel for new data');
        model.data.add(instanceFrom(source, DataSourceObject, 'an IloOplDataSource or IloOplDataElements').source);
      },
      generate: () => this.generate(),
      isGenerated: () => model.isGenerated,
      postProcess: () => model.postProcess(),
      main: () => this.runMain(),
      convertAllIntVars: () => relax(true),
      unconvertAllIntVars: () => relax(false),
      getObjective: () => new ObjectiveObject(model.evaluation),
      printSolution: () => solutionText(model, this.engine),
      printExternalData: () => printed((initial) => initial === '...'),
      printInternalData: () => printed((initial) => initial !== '...'),
      printCalculatedData: () => printed((initial) => initial !== '...'),
      printConflict: () => refuse('printConflict, which needs the conflict refiner of CPLEX,'),
      printRelaxation: () => refuse('printRelaxation, which needs the relaxations of CPLEX,'),
      resolvePath: (name) => workspace.files.find(pathFrom(name), model.definition.folder),
    };
  }

  override members(from: number): Scripted[] {
    return [...this.model.scope.globals.keys()].slice(from);
  }

  override lacks(name: string): Fault {
    return new Fault(
      `${this.model.definition.source.name} declares no ${name}, and IloOplModel.${name} is not supported`,
    );
  }

  private runScript(script: Script): number {
    return this.run(this.model.definition.scripts.get(script) as Translation, script.kind === 'execute');
  }
}

/** The names that a block can use as they are. In `main`, a model's own need `thisOplModel.` before them. */
class NamesObject extends ScriptObject {
  readonly type = 'scope';
  override readonly keeps = 'names';

  constructor(
    private readonly owner: ModelObject,
    private readonly seesElements: boolean,
  ) {
    super();
  }

  override get(name: string): Scripted | undefined {
    return name === 'thisOplModel' ? this.owner : this.owner.get(name);
  }

  override set(name: string, value: Scripted): void {
    this.owner.set(name, value);
  }

  override members(from: number): Scripted[] {
    return ['thisOplModel', 'cplex', 'settings', ...(this.seesElements ? this.owner.members(0) : [])].slice(from);
  }
}
