import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from './fixtures.ts';
import { electronPath } from './support/running-app.ts';

/** A script that runs Electron, and every process that it starts, under strace. */
async function tracedElectron(trace) {
  const script = `${trace}.sh`;
  const strace = `strace -f --seccomp-bpf -qq -s 4 -e signal=none -e trace=connect,sendto,sendmsg,sendmmsg -o '${trace}'`;
  writeFileSync(script, `#!/bin/sh\nexec ${strace} '${await electronPath()}' "$@"\n`, {
    mode: 0o700,
  });
  return script;
}

/** X11 and D-Bus, and the C library's look for a name cache, which it makes to find the user. */
const DESKTOP = /\/\.X11-unix\/X\d+$|\/dbus\/|\/bus$|\/nscd\/socket$/;

test('a whole run reaches only tor’s two sockets, also once tor is gone', async ({
  launch,
}, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  const trace = info.outputPath('trace');
  const app = await launch({ executable: await tracedElectron(trace), level: 3 });
  const { client, network, page } = app;
  const kinds = new Set(client.requests().map(({ kind }) => kind));
  expect(kinds).toEqual(new Set(['http', 'dns']));
  expect(client.onionooRequests()).not.toEqual([]);

  await client.fetch(`http://${network.onionAddress}/`);
  for (const screen of await page.getByRole('navigation').getByRole('button').all()) {
    await screen.click();
  }

  // Tor dies under two requests in flight, whose retries are the moment to go direct.
  const seen = client.requests().length;
  const checkAgain = () =>
    Promise.allSettled(
      ['birchExit', 'cedarExit'].map((name) =>
        app.call('checkAgain', network.relay(name).fingerprint),
      ),
    );
  client.setSite('birch.example', 'stall');
  client.setSite('resolver.example', 'stall');
  const checking = checkAgain();
  await expect.poll(() => client.requests().length).toBeGreaterThan(seen);
  await client.kill();
  await checking;
  await app.until((state) => state.headline === 'not-connected' && state.progress === null);
  await checkAgain();
  await app.call('connect', {}).catch(() => undefined);
  await app.electron.evaluate(({ app }) => void setImmediate(() => app.exit()));
  await app.exited();

  const calls = readFileSync(trace, 'utf8').split('\n');
  const reached = calls
    .filter((call) => call.includes(' connect('))
    .map((call) => /sun_path=@?"(.*?)"/.exec(call)?.[1] ?? call)
    .filter((address) => !DESKTOP.test(address));
  expect(new Set(reached)).toEqual(new Set([client.control, client.socks]));
  // A datagram, such as a DNS query, can also be sent with no connect().
  expect(calls.filter((call) => /AF_INET|AF_PACKET/.test(call))).toEqual([]);
});
