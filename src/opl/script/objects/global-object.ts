// The functions and classes that every script can name. Together with a model's own names, they are its whole reach.

import type { Source } from '../../../base/text/source.js';
import type { Evaluation } from '../../compile/evaluation.js';
import { checkArity, FUNCTIONS } from '../../compile/functions.js';
import { OPERATORS } from '../../compile/operators.js';
import { DataFile } from '../../data/sources.js';
import { Project } from '../../project/project.js';
import { ModelDefinition } from '../../runtime/definition.js';
import type { ScriptSolver } from '../../runtime/script-solver.js';
import { Fault, refuse } from '../../source/fault.js';
import { MAXINT } from '../../source/token-reader.js';
import { instanceFrom, type Methods, pathFrom, type Scripted, ScriptObject, scriptText } from '../script-object.js';
import { translate } from '../translate.js';
import { CplexObject } from './cplex-object.js';
import { FileObject, InputFileObject, OutputFileObject, OutputStringObject, writingMethods } from './file-objects.js';
import type { ModelObject } from './model-object.js';
import { ProjectObject, RunConfigurationObject } from './project-objects.js';
import { DataElementsObject, DataSourceObject, DefinitionObject, ModelSourceObject } from './source-objects.js';
import { BasisObject, VectorsObject } from './start-objects.js';
import { exposed, imported } from './value-objects.js';
import type { Workspace } from './workspace.js';

const REFUSED: Readonly<Record<string, string>> = {
  IloOplExec: 'which starts another program,',
  IloOplCallJava: 'which calls Java,',
  IloOplImportJava: 'which loads Java,',
  IloOplGetEnv: 'which reads the environment,',
  IloCP: 'which is CP Optimizer,',
};
const CONSTANTS: Readonly<Record<string, number>> = { maxint: MAXINT, infinity: Infinity };

export class GlobalObject extends ScriptObject {
  readonly type = 'global';
  // A script that it includes makes the prelude forget by itself.
  override readonly isInert = true;
  private readonly functions: Methods;

  constructor(private readonly workspace: Workspace) {
    super();
    const refusals = Object.entries(REFUSED).map(([name, why]) => [name, () => refuse(`${name}, ${why}`)]);
    this.functions = {
      ...writingMethods(workspace.host.write),
      ...this.modelClasses(),
      ...this.fileClasses(),
      ...Object.fromEntries(refusals),
      includeScript: (name) => {
        const source = this.read(name);
        this.running().run(translate(source.text, { source, offset: 0 }), true);
      },
      fail: (...words) => {
        throw new Fault(['the script called fail()', ...words.map((word) => scriptText(word))].join(': '));
      },
    };
  }

  override get(name: string): Scripted | undefined {
    if (name === 'Opl') return new OplObject(() => this.running().model.evaluation);
    return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : undefined;
  }

  override methods(): Methods {
    return this.functions;
  }

  override members(from: number): Scripted[] {
    return ['Opl', ...Object.keys(CONSTANTS), ...Object.keys(this.functions)].slice(from);
  }

  private modelClasses(): Methods {
    const { workspace } = this;
    const definitionOf = (source: Source): ModelDefinition => new ModelDefinition(source, workspace.files);
    return {
      IloCplex: () => new CplexObject(workspace.newEngine(), workspace),
      IloOplModelSource: (name) => new ModelSourceObject(this.read(name)),
      IloOplModelDefinition: (source) =>
        new DefinitionObject(definitionOf(instanceFrom(source, ModelSourceObject, 'an IloOplModelSource').source)),
      IloOplModel: (definition, cplex) =>
        workspace.newModel(
          instanceFrom(definition, DefinitionObject, 'an IloOplModelDefinition').definition,
          cplex === undefined ? this.running().engine : engineOf(cplex),
        ),
      IloOplDataSource: (name) => new DataSourceObject(new DataFile(this.read(name), workspace.files), pathFrom(name)),
      IloOplDataElements: () => new DataElementsObject(this.running().model.evaluation),
      IloOplRunConfiguration: (name, ...data) =>
        new RunConfigurationObject(workspace.open([name, ...data.flat()].map((file) => this.find(file)))),
      IloOplProject: (name) => new ProjectObject(new Project(this.find(name), workspace.files), workspace),
      IloOplCplexVectors: () => new VectorsObject(engineOf),
      IloOplCplexBasis: () => new BasisObject(workspace.host.warn),
    };
  }

  private fileClasses(): Methods {
    const { workspace } = this;
    const opened = (file: InputFileObject | OutputFileObject, name?: Scripted, appends?: Scripted): Scripted =>
      name === undefined ? file : file.open(name, appends);
    return {
      IloOplFile: (name) => new FileObject(workspace).open(name),
      IloOplInputFile: (name) => opened(new InputFileObject(workspace), name),
      IloOplOutputFile: (name, appends) => opened(new OutputFileObject(workspace), name, appends),
      IloOplOutputString: () => new OutputStringObject(),
    };
  }

  private read(name: Scripted): Source {
    return this.workspace.files.read(this.find(name));
  }

  private find(name: Scripted): string {
    return this.workspace.files.find(pathFrom(name), this.workspace.folder);
  }

  private running(): ModelObject {
    return this.workspace.current as ModelObject;
  }
}

function engineOf(cplex: Scripted): ScriptSolver {
  return instanceFrom(cplex, CplexObject, 'an IloCplex').engine;
}

/** `Opl`: the functions of the modelling language. */
class OplObject extends ScriptObject {
  readonly type = 'Opl';
  override readonly isInert = true;
  private readonly functions: Methods;

  constructor(evaluation: () => Evaluation) {
    super();
    const functions = [...FUNCTIONS].map(([name, builtIn]) => [
      name,
      (...values: Scripted[]): Scripted => {
        checkArity(name, builtIn, values.length);
        return exposed(builtIn.call(values.map(imported), evaluation()), evaluation());
      },
    ]);
    const operators = (['union', 'inter', 'diff', 'symdiff'] as const).map((name) => [
      `operator${name.toUpperCase()}`,
      (left: Scripted, right: Scripted): Scripted =>
        exposed(OPERATORS[name](imported(left), imported(right), evaluation()), evaluation()),
    ]);
    this.functions = Object.fromEntries([...functions, ...operators]);
  }

  override methods(): Methods {
    return this.functions;
  }
}
