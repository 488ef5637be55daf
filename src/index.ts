export { parseInstance, readInstance } from './formats/read-instance.js';
export type { SolveOptions } from './options.js';
export { InputError } from './problem/errors.js';
export type { Instance } from './problem/instance.js';
export type { Plan, Progress, Result } from './problem/result.js';
export { solve } from './solve.js';
