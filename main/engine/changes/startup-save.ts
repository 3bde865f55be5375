import { join } from 'node:path';
import { statOf } from '../../store/system-path.ts';
import type { Session } from '../session.ts';
import { journalOf } from './journal.ts';
import { isLocal } from './tor-files.ts';

/** The browser saves within a second or two. A launcher that never does must not hold a level up. */
const PATIENCE_MS = 30_000;

async function writtenAt(path: string | null): Promise<number | null> {
  if (!isLocal(path)) return null;
  return (await statOf(path).catch(() => null))?.mtimeMs ?? null;
}

/**
 * Tor Browser starts tor offline, with its control port on the command line, and then sends
 * SAVECONF, which would store any lists that were set by then. This is how much longer to wait for
 * that. Waiting costs nothing, since an offline tor builds no circuit.
 */
export async function timeToStartupSave(session: Session): Promise<number> {
  const values = await session.tor.getConf('DisableNetwork', '__ControlPort');
  if (values.get('DisableNetwork')?.[0] !== '1' || !values.get('__ControlPort')?.length) return 0;
  const { torrc, dataDirectory } = await journalOf(session);
  // Tor writes a new cookie at each start.
  const started = await writtenAt(dataDirectory && join(dataDirectory, 'control_auth_cookie'));
  if (started === null || ((await writtenAt(torrc)) ?? 0) > started) return 0;
  const waited = Date.now() - started;
  return waited < 0 ? 0 : Math.max(0, PATIENCE_MS - waited);
}
