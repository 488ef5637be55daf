export { InputError } from './base/errors.js';
export { parseInstance, readInstance } from './formats/read-instance.js';
export type { Instance } from './model/instance.js';
export type { Plan, Progress, Result } from './model/result.js';
export type { SolveOptions } from './solvers/options.js';
export { solve } from './solvers/solve.js';
