/** `npm run bench -- [ROW]...`; see docs/benchmarks.md. */
import { bundle, runNode } from '../setup/commands.ts';
import { ensureDebianPackages, isDebian } from '../setup/debian.ts';
import { ensureElectron } from '../setup/electron.ts';
import { SetupError } from '../setup/setup-error.js';

/** Each is a file in test/bench/rows/. Those that share a stage stand together. */
const ROWS = [
  'stem',
  'cold',
  'cache',
  'scale',
  'paint',
  'idle',
  'lists',
  'survey',
  'stalls',
  'attach',
];
const APP_ROWS = ['paint', 'idle', 'lists', 'stalls', 'attach'];

const named = process.argv.slice(2);
if (named.some((row) => !ROWS.includes(row))) {
  throw new SetupError(`Usage: npm run bench -- [${ROWS.join('|')}]...`);
}
if (!isDebian()) throw new SetupError('The benchmarks need Debian or a system based on it.');
const rows = ROWS.filter((row) => named.length === 0 || named.includes(row));

if (rows.includes('attach')) ensureDebianPackages('network');
if (rows.some((row) => APP_ROWS.includes(row))) {
  ensureDebianPackages('bench', 'electron', 'fallbackRuntime', 'desktopTests');
  await ensureElectron({ allowFallback: true });
  await bundle();
} else {
  ensureDebianPackages('bench');
  await bundle('cli');
}
process.exitCode = await runNode('--import=tsx', ['test/bench/run.ts', ...rows]);
