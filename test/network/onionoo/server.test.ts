import { once } from 'node:events';
import { createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { Onionoo, type OnionooBehaviour } from './server.ts';

const [A, B, C] = ['A'.repeat(40), 'B'.repeat(40), 'C'.repeat(40)];
const RELAYS = [
  { fingerprint: A, contact: 'José <j@a.example>', firstSeen: '2024-03-03', as: 'AS64496' },
  { fingerprint: B, contact: '' },
  { fingerprint: C, contact: 'gone@c.example', running: false },
];
const ASK = '/details?type=relay&running=true&fields=fingerprint,contact,first_seen,as';

async function serve() {
  const onionoo = new Onionoo(RELAYS, () => Date.parse('2026-02-22T12:34:56Z'));
  let current: OnionooBehaviour;
  const server = createServer((request, response) => onionoo.handle(request, response, current));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  return async (behaviour: OnionooBehaviour, headers = {}, path = ASK) => {
    current = behaviour;
    const request = get({ host: '127.0.0.1', port, path, headers, agent: false });
    const [response] = await once(request, 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
}

test('gives the running relays, with the fields asked for and no empty contact', async () => {
  const ask = await serve();
  const { body, headers } = await ask('usual', { 'accept-encoding': 'gzip' });
  expect(headers['last-modified']).toBe('Sun, 22 Feb 2026 12:34:56 GMT');
  expect(gunzipSync(body)).toEqual((await ask('usual')).body);
  const document = JSON.parse(gunzipSync(body).toString());
  expect(document).toMatchObject({ version: '8.0', relays_published: '2026-02-22 12:00:00' });
  expect(document.relays).toEqual([
    {
      fingerprint: A,
      contact: RELAYS[0]?.contact,
      as: 'AS64496',
      first_seen: '2024-03-03 00:00:00',
    },
    { fingerprint: B, first_seen: '2020-01-01 00:00:00' },
  ]);
  expect((await ask('usual', {}, '/details?colour=red')).status).toBe(400);
});

test('answers 304 until the content changes, and again when it changes back', async () => {
  const ask = await serve();
  let since = (await ask('usual')).headers['last-modified'];
  const statuses = [];
  for (const behaviour of ['usual', 'down', 'usual', 'blanked', 'blanked', 'usual'] as const) {
    const { status, headers } = await ask(behaviour, { 'if-modified-since': since });
    since = headers['last-modified'] ?? since;
    statuses.push(status);
  }
  expect(statuses).toEqual([304, 503, 304, 200, 304, 200]);
});

test('the hostile answer is JSON in which the real contacts are intact', async () => {
  const { relays } = JSON.parse((await (await serve())('hostile')).body.toString());
  expect(relays[0]).toMatchObject({ fingerprint: A, contact: RELAYS[0]?.contact });
  expect(Object.keys(relays[0])).toContain('__proto__');
  expect(relays.length).toBeGreaterThan(RELAYS.length);
});

test('one answer is cut short, and another unpacks beyond reason', async () => {
  const ask = await serve();
  await expect(ask('cut-short')).rejects.toThrow('aborted');
  const { body } = await ask('gzip-bomb');
  expect(body.length).toBeLessThan(1.1 * 2 ** 20);
  expect(() => gunzipSync(body, { maxOutputLength: 2 ** 26 })).toThrow('larger than');
});
