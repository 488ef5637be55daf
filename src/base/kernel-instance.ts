import { readFileSync } from 'node:fs';
import { kernelPages, withLimitNamed } from './threads/address-space.js';
import { builtFile } from './threads/workers.js';

export type KernelTable = Float64Array | Float32Array | Int32Array;

/** What a kernel starts from. It is plain data, so it can cross threads. Each name is one that the kernel declares. */
export interface KernelData {
  readonly sizes: Readonly<Record<string, number>>;
  readonly tables: Readonly<Record<string, KernelTable>>;
}

type KernelName = 'search' | 'bound' | 'branch-and-cut';

const compiled = new Map<KernelName, WebAssembly.Module>();

/** A kernel with a memory of its own, which goes when this does. */
export class KernelInstance<Calls> {
  readonly calls: Calls;
  private readonly memory = new WebAssembly.Memory({ initial: 1, maximum: kernelPages() });
  private readonly exports: WebAssembly.Exports;

  constructor(name: KernelName, { sizes, tables }: KernelData) {
    const module = compiled.get(name) ?? new WebAssembly.Module(readFileSync(builtFile(`${name}.wasm`)));
    compiled.set(name, module);
    const abort = (): never => {
      throw new Error(withLimitNamed(`the ${name} has run out of memory`));
    };
    // The kernel imports each size from the file that declares it.
    const imports = Object.fromEntries(WebAssembly.Module.imports(module).map((entry) => [entry.module, sizes]));
    this.exports = new WebAssembly.Instance(module, { ...imports, env: { memory: this.memory, abort } }).exports;
    this.calls = this.exports as Calls;
    for (const [table, values] of Object.entries(tables)) this.write(table, values);
  }

  write(name: string, values: KernelTable): void {
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    new Uint8Array(this.memory.buffer).set(bytes, this.addressOf(name));
  }

  reals(name: string, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, this.addressOf(name), length).slice();
  }

  integers(name: string, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, this.addressOf(name), length).slice();
  }

  private addressOf(name: string): number {
    return (this.exports[name] as WebAssembly.Global).value >>> 0;
  }
}
