import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, shareApp, test } from './fixtures.ts';
import { OUT } from './support/running-app.ts';

const app = shareApp({ welcomed: false });

// Whatever gets past a guard arrives here, on loopback, and fails the test.
const arrivals = [];
const server = createServer((_request, response) => response.end('leaked'));
const datagrams = createSocket('udp4');
let trap;

test.beforeAll(async () => {
  server.on('connection', () => arrivals.push('tcp')).listen(0, '127.0.0.1');
  datagrams.on('message', () => arrivals.push('udp')).bind(0, '127.0.0.1');
  await Promise.all([once(server, 'listening'), once(datagrams, 'listening')]);
  trap = `127.0.0.1:${server.address().port}`;
});
test.afterEach(() => expect(arrivals.splice(0)).toEqual([]));
test.afterAll(() => {
  server.close();
  datagrams.close();
});

/** Runs `work(contents, electron, argument)` in main, for the window's contents. */
async function inMain(work, argument?) {
  const run = (electron, [source, argument]) =>
    (0, eval)(source)(electron.BrowserWindow.getAllWindows()[0].webContents, electron, argument);
  return app.electron.evaluate(run, [String(work), argument]);
}

test('the page has the bridge, and nothing of Node or Electron', async () => {
  const seen = await app.page.evaluate(() => ({
    bridge: Object.keys(window.winnow),
    others: ['require', 'process', 'module', 'Buffer'].filter((name) => name in window),
    webview: 'loadURL' in document.createElement('webview'),
  }));
  expect(seen).toEqual({ bridge: ['call', 'subscribe'], others: [], webview: false });
  expect(await inMain((contents) => contents.getLastWebPreferences())).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
});

test('the session is in memory, with no spell-check and no proxy', async () => {
  const seen = await inMain(async ({ session }, { app }) => ({
    storage: session.storagePath,
    spellCheck: session.isSpellCheckerEnabled(),
    dictionaries: session.getSpellCheckerLanguages(),
    direct: app.commandLine.hasSwitch('no-proxy-server'),
  }));
  expect(seen).toEqual({
    storage: null,
    spellCheck: false,
    dictionaries: [],
    direct: true,
  });
});

test('only the window’s own files are served', async () => {
  const statusOf = (url) =>
    inMain(async ({ session }, _, url) => (await session.fetch(url)).status, url).catch(
      () => 'refused',
    );
  expect(await statusOf('winnow://app/index.html')).toBe(200);
  for (const url of [
    'winnow://app/../desktop/main.js',
    'winnow://app/..%2fdesktop%2fmain.js',
    'winnow://app/assets/%2e%2e%2f%2e%2e%2fdesktop/main.js',
    'winnow://app/..%5cdesktop%5cmain.js',
    `winnow://app/${join(OUT, 'desktop/main.js')}`,
    'winnow://app/THIRD-PARTY.md',
    'winnow://other/index.html',
    `file://${join(OUT, 'desktop/main.js')}`,
  ]) {
    expect([404, 'refused'], url).toContain(await statusOf(url));
  }
});

test('the content security policy refuses markup, styles and requests', async () => {
  await app.page.evaluate((trap) => {
    window.violations = new Set();
    addEventListener('securitypolicyviolation', (event) =>
      violations.add(event.effectiveDirective),
    );
    const add = (tag, properties) =>
      document.head.append(Object.assign(document.createElement(tag), properties));
    for (const attempt of [
      () => (document.createElement('p').innerHTML = '<b>markup</b>'),
      () => add('style', { textContent: 'body { color: red }' }),
      () => add('img', { src: `http://${trap}/` }),
      () => add('iframe', { src: `http://${trap}/` }),
      () => fetch(`http://${trap}/`),
      () => new WebSocket(`ws://${trap}/`),
    ]) {
      Promise.resolve()
        .then(attempt)
        .catch(() => undefined);
    }
  }, trap);
  await expect
    .poll(() => app.page.evaluate(() => [...violations].sort()))
    .toEqual([
      'connect-src',
      'frame-src',
      'img-src',
      'require-trusted-types-for',
      'style-src-elem',
    ]);
});

test('every permission is denied', async () => {
  const answers = await app.page.evaluate(async () => {
    const names = ['geolocation', 'camera', 'microphone', 'notifications', 'clipboard-read'];
    const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })));
    return [...states.map(({ state }) => state), await Notification.requestPermission()];
  });
  expect(new Set(answers)).toEqual(new Set(['denied']));
});

test('WebRTC finds no way out', async () => {
  const urls = [`stun:127.0.0.1:${datagrams.address().port}`, `turn:${trap}?transport=tcp`];
  const outcome = await app.page.evaluate(async (urls) => {
    const peer = new RTCPeerConnection({ iceServers: [{ urls, username: 'a', credential: 'b' }] });
    peer.createDataChannel('test');
    const first = new Promise((resolve) => {
      peer.onicecandidate = ({ candidate }) => resolve(candidate?.candidate ?? 'no candidate');
    });
    await peer.setLocalDescription();
    return first.finally(() => peer.close());
  }, urls);
  expect(outcome).toBe('no candidate');
});

test('a download is cancelled', async () => {
  const prevented = await inMain(
    (contents) =>
      new Promise((resolve) => {
        contents.session.once('will-download', (event) => resolve(event.defaultPrevented));
        contents.downloadURL('winnow://app/index.html');
      }),
  );
  expect(prevented).toBe(true);
});

test('main refuses what is not in the schema', async () => {
  const codes = await app.page.evaluate(async () => {
    const requests = [
      ['noSuchIntent'],
      ['constructor'],
      ['apply', 4],
      ['closeCircuits', ['1\r\nSIGNAL NEWNYM']],
      ['copy', 'x'.repeat(70_000)],
      ['saveFile', { name: '../elsewhere', text: '' }],
    ];
    const answers = await Promise.all(requests.map((request) => window.winnow.call(...request)));
    return answers.map((answer) => JSON.parse(answer).problem?.code);
  });
  expect(codes).toEqual(Array(6).fill('bad-request'));
});

test('another page with the same preload script gets no answer', async () => {
  const answer = await inMain(
    async ({ session }, { BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { session, preload } });
      await other.loadURL('about:blank');
      const ask = `window.winnow.call('copy', 'text').catch(String)`;
      return other.webContents.executeJavaScript(ask).finally(() => other.destroy());
    },
    join(OUT, 'desktop/preload.cjs'),
  );
  expect(answer).toContain('No handler registered');
});

test('Chromium makes no request, and without that guard resolves no address', async () => {
  const errors = await inMain(async (contents, { session }, trap) => {
    const unguarded = session.fromPartition('unguarded');
    unguarded.webRequest.onBeforeRequest(null);
    const sessions = [contents.session, session.defaultSession, unguarded];
    return Promise.all(
      sessions.map((each) => each.fetch(`http://${trap}/`).catch((error) => error.message)),
    );
  }, trap);
  expect(errors).toEqual([
    'net::ERR_BLOCKED_BY_CLIENT',
    'net::ERR_BLOCKED_BY_CLIENT',
    'net::ERR_NAME_NOT_RESOLVED',
  ]);
});

// Near the end, because Playwright goes on waiting for the navigation that main has refused.
test('the page can neither open a window nor navigate', async () => {
  expect(await app.page.evaluate((trap) => window.open(`http://${trap}/`), trap)).toBeNull();
  const prevented = await inMain(
    (contents, _, trap) =>
      new Promise((resolve) => {
        contents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented));
        void contents.executeJavaScript(`location.href = 'http://${trap}/'`);
      }),
    trap,
  );
  expect(prevented).toBe(true);
  expect(app.electron.windows().map((page) => page.url())).toEqual(['winnow://app/index.html']);
});

test('a crash of the page leaves no dump, and the window comes back', async () => {
  await inMain(
    (contents) =>
      new Promise((resolve) => {
        contents.once('did-finish-load', () => resolve(null));
        contents.forcefullyCrashRenderer();
      }),
  );
  expect(readdirSync(app.account.home, { recursive: true }).join()).not.toMatch(/\.dmp|Crashpad/);
  const { pid } = app.electron.process();
  expect(readFileSync(`/proc/${pid}/coredump_filter`, 'utf8')).toBe('00000000\n');
});
