// Clusters limit a job's address space with `ulimit -v`. Node reserves far more of it than it uses.
import { existsSync, readFileSync } from 'node:fs';

const GIB = 2 ** 30;
const LIMITS_FILE = '/proc/self/limits';
const WASM_PAGE = 2 ** 16;
/** What Node reserves for itself, and for each thread. */
const [PROCESS_BYTES, THREAD_BYTES] = [1.25 * GIB, 0.7 * GIB];
/** Without this flag, Node reserves 10 GiB for each WebAssembly memory. */
const SMALL_RESERVATIONS = '--disable-wasm-trap-handler';

/** For the environment of a new process. Without it, glibc reserves 64 MiB for each thread. */
export const SMALL_ARENAS = { MALLOC_ARENA_MAX: '2' } as const;

let knownLimit: number | undefined;

/** The limit on address space, in bytes. Only Linux enforces one. */
export function addressLimit(): number {
  knownLimit ??= readLimit();
  return knownLimit;
}

function readLimit(): number {
  if (!existsSync(LIMITS_FILE)) return Infinity;
  return Number(/^Max address space +(\d+)/m.exec(readFileSync(LIMITS_FILE, 'latin1'))?.[1] ?? Infinity);
}

/** The flags that Node still needs to run WebAssembly within the limit. */
export function missingNodeFlags(): string[] {
  const limit = addressLimit();
  if (limit === Infinity || process.execArgv.includes(SMALL_RESERVATIONS)) return [];
  return [SMALL_RESERVATIONS, `--wasm-max-mem-pages=${Math.floor(highsBytes(limit) / WASM_PAGE)}`];
}

/** The most memory for the engine's kernel, in WebAssembly pages. Node reserves it all at once. */
export function kernelPages(): number {
  return Math.floor(kernelBytes(addressLimit()) / WASM_PAGE);
}

/** How many solves there is room for at once. Each may take two threads, and two copies of HiGHS, or one and a kernel. */
export function threadsThatFit(): number {
  const limit = addressLimit();
  return Math.max(1, Math.floor((limit - PROCESS_BYTES) / (2 * THREAD_BYTES + 2 * highsBytes(limit))));
}

/** The message of a failure, with the limit as its likely cause if there is one. */
export function withLimitNamed(message: string, flags: readonly string[] = missingNodeFlags()): string {
  const limit = addressLimit();
  if (limit === Infinity) return message;
  const remedy = flags.length > 0 ? `raise it, or start Node with ${flags.join(' ')}` : 'raise it';
  return `${message}. The address space is limited to ${(limit / GIB).toFixed(1)} GiB by "ulimit -v": ${remedy}`;
}

/** The most memory for one copy of HiGHS, which cannot use more than 2 GiB. */
function highsBytes(limit: number): number {
  return Math.max(GIB / 2, Math.min(2 * GIB, limit / 10));
}

function kernelBytes(limit: number): number {
  return limit === Infinity ? 4 * GIB : Math.min(highsBytes(limit), limit / 16);
}
