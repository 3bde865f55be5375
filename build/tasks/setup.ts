/** Installs all that `npm test` needs, and runs nothing. */
import { ensureDebianPackages } from '../setup/debian.ts';
import { ensureElectron } from '../setup/electron.ts';
import { ensureTor } from '../setup/tor.ts';

ensureDebianPackages('electron', 'fallbackRuntime', 'desktopTests', 'judges', 'network');
await ensureTor();
await ensureElectron({ allowFallback: true });
