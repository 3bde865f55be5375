import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { execFile, spawn, spawnSync } from 'node:child_process';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';
import { ensureElectron } from '../../build/setup/electron.ts';
import { ROOT } from '../../build/setup/places.js';
import { practiceNetwork } from '../network/index.ts';
import { expect, test } from './fixtures.ts';
import { makeAccount } from './support/account.ts';
import { workerDisplay } from './support/display.ts';
import { excludedExits, exitsFailing } from './support/exclusions.ts';
import { PageBridge } from './support/page-bridge.ts';
import { killGroup } from './support/running-app.ts';

const run = promisify(execFile);
const USER = `winnow-test-${process.pid}`;

/** The user cannot read the cookie of root's tor. */
const PASSWORD = randomUUID();

/** As `tor --hash-password` does: control-spec, section 5.1. */
function hashed(password) {
  const salt = randomBytes(8);
  const repeated = Buffer.alloc(65_536, Buffer.concat([salt, Buffer.from(password)]));
  return `16:${salt.toString('hex')}60${createHash('sha1').update(repeated).digest('hex')}`;
}

function reasonToSkip() {
  if (process.getuid() !== 0) return 'installing a package needs root';
  if (!existsSync('/etc/debian_version')) return 'this system does not use deb packages';
  if (existsSync('/opt/winnow')) return 'Winnow is installed already, and the test would remove it';
}

/** Passes a socket of root's tor on to the user, as membership of its group would. */
async function forward(from, to) {
  const server = createServer((near) => pipeline(near, connect(to), near, () => undefined));
  await once(server.listen(from).unref(), 'listening');
  return from;
}

test.describe('the deb, run by an ordinary user', () => {
  test.describe.configure({ mode: 'serial' });
  test.skip(() => {
    if (reasonToSkip()) console.warn(`Skipping the deb: ${reasonToSkip()}.`);
    return reasonToSkip() !== undefined;
  });

  let network, client, account, output, flags, asUser, window;

  /** The installed command line, as on a server: no display, and no bus that answers. */
  const winnow = (args, input = '') =>
    new Promise((resolve) => {
      const noBus = `unix:path=${account.home}/no-bus`;
      const env = { ...asUser.env, DISPLAY: undefined, DBUS_SYSTEM_BUS_ADDRESS: noBus };
      const options = { ...asUser, env };
      const child = execFile('winnow', args, options, (_error, stdout, stderr) =>
        resolve({ code: child.exitCode, stdout, stderr }),
      );
      child.stdin.end(input);
    });

  test.beforeAll(async () => {
    test.setTimeout(600_000);
    network = practiceNetwork();
    account = makeAccount(await workerDisplay());
    const { home } = account;
    output = join(home, 'dist');
    await run('npm', ['run', 'dist', '--', 'deb', '--quick', '--output', output], { cwd: ROOT });
    const deb = readdirSync(output).find((name) => name.endsWith('.deb'));
    await run('dpkg', ['--force-unsafe-io', '--install', join(output, deb)]);

    client = await network.startClient({
      browser: true,
      torrc: [`HashedControlPassword ${hashed(PASSWORD)}`],
    });
    client.setSite('stalled.example', 'down');
    copyFileSync(network.caFile, join(home, 'ca.pem'));
    copyFileSync(network.trustAnchorFile, join(home, 'anchor'));
    flags = [
      ...['--control', await forward(join(home, 'control'), client.control)],
      ...['--proxy_host', await forward(join(home, 'socks'), client.socks)],
      ...['--doh', network.dohUrl, '--ca-file', 'ca.pem', '--trust-anchor', 'anchor'],
      ...['--onionoo', network.onionooUrl],
    ];

    await run('useradd', ['--no-create-home', '--no-log-init', '--home-dir', home, USER]);
    await run('chown', ['--recursive', `${USER}:`, home]);
    const id = async (which) => Number((await run('id', [which, USER])).stdout);
    const env = { ...account.env, PATH: '/usr/bin:/bin', WINNOW_CONTROL_PASSWORD: PASSWORD };
    asUser = { uid: await id('-u'), gid: await id('-g'), cwd: home, env };
  });

  test.afterAll(async () => {
    if (window) killGroup(window);
    await network?.stop();
    if (!account) return;
    spawnSync('dpkg', ['--purge', 'winnow']);
    spawnSync('userdel', ['--force', USER]);
    account.remove();
  });

  test('it has a checksum, licences, a desktop entry and hardened fuses', async () => {
    await run('sha256sum', ['--check', '--strict', 'SHA256SUMS'], { cwd: output });
    await run('desktop-file-validate', ['/usr/share/applications/winnow.desktop']);
    expect(existsSync('/usr/share/icons/hicolor/256x256/apps/winnow.png')).toBe(true);
    expect(existsSync('/opt/winnow/LICENSES.chromium.html')).toBe(true);
    expect(readFileSync('/opt/winnow/THIRD-PARTY.md', 'utf8')).toMatch(/## openpgp[^]*## react /);
    expect(readdirSync('/opt/winnow/resources')).toEqual(['app.asar']);

    const wire = await getCurrentFuseWire('/opt/winnow/winnow-desktop');
    const isOn = (name) => String.fromCharCode(wire[FuseV1Options[name]]) === '1';
    const ways = [
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
    ];
    expect([...ways, 'OnlyLoadAppFromAsar'].filter(isOn)).toEqual(['OnlyLoadAppFromAsar']);
  });

  test('its version says “test” if it is built on the fallback runtime', async () => {
    const { fallback } = await ensureElectron({ allowFallback: true });
    const packaged = await run('dpkg-query', ['--show', 'winnow']);
    const printed = await winnow(['--version']);
    expect([packaged, printed].map(({ stdout }) => stdout.includes('test'))).toEqual([
      fallback,
      fallback,
    ]);
  });

  test('`winnow` is the command line, with its stdin, stdout and exit codes', async () => {
    // More than a pipe holds, so output that was not flushed would be cut short.
    const contacts = await winnow(['contact', '--json'], 'tor[]birch.example\n'.repeat(3000));
    expect(contacts).toMatchObject({ code: 0, stderr: '' });
    expect(JSON.parse(contacts.stdout)).toHaveLength(3000);
    expect(await winnow(['no-such-command'])).toMatchObject({ code: 2, stdout: '' });

    expect(await winnow(['clean', '--level', '3', ...flags])).toMatchObject({ code: 0 });
    expect(await excludedExits(client)).toEqual(exitsFailing(network, 3));
    expect(await winnow(['restore', ...flags])).toMatchObject({ code: 0 });
    expect(await excludedExits(client)).toEqual([]);
  });

  test('the app applies a level with its sandbox on, and restores tor when it quits', async () => {
    // The inspector's fuse is off, so only the page can be driven.
    window = spawn('winnow-desktop', ['--remote-debugging-port=0', ...flags], {
      ...asUser,
      detached: true,
    });
    const exit = once(window, 'exit');
    let log = '';
    window.stderr.on('data', (chunk) => (log += chunk));
    await expect.poll(() => log).toMatch(/ws:\S+\n/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)[0]);
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    const [page] = browser.contexts()[0].pages();

    await page.getByRole('button', { name: 'Get started' }).click();
    await new PageBridge(page).until((state) => state.previews[3]);
    await page.getByRole('radio', { name: 'Strict' }).check();
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect.poll(() => excludedExits(client)).toEqual(exitsFailing(network, 3));

    // Lists are edited in a thread, whose code must load from the archive with the fuses set.
    const relay = network.relay('cedarExit');
    const blocked = page.getByRole('region', { name: 'Blocked', exact: true });
    await page.getByRole('navigation').getByRole('button', { name: 'Lists' }).click();
    await page.getByLabel('What should Winnow do?').selectOption({ label: 'Block as an exit' });
    await page.getByLabel(/^Which/).fill(relay.fingerprint);
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(blocked).toContainText(relay.nickname);

    const { processInfo } = await (
      await browser.newBrowserCDPSession()
    ).send('SystemInfo.getProcessInfo');
    const { id } = processInfo.find(({ type }) => type === 'renderer');
    const status = readFileSync(`/proc/${id}/status`, 'utf8');
    expect(status).toMatch(new RegExp(`^Uid:\\s+${asUser.uid}\\s`, 'm'));
    expect(status).toMatch(/^Seccomp:\s+2$/m);
    expect(status, 'a process namespace of its own').toMatch(/^NSpid:\s+\d+\s+\d+/m);

    window.kill('SIGTERM');
    expect(await exit).toEqual([0, null]);
    expect(await excludedExits(client)).toEqual([]);
  });

  test('removing it leaves nothing installed', async () => {
    await run('dpkg', ['--remove', 'winnow']);
    const installed = ['/opt/winnow', '/usr/share/applications/winnow.desktop'];
    expect(installed.filter(existsSync)).toEqual([]);
    expect(readdirSync('/usr/bin').filter((name) => name.startsWith('winnow'))).toEqual([]);
  });
});
