// The functions that the engine calls. `bridge/exports.ts` declares each one for TypeScript.

export * from './model';
export * from './pricing';
export * from './search';
