#!/usr/bin/env node
// Parts that load later import from the entry's own bundle, which cannot happen while it awaits.
const { run } = await import('./run.ts');
process.exitCode = await run(process.argv.slice(2));

export {};
