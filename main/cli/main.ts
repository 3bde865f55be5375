#!/usr/bin/env node
// Node 20.18 calls the Ed25519 that OpenPGP.js uses experimental, which is no news for users.
process.removeAllListeners('warning');

// Parts that load later import from the entry's own bundle, which cannot happen while it awaits.
const { run } = await import('./run.ts');
process.exitCode = await run(process.argv.slice(2));

export {};
