import { readFileSync } from 'node:fs';
import { kernelPages, withLimitNamed } from '../../../base/threads/address-space.js';
import { builtFile } from '../../../base/threads/workers.js';
import type { Address, KernelExports } from './exports.js';
import { TooManyPieces } from './too-many-pieces.js';

/** In pages of 64 KiB. */
const FIRST_PAGES = 32;
/** A WebAssembly memory never shrinks, so one that has grown past this is given up once nothing uses it. */
const MOST_IDLE_BYTES = 2 ** 28;

let compiled: WebAssembly.Module | undefined;
let current: Kernel | undefined;

/** The engine's inner loops, which are compiled to WebAssembly. A thread has one kernel for all its searches. */
export class Kernel {
  readonly exports: KernelExports;
  private readonly memory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: kernelPages() });
  /** Frees the object of an owner that was dropped in the middle of its work. */
  private readonly orphans = new FinalizationRegistry<Address>((object) => this.unpin(object));
  private ownerCount = 0;

  static get(): Kernel {
    current ??= new Kernel();
    return current;
  }

  private constructor() {
    compiled ??= new WebAssembly.Module(readFileSync(builtFile('kernel.wasm')));
    const failWith = (error: () => Error) => (): never => {
      throw error();
    };
    const instance = new WebAssembly.Instance(compiled, {
      env: { memory: this.memory, abort: failWith(outOfMemory) },
      host: {
        tooManyPieces: failWith(() => new TooManyPieces()),
        outOfColumns: failWith(() => new Error('the master ran out of room for columns')),
      },
    });
    this.exports = instance.exports as unknown as KernelExports;
  }

  /** Keeps the object that `make` returns until its owner is released. Every other object may go at any release. */
  keep(owner: object, make: () => Address): Address {
    try {
      const object = this.exports.__pin(make());
      this.orphans.register(owner, object, owner);
      this.ownerCount++;
      return object;
    } catch (error) {
      // The allocator's only sign that the memory cannot grow is a trap.
      throw error instanceof WebAssembly.RuntimeError ? outOfMemory() : error;
    }
  }

  release(owner: object, object: Address): void {
    if (this.orphans.unregister(owner)) this.unpin(object);
  }

  /** A view lasts only until the next call into the kernel, since that may move the memory. */
  reals(array: Address, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, array >>> 0, length);
  }

  bytes(array: Address, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, array >>> 0, length);
  }

  /** Makes a copy in the kernel. */
  upload(array: Float64Array | Int32Array | Uint8Array): Address {
    const { newReals, newIntegers, newBytes } = this.exports;
    const allocate = array instanceof Float64Array ? newReals : array instanceof Int32Array ? newIntegers : newBytes;
    const copy = allocate(array.length);
    if (array instanceof Float64Array) this.reals(copy, array.length).set(array);
    else if (array instanceof Uint8Array) this.bytes(copy, array.length).set(array);
    else new Int32Array(this.memory.buffer, copy >>> 0, array.length).set(array);
    return copy;
  }

  private unpin(object: Address): void {
    this.exports.__unpin(object);
    this.exports.__collect();
    if (--this.ownerCount === 0 && current === this && this.memory.buffer.byteLength > MOST_IDLE_BYTES)
      current = undefined;
  }
}

function outOfMemory(): Error {
  return new Error(withLimitNamed('the engine has run out of memory'));
}
