// What a script builds a model from: its text, and its data.

import { basename, extname } from 'node:path';
import type { Source } from '../../../base/text/source.js';
import type { Evaluation } from '../../compile/evaluation.js';
import type { DataSource } from '../../data/sources.js';
import type { ModelDefinition } from '../../runtime/definition.js';
import type { OplModel } from '../../runtime/model.js';
import { Fault } from '../../source/fault.js';
import { OplArray, StoredCells } from '../../values/array.js';
import { displayed } from '../../values/display.js';
import type { Value } from '../../values/value.js';
import { type Methods, type Scripted, ScriptObject } from '../script-object.js';
import { exposed, imported, snapshot } from './value-objects.js';

export class ModelSourceObject extends ScriptObject {
  readonly type = 'IloOplModelSource';

  constructor(readonly source: Source) {
    super();
  }

  override get(name: string): Scripted | undefined {
    return name === 'name' ? this.source.name : undefined;
  }
}

export class DefinitionObject extends ScriptObject {
  readonly type = 'IloOplModelDefinition';

  constructor(readonly definition: ModelDefinition) {
    super();
  }

  override get(name: string): Scripted | undefined {
    const { source } = this.definition;
    if (name === 'modelSource') return new ModelSourceObject(source);
    return name === 'name' ? basename(source.name, extname(source.name)) : undefined;
  }

  override methods(): Methods {
    return { hasMain: () => Boolean(this.definition.main), isUsingCplex: () => true, isUsingCP: () => false };
  }
}

export class DataSourceObject extends ScriptObject {
  readonly type: string = 'IloOplDataSource';
  override readonly isHeavy = true;

  constructor(
    readonly source: DataSource,
    private readonly name: string = '',
  ) {
    super();
  }

  override get(name: string): Scripted | undefined {
    return name === 'name' ? this.name : undefined;
  }
}

/** `IloOplDataElements`: data that a script can change. A model copies it when it is generated. */
export class DataElementsObject extends DataSourceObject {
  override readonly type = 'IloOplDataElements';

  constructor(
    private readonly evaluation: Evaluation,
    private readonly values: Map<string, Value> = new Map(),
  ) {
    super({ data: () => [...values].map(([name, value]) => ({ name, value: () => value })) });
  }

  /** Shares its arrays and sets with the model, as in OPL. */
  static of({ data, elements, evaluation }: OplModel): DataElementsObject {
    const given = new Set(data.names());
    const values = [...elements].filter(([name]) => given.has(name)).map(([name, { value }]) => [name, value] as const);
    return new DataElementsObject(evaluation, new Map(values));
  }

  override get(name: string): Scripted | undefined {
    const value = this.values.get(name);
    return value === undefined ? undefined : exposed(value, this.evaluation);
  }

  override set(name: string, given: Scripted): void {
    const value = imported(given);
    this.values.set(name, value instanceof OplArray && !(value.cells instanceof StoredCells) ? snapshot(value) : value);
  }

  override members(from: number): Scripted[] {
    return [...this.values.keys()].slice(from);
  }

  override text(): string {
    return [...this.values].map(([name, value]) => `${name} = ${displayed(value)};\n`).join('');
  }

  override lacks(name: string): Fault {
    return new Fault(`this data has no ${name}: it holds only what a script has set, or a model declares with "= ..."`);
  }
}
