import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Companion } from '../../main/engine/app/companion.ts';
import { startFakeTor } from '../support/fake-tor.ts';
import { madeUpRelay, smallNetwork } from '../support/made-up-directory.ts';
import { runWinnow } from '../support/run-winnow.ts';
import { scratchFolder } from '../support/scratch.ts';

// Promise 7: "protected" means read back. Promise 6: what comes from the port stays text.

const poll = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });
const answering = (pattern, reply) => (line, socket) =>
  pattern.test(line) ? (typeof reply === 'function' ? reply(socket) : reply) : undefined;

function endless(piece) {
  return (socket) => {
    const pour = () => socket.write(piece.repeat(10_000), (error) => error ?? setImmediate(pour));
    pour();
    return '';
  };
}

async function fakeTor(options) {
  const dataDir = scratchFolder();
  const tor = await startFakeTor(join(scratchFolder(), 'control'), options);
  onTestFinished(() => tor.stop());
  return {
    tor,
    dataDir,
    winnow: (...args) => runWinnow([...args, '--control', tor.path, '--data-dir', dataDir]),
  };
}

test.each([
  [
    'filters everything but a greeting',
    'filtered',
    answering(/^(GET|SET)/, '510 Command filtered\r\n'),
  ],
  [
    'filters the directory',
    'filtered',
    answering(/^GETINFO (ns|desc)/, '510 Command filtered\r\n'),
  ],
  ['filters SETCONF', 'filtered', answering(/^SETCONF/, '510 Command filtered\r\n')],
  ['says OK to SETCONF and does nothing', 'not-taken', answering(/^SETCONF/, '250 OK\r\n')],
  ['says OK to everything', 'not-tor', () => '250 OK\r\n'],
  [
    'hangs up at SETCONF',
    'connection-lost',
    answering(/^SETCONF/, (socket) => (socket.destroy(), '')),
  ],
  ['floods a reply', 'not-tor', answering(/^GETCONF/, endless('250-x\r\n'))],
  [
    'floods events in place of a reply',
    'not-tor',
    answering(/^GETCONF/, endless('650 BW 1 1\r\n')),
  ],
])('a port that %s gets its message, and no level is reported', async (_, code, intercept) => {
  const { winnow } = await fakeTor({ intercept });
  expect(await winnow('clean', '--level', '1', '--json')).toMatchObject({
    code: 1,
    json: { error: { code } },
  });
  if (code === 'not-tor') return;
  expect((await winnow('status', '--json')).json.level ?? 0).toBe(0);
});

test('escapes from the port or from a relay never reach the terminal', async () => {
  const evil = '\u001b]0;owned\u0007\u202e\u009b';
  const relays = [...smallNetwork(), madeUpRelay(20, { nickname: evil, contact: evil })];
  const { tor, winnow } = await fakeTor({ relays, info: { version: evil } });
  const runs = await Promise.all([winnow('status'), winnow('clean', '--dry-run', '--json')]);
  tor.intercept = answering(/^GETINFO version/, `552 ${evil}\r\n`);
  runs.push(await winnow('status'));
  for (const { stdout, stderr } of runs) {
    expect(stdout + stderr).toContain('owned');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  }
});

async function activeApp() {
  const { tor, dataDir } = await fakeTor();
  const app = await Companion.start({
    control: tor.path,
    dataDir,
    timeoutMs: 1000,
    warn: () => undefined,
  });
  onTestFinished(async () => {
    vi.useRealTimers();
    tor.intercept = undefined;
    tor.hangUp();
    await poll(() => app.quit().then(() => 'quit', String)).toBe('quit');
  });
  await app.handlers.updateSettings({ welcomed: true });
  await poll(() => app.current('state').previews[1]).toBeDefined();
  await app.handlers.apply(1);
  expect(app.current('state').headline).toBe('active');
  return { tor, app, state: () => app.current('state') };
}

test('the app stops saying "active" when tor stalls, and does not pretend to have restored it', async () => {
  const { tor, app, state } = await activeApp();
  tor.intercept = () => {
    if (vi.isFakeTimers()) vi.advanceTimersByTime(31_000);
    vi.useRealTimers();
    return '';
  };
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  tor.emit('CONF_CHANGED');
  await new Promise((resolve) =>
    app.subscribe('state', ({ connection }) => connection.state === 'failed' && resolve()),
  );
  expect(state()).toMatchObject({
    headline: 'not-connected',
    inForce: null,
    connection: { problem: { code: 'no-answer' } },
  });
  await expect(app.quit()).rejects.toThrow('cannot reach tor');
});

test('the app stops saying "active" when the lists go, even if no event says so', async () => {
  const { tor, state } = await activeApp();
  tor.conf.ExcludeExitNodes = undefined;
  await poll(state).toMatchObject({ headline: 'attention', inForce: null });
});

test('lists past tor’s limit are refused, by a dry run too, and nothing is sent', async () => {
  const silent = Array.from({ length: 26_000 }, (_, at) =>
    madeUpRelay(100 + at, { contact: null }),
  );
  const { tor, winnow } = await fakeTor({ relays: [...smallNetwork(), ...silent] });
  for (const mode of [[], ['--dry-run']]) {
    const { code, json } = await winnow('clean', '--scope', 'all', '--json', ...mode);
    expect([code, json.error.code]).toEqual([1, 'too-long']);
  }
  expect(tor.commands.filter((line) => line.startsWith('SETCONF'))).toEqual([]);
});
