import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { openSession } from '../../../main/engine/session.ts';
import { openStream } from '../../../main/net/socks.ts';
import { textOf } from '../../../main/store/byte-text.ts';
import { ECHO_HOST } from '../../network/addresses.ts';
import { cleaningClient, fingerprintsIn } from '../../support/cleaning-client.ts';

const LATIN_1 = Buffer.from('José', 'latin1');

test.each([
  ['Jos<0xE9>', LATIN_1],
  ['Zoë à Tor', 'Zoë à Tor'],
])('Tor Browser in the folder %s is read, cleaned and restored', async (shown, folder) => {
  const options = { browser: true, folder, torrc: ['ExcludeNodes {aq}'] };
  const { client, dataDir, winnow } = await cleaningClient(options);
  const root = dirname(client.control);
  const torrc = () => readFileSync(client.torrc, 'latin1');

  await winnow('clean', '--level', '1');
  expect(await winnow('status')).toMatchObject({ level: 1 });
  // Earlier releases named the journal so, and what they recorded must still be found.
  const journal = createHash('sha256').update(`${root}/${folder}`).digest('hex').slice(0, 16);
  expect(readdirSync(join(dataDir, 'journal'))).toContain(`${journal}.json`);

  await client.browser.changeSettings();
  expect(fingerprintsIn(torrc())).not.toEqual([]);
  expect(await winnow('restore', '--save')).toMatchObject({ saved: true, savedInTorrc: null });
  expect(fingerprintsIn(torrc())).toEqual([]);
  expect(torrc()).toContain('ExcludeNodes {aq}');

  expect(await winnow('checkup')).toMatchObject({ torrc: `${root}/${shown}/torrc` });
  await client.restart(); // Under AvoidDiskWrites, tor saves its state when it stops.
  expect((await winnow('state')).guards).not.toEqual([]);
});

test('control and SOCKS sockets are reached in a folder whose name is not UTF-8', async () => {
  const { client } = await cleaningClient({ folder: LATIN_1 });
  const root = dirname(client.control);
  const socket = (name) => `"unix:${root}/Jos\\351/${name}"`;
  await client.command(
    `SETCONF ControlPort=unix:${client.control} ControlPort=${socket('c')} SocksPort=${socket('s')}`,
  );

  const session = await openSession({ control: `${root}/${textOf(LATIN_1)}/c` });
  onTestFinished(() => session.close());
  const route = { socks: await session.socks(), identity: 'paths' };
  expect(route.socks).toEqual({ path: `${root}/${textOf(LATIN_1)}/s` });
  const stream = await openStream(route, ECHO_HOST, 80, AbortSignal.timeout(120_000));
  stream.write(`GET / HTTP/1.0\r\nHost: ${ECHO_HOST}\r\n\r\n`);
  expect(await text(stream)).toMatch(/^HTTP\/1.1 200/);
});
