import quickJs from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { errorAt, Fault, type Place } from '../source/fault.js';
import { Bridge } from './bridge.js';
import { BLOCK_END, BLOCK_START, PRELUDE } from './prelude.js';
import type { ScriptObject } from './script-object.js';
import type { Translation } from './translate.js';

export const SCRIPT_MEMORY_MIB = 512;
const PAGES_PER_MIB = 16;
const STACK_BYTES = 256 * 1024;

/** Runs scripts in QuickJS, an interpreter in WebAssembly that has no files, network or processes of its own. */
export class Sandbox {
  private readonly bridge = new Bridge();
  private readonly prelude: QuickJSHandle;
  /** By the file name that QuickJS knows them by. */
  private readonly blocks = new Map<string, Translation>();
  private readonly compiled = new WeakMap<Translation, QuickJSHandle>();
  /** An error that has its place already, or is none of the script's making, on its way out through the script. */
  private passing?: { readonly error: unknown };

  static async create(): Promise<Sandbox> {
    // QuickJS's own limit does not count every allocation, so the memory itself has a maximum.
    const wasmMemory = new WebAssembly.Memory({
      initial: 16 * PAGES_PER_MIB,
      maximum: SCRIPT_MEMORY_MIB * PAGES_PER_MIB,
    });
    const variant = newVariant(quickJs as unknown as QuickJSSyncVariant, { wasmMemory });
    return new Sandbox((await newQuickJSWASMModuleFromVariant(variant)).newContext());
  }

  private constructor(private readonly context: QuickJSContext) {
    context.runtime.setMaxStackSize(STACK_BYTES);
    const host = context.newFunction('host', (request) => this.answer(context.getString(request)));
    const setUp = context.unwrapResult(context.evalCode(PRELUDE, 'prelude'));
    this.prelude = context.unwrapResult(context.callFunction(setUp, context.undefined, host));
  }

  /** Makes each member of the object a global name. */
  defineGlobals(globals: ScriptObject): void {
    const { context } = this;
    context.unwrapResult(
      context.callMethod(this.prelude, 'defineGlobals', [context.newString(this.bridge.encoded(globals))]),
    );
  }

  /** Runs a block with the members of `scope` as its names, and returns its numeric result, or 0. */
  run(block: Translation, scope: ScriptObject): number {
    const { context } = this;
    const result = context
      .newString(this.bridge.encoded(scope))
      .consume((names) => context.callMethod(this.prelude, 'run', [this.compile(block), names]));
    if (result.error) throw this.failure(result.error, block);
    if (this.passing) throw this.passing.error;
    return result.value.consume((value) => context.getNumber(value));
  }

  private compile(block: Translation): QuickJSHandle {
    const known = this.compiled.get(block);
    if (known) return known;
    const name = `block${this.blocks.size}`;
    this.blocks.set(name, block);
    const result = this.context.evalCode(BLOCK_START + block.code + BLOCK_END, name, { type: 'global' });
    if (result.error) throw this.failure(result.error, block);
    this.compiled.set(block, result.value);
    return result.value;
  }

  private answer(request: string): QuickJSHandle {
    const { context } = this;
    try {
      if (this.passing) throw this.passing.error;
      return context.newString(this.bridge.answer(request));
    } catch (error) {
      if (!(error instanceof Fault)) this.passing = { error };
      return context.newString(JSON.stringify({ fault: error instanceof Fault ? error.message : 'failed' }));
    }
  }

  private failure(handle: QuickJSHandle, block: Translation): unknown {
    if (this.passing) return this.passing.error;
    const thrown: unknown = handle.consume((error) => this.context.dump(error));
    const { message, stack } = Object(thrown) as { message?: unknown; stack?: unknown };
    // With no memory left, QuickJS cannot even make an error.
    const isOutOfMemory = !thrown || message === 'out of memory';
    const cause = isOutOfMemory
      ? `the script is over its limit of ${SCRIPT_MEMORY_MIB} MiB of memory`
      : String(message ?? thrown);
    return errorAt(this.placeOf(String(stack)) ?? block.placeOf(0), cause);
  }

  /** Of the innermost call that is in a user's block. */
  private placeOf(stack: string): Place | undefined {
    const [, name, line, column] = /(block\d+):(\d+):(\d+)/.exec(stack) ?? [];
    const block = this.blocks.get(name);
    if (!block) return undefined;
    const linesBefore = (BLOCK_START + block.code).split('\n').slice(0, Number(line) - 1);
    const lineStart = linesBefore.reduce((length, text) => length + text.length + 1, 0);
    return block.placeOf(lineStart + Number(column) - 1 - BLOCK_START.length);
  }
}
