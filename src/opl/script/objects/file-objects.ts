import { closeSync, existsSync, openSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { windowsNumber } from '../../../base/text/numbers.js';
import { Fault } from '../../source/fault.js';
import { onFile } from '../../source/files.js';
import { scriptNumber } from '../../values/display.js';
import { type Methods, pathFrom, type Scripted, ScriptObject, scriptText } from '../script-object.js';
import type { Workspace } from './workspace.js';

/** Scripts often leave files open, and a process may hold only so many. */
const MAX_OPEN_FILES = 64;

/** Writes at once, so that nothing is lost when a script fails or is stopped. */
export class OpenFiles {
  private readonly descriptors = new Map<string, number>();

  append(path: string, text: string): void {
    onFile(path, 'write', () => {
      if (this.descriptors.size >= MAX_OPEN_FILES) this.closeAll();
      const descriptor = this.descriptors.get(path) ?? openSync(path, 'a');
      this.descriptors.set(path, descriptor);
      writeFileSync(descriptor, text);
    });
  }

  closeAll(): void {
    for (const descriptor of this.descriptors.values()) closeSync(descriptor);
    this.descriptors.clear();
  }
}

export function writingMethods(write: (text: string) => void, format?: (value: number) => string): Methods {
  const joined = (values: readonly Scripted[]): string => values.map((value) => scriptText(value, format)).join('');
  return { write: (...values) => write(joined(values)), writeln: (...values) => write(`${joined(values)}\n`) };
}

/** A gap is written as in the paper's `saida.txt`. */
function fileNumber(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-4 ? windowsNumber(value) : scriptNumber(value);
}

/** `IloOplFile`: a file or a folder. */
export class FileObject extends ScriptObject {
  readonly type: string = 'IloOplFile';
  override readonly isInert = true;
  protected name = '';
  protected path = '';
  private entries: string[] = [];

  constructor(protected readonly workspace: Workspace) {
    super();
  }

  open(name: Scripted): this {
    this.name = pathFrom(name);
    this.path = this.workspace.files.find(this.name, this.workspace.folder);
    return this;
  }

  override get(name: string): Scripted | undefined {
    switch (name) {
      case 'name':
        return this.name;
      case 'absolutePath':
        return resolve(this.path);
      case 'separator':
        return sep;
      case 'isHidden':
        return /^\.(?!\.?$)/.test(basename(this.path));
      case 'exists':
        return existsSync(this.path);
      default:
        return name === 'isDirectory' ? existsSync(this.path) && statSync(this.path).isDirectory() : undefined;
    }
  }

  override methods(): Methods {
    return {
      getFirstFileName: () => {
        this.entries = onFile(this.path, 'read', () => readdirSync(this.path)).sort();
        return this.entries.shift();
      },
      getNextFileName: () => this.entries.shift(),
    };
  }
}

export class InputFileObject extends FileObject {
  override readonly type = 'IloOplInputFile';
  /** The lines not yet read, with the last one first. */
  private lines?: string[];

  override open(name: Scripted): this {
    super.open(name);
    // A script may ask whether the file exists before it reads.
    const text = existsSync(this.path) ? this.workspace.files.read(this.path).text : undefined;
    this.lines = text === '' ? [] : text?.split('\n').reverse();
    return this;
  }

  override get(name: string): Scripted | undefined {
    if (name === 'isOpen') return this.lines !== undefined;
    return name === 'eof' ? this.linesLeft().length === 0 : super.get(name);
  }

  override methods(): Methods {
    return {
      open: (name) => void this.open(name),
      readline: () => this.linesLeft().pop() ?? '',
      close: () => {
        this.lines = undefined;
      },
    };
  }

  private linesLeft(): string[] {
    if (!this.lines)
      throw new Fault(`${this.path}: cannot read: ${existsSync(this.path) ? 'it is closed' : 'no such file'}`);
    return this.lines;
  }
}

export class OutputFileObject extends FileObject {
  override readonly type = 'IloOplOutputFile';
  private isOpen = false;

  override open(name: Scripted, appends: Scripted = false): this {
    const { files, folder } = this.workspace;
    this.name = pathFrom(name);
    this.path = files.writable(this.name, folder);
    onFile(this.path, 'write', () => writeFileSync(this.path, '', { flag: appends ? 'a' : 'w' }));
    this.isOpen = true;
    return this;
  }

  override get(name: string): Scripted | undefined {
    return name === 'isOpen' ? this.isOpen : super.get(name);
  }

  override methods(): Methods {
    return {
      ...writingMethods((text) => this.write(text), fileNumber),
      open: (name, appends) => void this.open(name, appends),
      close: () => {
        this.isOpen = false;
      },
    };
  }

  private write(text: string): void {
    if (this.isOpen) this.workspace.openFiles.append(this.path, text);
    else this.workspace.host.warn(`${this.name || 'a file'} is not open, so what the script writes to it is lost`);
  }
}

/** `IloOplOutputString`. */
export class OutputStringObject extends ScriptObject {
  readonly type = 'IloOplOutputString';
  private written = '';

  override methods(): Methods {
    const write = (text: string): void => {
      this.written += text;
    };
    return { ...writingMethods(write), getString: () => this.written, close: () => null };
  }
}
