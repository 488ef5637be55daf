import fc from 'fast-check';

// Set SEED to try the property tests on other instances.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), endOnFailure: true });
