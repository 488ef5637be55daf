import type { Project } from '../../project/project.js';
import { type Methods, type Scripted, ScriptObject, scriptText } from '../script-object.js';
import type { ModelObject } from './model-object.js';
import type { Workspace } from './workspace.js';

export class ProjectObject extends ScriptObject {
  readonly type = 'IloOplProject';

  constructor(
    private readonly project: Project,
    private readonly workspace: Workspace,
  ) {
    super();
  }

  override methods(): Methods {
    return {
      makeRunConfiguration: (name = null) => {
        const files = this.project.filesOf(name === null ? undefined : scriptText(name));
        return new RunConfigurationObject(this.workspace.open(files));
      },
    };
  }
}

export class RunConfigurationObject extends ScriptObject {
  readonly type = 'IloOplRunConfiguration';
  override readonly isHeavy = true;

  constructor(private readonly model: ModelObject) {
    super();
  }

  override get(name: string): Scripted | undefined {
    return name === 'oplModel' ? this.model : name === 'cplex' ? this.model.cplex : undefined;
  }
}
