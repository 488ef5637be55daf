// The functions that the engine calls. `bridge/exports.ts` declares each one for TypeScript.

export * from './exports/model';
export * from './exports/pricing';
export * from './exports/search';
