import { dirname } from 'node:path';
import { checkOutput } from '../../../base/files/output-files.js';
import { DataFile } from '../../data/sources.js';
import { variableNamesOf } from '../../program/named.js';
import type { Program } from '../../program/program.js';
import type { ProgramOutcome } from '../../program/solve.js';
import { isSettingsFile } from '../../project/settings.js';
import { ModelDefinition } from '../../runtime/definition.js';
import type { Host, NamedOutcome, RunRequest } from '../../runtime/host.js';
import { ScriptSolver } from '../../runtime/script-solver.js';
import { Fault } from '../../source/fault.js';
import { Files } from '../../source/files.js';
import type { Sandbox } from '../sandbox.js';
import { OpenFiles } from './file-objects.js';
import { GlobalObject } from './global-object.js';
import { ModelObject } from './model-object.js';

/** What the models and scripts of one run share. */
export class Workspace {
  /** Gives each warning once. */
  readonly host: Host;
  readonly files: Files;
  readonly openFiles = new OpenFiles();
  /** Whose script is running. */
  current?: ModelObject;
  private last?: { readonly program: Program; readonly outcome: ProgramOutcome };
  private isExported = false;

  constructor(
    readonly request: RunRequest,
    host: Host,
    readonly sandbox: Sandbox,
  ) {
    const given = new Set<string>();
    const warn = (message: string): void => {
      if (!given.has(message)) host.warn(message);
      given.add(message);
    };
    this.host = { ...host, warn };
    this.files = new Files([dirname(request.files[0]), '.', ...request.writableFolders], warn);
    sandbox.defineGlobals(new GlobalObject(this));
  }

  /** The folder that a script's file names start from. */
  get folder(): string {
    return this.current?.model.definition.folder ?? '.';
  }

  get lastSolve(): NamedOutcome | undefined {
    if (!this.last) return undefined;
    const { program, outcome } = this.last;
    const variableNames = this.request.namesValues ? variableNamesOf(program) : [];
    // A doubt names a place in a source, which cannot cross threads.
    return {
      outcome: { ...outcome, doubt: undefined },
      variableNames,
      rowCount: program.rows.length,
      isMaximum: program.isMaximum,
    };
  }

  newEngine(): ScriptSolver {
    return new ScriptSolver(
      this.host,
      this.request,
      (engine) => this.exportOnce(engine),
      (program, outcome) => {
        this.last = { program, outcome };
      },
    );
  }

  newModel(definition: ModelDefinition, engine: ScriptSolver): ModelObject {
    return new ModelObject(this, definition, engine);
  }

  /** A model with a solver of its own, from its path and those of its data files and settings. */
  open([path, ...others]: readonly string[]): ModelObject {
    const { files } = this;
    if (isSettingsFile(path)) throw new Fault(`${path}: name the model first, and then its settings`);
    const object = this.newModel(new ModelDefinition(files.read(path), files), this.newEngine());
    for (const other of others) {
      if (isSettingsFile(other)) object.engine.adoptSettings(files.read(other));
      else object.model.data.add(new DataFile(files.read(other), files));
    }
    return object;
  }

  close(): void {
    this.openFiles.closeAll();
  }

  private exportOnce(engine: ScriptSolver): void {
    const path = this.request.exportPath;
    if (path === undefined) return;
    if (this.isExported) this.host.warn(`${path} holds the first model that was solved, and not the later ones`);
    else {
      // The command has looked at what the file holds, but did not know which files the model would read.
      checkOutput(path, { inputs: this.files.identities, force: true });
      engine.export(path);
    }
    this.isExported = true;
  }
}
