import fc from 'fast-check';

// Property tests are repeatable; set WINNOW_SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.WINNOW_SEED ?? 20_251), numRuns: 200 });
