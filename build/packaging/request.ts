import { parseArgs } from 'node:util';
import { errorText } from '../../shared/problem.ts';
import { SetupError } from '../setup/setup-error.js';

/** What each system can build. Those in `more` need the open internet. */
const TARGETS: Partial<Record<NodeJS.Platform, { usual: string[]; more: string[] }>> = {
  linux: { usual: ['deb', 'rpm', 'tar.gz'], more: ['AppImage'] },
  win32: { usual: ['nsis'], more: [] },
  darwin: { usual: ['dmg'], more: [] },
};

const OPTIONS = {
  release: { type: 'boolean', default: false },
  quick: { type: 'boolean', default: false },
  output: { type: 'string', default: 'dist' },
} as const;

export function readRequest(args: string[]) {
  const { usual = [], more = [] } = TARGETS[process.platform] ?? {};
  const known = [...usual, ...more];
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const unknown = positionals.find((target) => !known.includes(target));
    if (unknown) throw new Error(`This system cannot build "${unknown}".`);
    return { ...values, targets: positionals.length > 0 ? positionals : usual };
  } catch (error) {
    const usage = `npm run dist -- [${known.join('|')}]... [--release] [--quick] [--output DIR]`;
    throw new SetupError(`${errorText(error)}\nUsage: ${usage}`);
  }
}
