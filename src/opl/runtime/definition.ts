import { dirname } from 'node:path';
import type { Source } from '../../base/text/source.js';
import { type Translation, translate } from '../script/translate.js';
import { errorAt, reportedAt } from '../source/fault.js';
import type { Files } from '../source/files.js';
import { parseModel } from '../syntax/model-parser.js';
import type { Script, Statement } from '../syntax/tree.js';

const MAX_INCLUDE_DEPTH = 16;

/** A model's text, parsed, with no data. Its scripts are parsed too, so that no slip in one waits for a long solve. */
export class ModelDefinition {
  readonly statements: readonly Statement[];
  readonly scripts = new Map<Script, Translation>();
  readonly main?: Script;

  constructor(
    readonly source: Source,
    private readonly files: Files,
  ) {
    this.statements = this.parse(source, 0);
    for (const statement of this.statements) {
      if (statement.kind !== 'main' && statement.kind !== 'execute') continue;
      this.scripts.set(statement, translate(statement.code, statement.at));
      if (statement.kind === 'execute') continue;
      if (this.main) throw errorAt(statement.at, 'a model may have only one main block');
      this.main = statement;
    }
  }

  /** Its files are named from here. */
  get folder(): string {
    return dirname(this.source.name);
  }

  private parse(source: Source, depth: number): Statement[] {
    return parseModel(source, (name, at) => {
      if (depth >= MAX_INCLUDE_DEPTH) throw errorAt(at, `files include each other more than ${MAX_INCLUDE_DEPTH} deep`);
      const included = reportedAt(at, () => this.files.read(this.files.find(name, dirname(source.name))))();
      return this.parse(included, depth + 1);
    });
  }
}
