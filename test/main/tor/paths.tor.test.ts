import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { openSession } from '../../../main/engine/session.ts';
import { openStream } from '../../../main/net/socks.ts';
import { textOf } from '../../../main/store/byte-text.ts';
import { ECHO_HOST } from '../../network/addresses.ts';
import { practiceNetwork } from '../../network/index.ts';
import { hashPassword } from '../../support/hash-password.ts';
import { runWinnow } from '../../support/run-winnow.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startTorIn } from './tor-in-folder.ts';

test.each([
  ['Jos<0xE9>', Buffer.from('José', 'latin1')],
  ['Zoë à Tor', Buffer.from('Zoë à Tor')],
])('a tor in the folder %s is read, cleaned and restored', async (shown, name) => {
  const [root, dataDir] = [scratchFolder(), scratchFolder()];
  const folder = Buffer.concat([Buffer.from(`${root}/`), name]);
  const tor = await startTorIn(folder, {
    lines: [
      `HashedControlPassword ${hashPassword('known only to the browser')}`,
      'SocksPort unix:"FOLDER/socks"',
      'ControlPort unix:"FOLDER/control"',
    ],
  });
  const flags = ['--control', tor.control, '--data-dir', dataDir, ...practiceNetwork().flags];
  const winnow = async (...args) => {
    const { code, stderr, stdout, json } = await runWinnow([...args, ...flags]);
    expect(code, stderr).toBe(0);
    return json ?? stdout;
  };
  const torrc = `${root}/${shown}/torrc`;

  await winnow('clean', '--level', '1');
  expect(await winnow('status', '--json')).toMatchObject({ level: 1 });
  // Earlier releases named the journal so, and what they recorded must still be found.
  const journal = createHash('sha256').update(folder.toString()).digest('hex').slice(0, 16);
  expect(readdirSync(join(dataDir, 'journal'))).toContain(`${journal}.json`);

  await tor.command('SAVECONF');
  expect(tor.torrc()).toMatch(/[0-9A-F]{40}/);
  expect(await winnow('restore', '--save', '--json')).toMatchObject({ savedInTorrc: null });
  expect(tor.torrc()).not.toMatch(/[0-9A-F]{40}/);
  expect(tor.torrc()).toContain('ExcludeNodes {aq}');

  expect(await winnow('checkup', '--json')).toMatchObject({ torrc });
  expect(await winnow('state')).toMatch(/Written by: +Tor \d/);

  const session = await openSession({ control: `${textOf(folder)}/control` });
  onTestFinished(() => session.close());
  const route = { socks: await session.socks(), identity: 'paths' };
  expect(route.socks).toEqual({ path: `${textOf(folder)}/socks` });
  const stream = await openStream(route, ECHO_HOST, 80, AbortSignal.timeout(120_000));
  stream.write(`GET / HTTP/1.0\r\nHost: ${ECHO_HOST}\r\n\r\n`);
  expect(await text(stream)).toMatch(/^HTTP\/1.1 200/);
});
