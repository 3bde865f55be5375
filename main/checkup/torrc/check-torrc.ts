import { basename, dirname, join, resolve } from 'node:path';
import type { Finding } from '../../../shared/checkup.ts';
import { statOf } from '../../store/system-path.ts';
import { inOrder } from '../finding.ts';
import { leftoverFindings } from './leftover-rules.ts';
import { networkFindings, type Network } from './network-rules.ts';
import { NODE_OPTIONS } from './node-list.ts';
import { nodeFindings } from './node-rules.ts';
import { PORT_OPTIONS, portFindings } from './port-rules.ts';
import { readTorrc, torrcFromBytes, type TorrcSource } from './read-torrc.ts';
import { SAFETY_OPTIONS, safetyFindings } from './safety-rules.ts';
import { settle, type Settings } from './settings.ts';

/** What the rules look at, and so what to ask a running tor for. */
export const CHECKED_OPTIONS = [...PORT_OPTIONS, ...NODE_OPTIONS, ...SAFETY_OPTIONS];

/** The settings that a file amounts to, and the faults in how it is written. */
export interface Torrc {
  settings: Settings;
  findings: Finding[];
}

function interpret(source: TorrcSource, defaults?: Settings): Torrc {
  const { settings, findings } = settle(source.lines, defaults);
  const leftovers = leftoverFindings(settings, source.generated);
  return { settings, findings: [...source.findings, ...findings, ...leftovers] };
}

export async function isFile(path: string): Promise<boolean> {
  return (await statOf(path).catch(() => null))?.isFile() ?? false;
}

/** Debian's service and Tor Browser both turn on cookie authentication in their defaults file. */
function defaultsFilesFor(path: string): string[] {
  const debian = resolve(path) === '/etc/tor/torrc';
  return [
    ...(debian ? ['/usr/share/tor/tor-service-defaults-torrc'] : []),
    ...(basename(path) === 'torrc' ? [join(dirname(path), 'torrc-defaults')] : []),
  ];
}

export async function loadTorrc(path: string, defaults = defaultsFilesFor(path)): Promise<Torrc> {
  const source = await readTorrc(path);
  for (const file of defaults) {
    const base = (await isFile(file)) ? await readTorrc(file).catch(() => null) : null;
    if (base) return interpret(source, interpret(base).settings);
  }
  return interpret(source);
}

export function judgeTorrc({ settings, findings }: Torrc, network?: Network | null): Finding[] {
  // With the network known, the exits that are left are counted instead of guessed at.
  const isGuess = ({ code, option }: Finding) =>
    code === 'node-few-named' && option === 'ExitNodes';
  return inOrder([
    ...findings,
    ...portFindings(settings),
    ...[...nodeFindings(settings)].filter((each) => !(network && isGuess(each))),
    ...(network ? networkFindings(settings, network) : []),
    ...safetyFindings(settings),
  ]);
}

/** Throws a `Failure` only if `path` itself cannot be read. */
export async function checkTorrc(path: string, network?: Network): Promise<Finding[]> {
  return judgeTorrc(await loadTorrc(path), network);
}

export function checkTorrcBytes(bytes: Buffer, name: string): Finding[] {
  return judgeTorrc(interpret(torrcFromBytes(bytes, name)));
}
