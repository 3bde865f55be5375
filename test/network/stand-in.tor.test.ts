import { readFileSync } from 'node:fs';
import { afterAll, describe, test } from 'vitest';
import { practiceNetwork } from './index.ts';

const network = practiceNetwork();
afterAll(() => network.stop());

const saved = (torrc: string) => readFileSync(torrc, 'utf8').match(/^\w.*/gm) ?? [];

describe.concurrent('the practice client', () => {
  test('has an Onionoo of its own, which lists the roster', async ({ expect }) => {
    const [client, other] = await Promise.all([network.startClient(), network.startClient()]);
    const url = `${network.onionooUrl}/details?fields=fingerprint,contact`;
    other.setOnionoo('down');
    expect((await other.fetch(url)).status).toBe(503);
    expect(JSON.parse((await client.fetch(url)).body).relays).toEqual(
      network.relays.map(({ fingerprint, contact }) => ({
        fingerprint,
        contact: contact ?? undefined,
      })),
    );
    expect(client.onionooRequests()).toMatchObject([{ status: 200 }]);
    expect(client.requests()).toEqual([]);
  });

  test('as Tor Browser, saves at each start and takes tor with it', async ({ expect }) => {
    const client = await network.startClient({ browser: { holdSave: true, connect: false } });
    expect(await client.command('PROTOCOLINFO')).toContainEqual(
      expect.stringContaining('METHODS=COOKIE,SAFECOOKIE,HASHEDPASSWORD'),
    );
    await client.command('SETCONF ExcludeExitNodes=noContact');
    expect(saved(client.torrc)).toEqual([]);
    await client.browser.finishStartUp();
    expect(saved(client.torrc)).toEqual([
      `DataDirectory ${client.dataDir}`,
      'DisableNetwork 1',
      'ExcludeExitNodes noContact',
    ]);
    expect(await client.command('GETINFO net/listeners/socks')).toContain('net/listeners/socks=');

    await client.restart({});
    await client.browser.changeSettings();
    expect(saved(client.torrc)).toContainEqual(expect.stringMatching(/^ReachableAddresses /));
    expect((await client.exitUsed()).nickname).not.toBe('noContact');
    await client.browser.close();
    expect(readFileSync(client.noticeLog, 'utf8')).toMatch(/Owning controller connection/);
  });

  test('can live in a folder whose name is not UTF-8', async ({ expect }) => {
    const folder = Buffer.from('José M', 'latin1');
    const client = await network.startClient({ browser: { connect: false }, folder });
    expect((await client.command('PROTOCOLINFO')).join()).toContain('Jos\\351 M/control_auth');
    expect(saved(client.torrc)).toContain('DisableNetwork 1');
  });

  test('behind a slow bridge, dials nothing else and is no faster', async ({ expect }) => {
    const bridge = { bytesPerSecond: 20_000 };
    const client = await network.startClient({ browser: { connect: false }, bridge });
    const watch = await client.watchConnections();
    await client.browser.connect();
    const site = network.startWebSite({ files: { '/': 'x'.repeat(100_000) } });
    const start = performance.now();
    expect((await client.fetch(`https://${site.address}/`)).body).toHaveLength(100_000);
    expect(performance.now() - start).toBeGreaterThan(5000);
    expect(await watch.strangers()).toEqual([]);
    expect(watch.dialled()).toEqual(['bridge']);
  });

  test('is seen to dial strangers once directory guards are off', async ({ expect }) => {
    const client = await network.startClient({ browser: true });
    const watch = await client.watchConnections();
    await client.exitUsed();
    expect(watch.dialled()).not.toEqual([]);
    expect(await watch.strangers()).toEqual([]);

    await client.command('SETCONF FetchUselessDescriptors=1');
    await expect.poll(() => watch.strangers(), { timeout: 170_000 }).not.toEqual([]);
  });
});
