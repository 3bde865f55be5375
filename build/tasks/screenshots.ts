/** `node build/run.js screenshots` makes docs/images afresh, from the real app. */
import { _electron } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { attachOrStartNetwork } from '../../test/network/index.ts';
import { tour } from '../../test/app/screenshot-scenes.ts';
import { bundle, hasDisplay, run } from '../setup/commands.ts';
import { ensureDebianPackages, isRoot } from '../setup/debian.ts';
import { ensureElectron } from '../setup/electron.ts';
import { OUT } from '../setup/places.js';

const FOLDER = 'docs/images';

ensureDebianPackages('screenshots');
if (!hasDisplay()) {
  const again = [process.execPath, 'build/run.js', 'screenshots'];
  process.exit(await run('xvfb-run', ['-a', '-s', '-screen 0 1920x1440x24', ...again]));
}

const { executable } = await ensureElectron({ allowFallback: true });
await bundle('desktop', 'renderer');
mkdirSync(FOLDER, { recursive: true });

const network = await attachOrStartNetwork();
try {
  const client = await network.startClient({ browser: true });
  client.setSite('stalled.example', 'down');
  const app = await _electron.launch({
    executablePath: executable,
    chromiumSandbox: !isRoot(),
    args: [
      ...['--force-device-scale-factor=1.5', '--disable-lcd-text'],
      ...[join(OUT, 'desktop/main.js'), '--practice', '--control', client.control],
      ...['--data-dir', join(client.dataDir, 'winnow'), ...network.flags],
    ],
  });
  try {
    const page = await app.firstWindow();
    page.setDefaultTimeout(90_000);
    await tour({ page, client, network }, async (name) => {
      await page.mouse.move(0, 0);
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        const input = await page.screenshot({ animations: 'disabled' });
        const path = join(FOLDER, `${name}-${colorScheme}.png`);
        execFileSync('pngquant', ['--force', '--nofs', '--strip', '--output', path, '128', '-'], {
          input,
        });
        console.error(path);
      }
    });
  } finally {
    await app.close();
  }
} finally {
  await network.stop();
}
