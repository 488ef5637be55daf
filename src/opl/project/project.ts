import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { Fault } from '../source/fault.js';
import { Files } from '../source/files.js';
import { elementsOf, type XmlElement } from './elements.js';

const PROJECT_FILE = '.oplproject';

/** The files for `lotsize run -p project [configuration]`. */
export function configurationFiles(
  project: string,
  names: readonly string[],
  warn: (message: string) => void,
): string[] {
  try {
    if (names.length > 1)
      throw new Fault('-p takes a project and at most one run configuration; put a name with blanks in quotes');
    return new Project(project, new Files([], warn)).filesOf(names[0]);
  } catch (error) {
    throw error instanceof Fault ? new InputError(printable(error.message)) : error;
  }
}

/** A project of the IDE. Each of its run configurations names a model, with any data files and settings. */
export class Project {
  private readonly path: string;
  private readonly elements: readonly XmlElement[];

  /** Takes the project's folder, or the file in it. */
  constructor(
    given: string,
    private readonly files: Files,
  ) {
    this.path = basename(given) === PROJECT_FILE ? given : join(given, PROJECT_FILE);
    if (!existsSync(this.path))
      throw new Fault(`${given}: this is not the folder of a project: it has no ${PROJECT_FILE}`);
    this.elements = elementsOf(files.read(this.path), 'project');
  }

  get folder(): string {
    return dirname(this.path);
  }

  /** The paths that a run configuration names, with the model first. With no name, those of the default one. */
  filesOf(name?: string): string[] {
    const configuration = this.configuration(name);
    const references = this.elements.filter((element) => element.name === 'ref' && element.parent === configuration);
    const isModel = ({ attributes }: XmlElement): boolean => attributes.type === 'model';
    const models = references.filter(isModel);
    if (models.length !== 1) {
      const { name } = configuration.attributes;
      throw new Fault(`${this.path}: the run configuration "${name}" must have one model, and has ${models.length}`);
    }
    return [...models, ...references.filter((reference) => !isModel(reference))].map(({ attributes }) => {
      if (!attributes.name) throw new Fault(`${this.path}: a <ref> has no name`);
      return this.files.find(attributes.name, this.folder);
    });
  }

  private configuration(wanted?: string): XmlElement {
    const all = this.elements.filter(({ name }) => name === 'config');
    if (all.length === 0) throw new Fault(`${this.path}: the project has no run configuration`);
    const found = all.find(({ attributes }) =>
      wanted === undefined ? attributes.default === 'true' || all.length === 1 : attributes.name === wanted,
    );
    if (found) return found;
    const cause =
      wanted === undefined ? 'no run configuration is the default' : `there is no run configuration "${wanted}"`;
    const names = all.map(({ attributes }) => `"${attributes.name}"`).join(', ');
    throw new Fault(`${this.path}: ${cause}. Name one of these: ${names}`);
  }
}
