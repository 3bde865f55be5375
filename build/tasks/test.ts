/** `npm test -- [unit|tor|app|wine]... [FILTER]... [options for the runner]` */
import { readdirSync } from 'node:fs';
import { attachOrStartNetwork } from '../../test/network/index.ts';
import { bundle, runNode } from '../setup/commands.ts';
import { ensureDebianPackages } from '../setup/debian.ts';
import type { PackageGroup } from '../setup/debian-packages.ts';
import { ensureElectron } from '../setup/electron.ts';
import { SetupError } from '../setup/setup-error.js';
import { planTests, type Part } from '../setup/test-plan.ts';
import { windowsNode } from '../setup/windows-node.ts';

const VITEST = 'node_modules/vitest/vitest.mjs';

const RUNNERS: Record<Part, { script: string; args: string[]; needs: PackageGroup[] }> = {
  unit: { script: VITEST, args: ['run', '--project', 'unit'], needs: ['judges'] },
  tor: { script: VITEST, args: ['run', '--project', 'tor'], needs: ['judges', 'network'] },
  app: {
    script: 'node_modules/@playwright/test/cli.js',
    args: ['test'],
    needs: ['electron', 'fallbackRuntime', 'desktopTests', 'judges', 'network'],
  },
  wine: { script: VITEST, args: ['run', '--project', 'wine'], needs: ['wine', 'network'] },
};

const files = readdirSync('test', { recursive: true, encoding: 'utf8' }).map(
  (file) => `test/${file.replaceAll('\\', '/')}`,
);
const { parts, runnerArgs } = planTests(process.argv.slice(2), files);
if (parts.length === 0) throw new SetupError('No test file matches.');

const summary: string[] = [];

async function runPart(part: Part): Promise<void> {
  const { script, args } = RUNNERS[part];
  const began = Date.now();
  const passed = (await runNode(script, [...args, ...runnerArgs])) === 0;
  const seconds = Math.round((Date.now() - began) / 1000);
  summary.push(`${part.padEnd(4)}  ${passed ? 'passed' : 'FAILED'} in ${seconds} s`);
  if (!passed) process.exitCode = 1;
}

// All at once, so that a developer without root gets one command to run.
ensureDebianPackages(...parts.flatMap((part) => RUNNERS[part].needs));
if (parts.includes('app')) await ensureElectron({ allowFallback: true });
if (parts.includes('wine')) await windowsNode();
await bundle();

// The network spends most of its start waiting, so the unit tests run meanwhile.
const networkParts = parts.filter((part) => part !== 'unit');
const [network] = await Promise.all([
  networkParts.length > 0 ? attachOrStartNetwork() : undefined,
  parts.includes('unit') ? runPart('unit') : undefined,
]);
if (network) {
  process.env.WINNOW_PRACTICE = network.dir;
  try {
    for (const part of networkParts) await runPart(part);
  } finally {
    await network.stop();
  }
}
console.log(`\n${summary.join('\n')}`);
