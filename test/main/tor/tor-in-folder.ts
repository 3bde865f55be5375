import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { practiceNetwork } from '../../network/index.ts';
import { layoutOf, readJson } from '../../network/layout.ts';
import { spawnInside } from '../../network/namespace.ts';
import { Control } from '../../network/tor/control.ts';
import { readIfPresent, seedDirectory } from '../../network/tor/directory.ts';
import { memberLines } from '../../network/tor/torrc.ts';
import { scratchFolder } from '../../support/scratch.ts';

/**
 * A client of the practice network whose torrc, data and cookie are in `folder`, which is bytes.
 * `link` is a plain name for that folder. In `lines`, `FOLDER` stands for it.
 */
export async function startTorIn(folder, { lines = [], warm = true, cwd = '/' } = {}) {
  const layout = layoutOf(practiceNetwork().dir);
  const { host, authorityLines } = readJson(layout.manifest);
  const plain = scratchFolder();
  const link = join(plain, 'link');
  const name = folder.toString('latin1');
  const asBytes = (text) => Buffer.from(text.replaceAll('FOLDER', name), 'latin1');
  const place = folder[0] === 0x2f ? folder : asBytes(`${cwd}/FOLDER`);
  mkdirSync(place, { recursive: true, mode: 0o700 });
  symlinkSync(place, link);
  seedDirectory(layout.relay('authority1'), link, { warm });
  const defaults = [
    ...memberLines(plain, authorityLines),
    ...[`GeoIPFile ${layout.geoip}`, 'GeoIPv6File ""', 'DataDirectory FOLDER'],
    ...['CookieAuthentication 1', `ControlPort unix:${plain}/control`, ...lines],
  ];
  writeFileSync(join(link, 'torrc-defaults'), asBytes(`${defaults.join('\n')}\n`));
  writeFileSync(join(link, 'torrc'), 'ExcludeNodes {aq}\n');

  // Node passes only UTF-8 to a child, so a shell reads the name from a file.
  writeFileSync(join(plain, 'name'), folder);
  const script = `cd "$2" && d=$(cat "$1") && exec "$0" --hush -f "$d/torrc" --defaults-torrc "$d/torrc-defaults"`;
  const tor = spawnInside(host.namespace, ['sh', '-c', script, host.tor, join(plain, 'name'), cwd]);
  const closed = once(tor, 'close');
  let output = '';
  tor.stdout.on('data', (chunk) => (output += chunk));
  onTestFinished(async () => {
    tor.kill('SIGKILL');
    await closed;
  });
  const log = () => (tor.exitCode === null ? readIfPresent(join(plain, 'notice.log')) : output);
  await expect.poll(log, { timeout: 120_000 }).toMatch(/Bootstrapped 100%|\[err\]/);
  expect(tor.exitCode, output).toBeNull();

  return {
    link,
    namespace: host.namespace,
    control: join(plain, 'control'),
    torrc: () => readFileSync(join(link, 'torrc'), 'latin1'),
    async command(line) {
      const control = await Control.open(join(plain, 'control'), join(link, 'control_auth_cookie'));
      return control.send(line).finally(() => control.close());
    },
  };
}
