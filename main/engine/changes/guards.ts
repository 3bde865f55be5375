import { join } from 'node:path';
import { parseFingerprint, type Fingerprint } from '../../../shared/fingerprint.ts';
import { parseArguments } from '../../tor/arguments.ts';
import { parseCircuitLine } from '../../tor/circuit-status.ts';
import { nullIfUnavailable } from '../../tor/control.ts';
import type { Relay } from '../../tor/relay.ts';
import { journalOf } from './journal.ts';
import type { Session } from '../session.ts';
import { readTorFile } from './tor-files.ts';

const LAYER2_GUARDS = 4;

const fingerprintsIn = (lines: string[]) =>
  lines.flatMap((line) => parseFingerprint(/\b[0-9a-f]{40}\b/i.exec(line)?.[0] ?? '') ?? []);

export interface EntryGuards {
  /** Every guard in tor's sample, and every bridge. */
  all: Set<Fingerprint>;
  /** Those that tor has really used. */
  used: Set<Fingerprint>;
}

export async function readEntryGuards({ tor }: Session): Promise<EntryGuards> {
  const [list, conf] = await Promise.all([tor.getInfo('entry-guards'), tor.getConf('Bridge')]);
  const guards = list.split('\n');
  return {
    all: new Set(fingerprintsIn([...guards, ...(conf.get('Bridge') ?? [])])),
    used: new Set(fingerprintsIn(guards.filter((line) => !line.includes(' never-connected')))),
  };
}

/**
 * While tor uses bridges, `entry-guards` hides the guards that it goes back to afterwards. They are
 * in its state file; where that cannot be read, any guard may be one.
 */
export async function guardsBehindBridges(
  session: Session,
  relays: readonly Relay[],
): Promise<Fingerprint[]> {
  const { dataDirectory } = await journalOf(session);
  const state = await readTorFile(dataDirectory && join(dataDirectory, 'state'));
  if (state !== null) return fingerprintsIn(state.match(/^Guard .*/gm) ?? []);
  return relays.filter(({ flags }) => flags.includes('Guard')).map((each) => each.fingerprint);
}

/** Tor cannot be asked for its layer-2 guards, but they are the second hop of its onion circuits. */
export async function layer2GuardsInUse({ tor }: Session): Promise<Fingerprint[]> {
  const status = (await tor.getInfo('circuit-status').catch(nullIfUnavailable)) ?? '';
  return status.split('\n').flatMap((line) => {
    const circuit = parseCircuitLine(line);
    return circuit?.purpose.startsWith('HS_') ? (circuit.path[1]?.fingerprint ?? []) : [];
  });
}

/** A set that follows tor's layer-2 guards as it picks and drops them. Kept in memory only. */
export async function followLayer2Guards({ tor }: Session): Promise<Set<Fingerprint>> {
  const guards = new Set<Fingerprint>();
  await tor.on('GUARD', ({ text }) => {
    const [, name = '', status] = parseArguments(text).words;
    for (const fingerprint of fingerprintsIn([name])) {
      if (status?.endsWith('_L2')) guards.delete(fingerprint);
      if (status === 'GOOD_L2') guards.add(fingerprint);
    }
    // NEWNYM drops the old ones without a word.
    for (const former of [...guards].slice(0, -LAYER2_GUARDS)) guards.delete(former);
  });
  return guards;
}
