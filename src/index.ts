export type { Check } from './analysis/check.js';
export { InputError } from './base/errors.js';
export { check, save } from './commands/plans.js';
export { solve } from './commands/solve.js';
export { parseInstance, readInstance } from './formats/read-instance.js';
export type { FamilyData, Instance, OperationData } from './model/instance.js';
export type { PhaseRecord, Plan, Progress, Result } from './model/result.js';
export type { SolveOptions } from './solvers/options.js';
