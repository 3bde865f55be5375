import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty home folder, and an environment that reaches nothing of the real user's. */
export function makeAccount(display) {
  const home = mkdtempSync(join(tmpdir(), 'winnow-app-'));
  mkdirSync(join(home, 'tmp'), { mode: 0o700 });
  return {
    home,
    dataDir: join(home, 'data'),
    env: {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      HOME: home,
      TMPDIR: join(home, 'tmp'),
      DISPLAY: display,
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
    },
    remove: () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }),
  };
}
