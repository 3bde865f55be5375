import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import dnsPacket from 'dns-packet';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { readCaFile } from '../../../../main/net/ca-file.ts';
import { DnsFault } from '../../../../main/net/dns/dns-fault.ts';
import { SecureDns } from '../../../../main/net/dns/secure-dns.ts';
import { parseTrustAnchors, readTrustAnchors } from '../../../../main/net/dns/trust-anchor.ts';
import { TorHttp } from '../../../../main/net/tor-http.ts';
import { siteName, startProofSites } from '../../../bench/proof-sites.ts';
import { ZoneKey } from '../../../network/internet/zone-key.ts';
import { DAY } from '../../operators/claimants.ts';
import { signZone } from './signed-zones.ts';

const ALGORITHMS = ['RSASHA256', 'RSASHA512', 'ECDSAP256SHA256', 'ECDSAP384SHA384', 'ED25519'];
const REFUSED_ALGORITHMS = ['RSASHA1', 'ED448'];
const [FIRST, SECOND] = [siteName(1), siteName(2)];
const PROOF = 'proof TXT "yes"';
const folder = mkdtempSync(join(tmpdir(), 'winnow-zones-'));
// BIND will not sign outside a zone, so this one is signed here. Its name ends alder's.
const neighbour = new ZoneKey('der.example');
const signedByNeighbour = (record) => [record, neighbour.sign([record])];
let records, anchors, sites, http, asked, tamper, namesake;

const typeOf = (record) => (record.type === 'RRSIG' ? record.data.typeCovered : record.type);
const find = (name, type, among = records) =>
  among.filter((r) => r.name.toLowerCase() === name && [type, 'CNAME'].includes(typeOf(r)));
const renamed = (answers, name) => answers.map((answer) => ({ ...answer, name }));

function honestReply(question) {
  // Resolvers shuffle records, so the validator has to sort them.
  const answers = find(question.name, question.type).reverse();
  return { type: 'response', flags: dnsPacket.AUTHENTIC_DATA, questions: [question], answers };
}

async function resolve(request, response, { host }) {
  const query = dnsPacket.decode(await buffer(request));
  const [question] = query.questions;
  asked.push({ host, query, text: `${question.name} ${question.type}` });
  const honest = honestReply(question);
  const change = tamper({ ...question, host, answers: honest.answers });
  if (typeof change === 'number') response.writeHead(change).end();
  else response.end(Buffer.isBuffer(change) ? change : dnsPacket.encode({ ...honest, ...change }));
}

beforeAll(async () => {
  const sign = (...args) => signZone(folder, ...args);
  const zones = [
    ...[...ALGORITHMS, ...REFUSED_ALGORITHMS].map((algorithm) =>
      sign(`${algorithm}.example.`, [PROOF], { algorithm }),
    ),
    sign('sha384.example.', [PROOF], { digest: 'SHA-384' }),
    sign('expired.example.', [PROOF], { signing: ['-s', 'now-900000', '-e', 'now-90000'] }),
    sign('alder.example.', [
      PROOF,
      ...['Many TXT "bb"', 'Many TXT "a" "ccc"', 'Many TXT "B"', 'a.b.c TXT "deep"'],
      ...['alias CNAME Proof.ED25519.example.', 'loop CNAME loop', '*.any TXT "yes"'],
      'astray CNAME proof.island.example.',
    ]),
  ];
  const island = sign('island.example.', [PROOF]);
  namesake = sign('alder.example.', ['proof TXT "forged"']);
  const delegations = zones.flatMap(({ delegation }) => delegation);
  const { keyTag, digest } = neighbour.ds.data;
  delegations.push('der NS ns.invalid.', `der DS ${keyTag} 13 2 ${digest.toString('hex')}`);
  const example = sign('example.', delegations);
  const root = sign('.', example.delegation, { algorithm: 'RSASHA256' });
  records = [root, example, island, ...zones].flatMap((zone) => zone.records);
  records.push(...signedByNeighbour(neighbour.dnskey));
  anchors = parseTrustAnchors(root.ds, 'root');

  sites = await startProofSites({ respond: resolve });
  const extraCas = await readCaFile(sites.caFile);
  http = new TorHttp({ socks: sites.socks, timeoutMs: 20_000, extraCas });
}, 60_000);
beforeEach(() => {
  asked = [];
  tamper = () => undefined;
});
afterAll(() => {
  http?.close();
  sites?.stop();
  rmSync(folder, { recursive: true });
});

function dns({ hosts = [FIRST], trusted = anchors, now = Date.now } = {}) {
  const urls = hosts.map((host) => new URL(`https://${host}/dns-query`));
  const secure = new SecureDns(http, urls, trusted, now);
  return (name = 'proof.alder.example') =>
    secure.texts(name, {}).catch((error) => {
      if (error instanceof DnsFault) return `${error.kind}: ${error.message}`;
      throw error;
    });
}

/** Answers one question with something else. */
function replace(name, type, change) {
  tamper = (question) =>
    question.name === name && question.type === type ? { answers: change(question.answers) } : {};
}

test.each([...ALGORITHMS, 'sha384'])('validates %s, and notices a changed record', async (zone) => {
  const name = `proof.${zone.toLowerCase()}.example`;
  expect(await dns()(name)).toEqual(['yes']);
  replace(name, 'TXT', (all) => all.map((r) => (r.type === 'TXT' ? { ...r, data: 'no' } : r)));
  expect(await dns()(name)).toMatch(/^unproven: .* is not valid/);
});

test.each([
  ['MANY.alder.example', ['B', 'accc', 'bb']],
  ['a.b.c.alder.example', ['deep']],
  ['alias.alder.example', ['yes']],
])('reads %s', async (name, texts) => {
  expect((await dns()(name)).toSorted()).toEqual(texts);
});

test.each([
  ['nothing.alder.example', 'no TXT record'],
  ['proof.island.example', 'island.example is not signed'],
  ['astray.alder.example', 'island.example is not signed'],
  ['loop.alder.example', 'aliases'],
  ['proof.expired.example', 'has expired'],
  ...REFUSED_ALGORITHMS.map((algorithm) => [`proof.${algorithm}.example`, 'not supported']),
])('does not prove %s', async (name, words) => {
  expect(await dns()(name)).toMatch(new RegExp(`^unproven: .*${words}`));
});

test('does not take a wildcard as proof', async () => {
  const name = 'relay.any.alder.example';
  replace(name, 'TXT', () => renamed(find('*.any.alder.example', 'TXT'), name));
  expect(await dns()(name)).toContain('wildcard');
});

test('believes neither the AD bit nor records that were signed for something else', async () => {
  const name = 'proof.alder.example';
  const other = find('proof.ed25519.example', 'TXT');
  const cases = [
    [(all) => all.filter(({ type }) => type !== 'RRSIG'), 'not signed'],
    [(all) => [...all, { name, type: 'TXT', data: 'one more' }], 'not valid'],
    [() => other, 'no TXT record'],
    [() => renamed(other, name), 'not valid'],
    [() => renamed(find('many.alder.example', 'TXT'), name), 'not valid'],
    [() => [{ name, type: 'CNAME', data: 'proof.ed25519.example' }, ...other], 'not signed'],
  ];
  for (const [change, words] of cases) {
    replace(name, 'TXT', change);
    expect(await dns()(name)).toMatch(new RegExp(`^unproven: .*${words}`));
  }
});

test('lets a zone sign its own names, but not its neighbour’s, nor its own DS', async () => {
  const lookUp = (name) => {
    replace(name, 'TXT', () => signedByNeighbour({ name, type: 'TXT', ttl: 300, data: 'mine' }));
    return dns()(name);
  };
  expect(await lookUp('proof.der.example')).toEqual(['mine']);
  expect(await lookUp('proof.alder.example')).toMatch(/^unproven: .*not valid/);

  const name = 'proof.der.example';
  records.push(...signedByNeighbour({ name, type: 'TXT', ttl: 300, data: 'mine' }));
  replace('der.example', 'DS', () => signedByNeighbour(neighbour.ds));
  expect(await dns()(name)).toMatch(/^unproven: .*for der.example is not valid/);
});

test('accepts only keys that the parent zone vouches for', async () => {
  const from = (zone, { name, type }) => find(name, type, zone.records);
  tamper = (q) =>
    q.type === 'DS' || !q.name.includes('alder') ? {} : { answers: from(namesake, q) };
  expect(await dns()()).toMatch(/^unproven: .*for alder.example is not valid/);

  // The true keys, with the forger's added.
  tamper = (q) => ({ answers: [...(q.type === 'TXT' ? [] : q.answers), ...from(namesake, q)] });
  expect(await dns()()).toMatch(/^unproven: .*for alder.example is not valid/);
});

test('blames no operator for another root, or for a wrong clock', async () => {
  expect(await dns({ trusted: await readTrustAnchors(undefined) })()).toMatch(/^unreachable.*root/);
  for (const shift of [40 * DAY, -2 * DAY])
    expect(await dns({ now: () => Date.now() + shift })()).toMatch(/^unreachable.*clock/);
});

test('asks once for each zone’s keys, with DO and CD set', async () => {
  const lookUp = dns();
  await Promise.all(
    ['proof.alder', 'many.alder', 'proof.ed25519'].map((n) => lookUp(`${n}.example`)),
  );
  const texts = asked.map(({ text }) => text);
  expect(texts).toHaveLength(3 + 7);
  expect(new Set(texts).size).toBe(texts.length);
  expect(asked[0].query).toMatchObject({ id: 0, flag_cd: true, additionals: [{ flag_do: true }] });
});

test.each([
  ['HTTP 500', 500],
  ['SERVFAIL', { flags: 2 }],
  ['did not answer', Buffer.from('<html>')],
  ['did not answer', { questions: [{ name: 'other.example', type: 'DS' }] }],
  ['did not answer', { flags: dnsPacket.TRUNCATED_RESPONSE }],
])('counts a resolver’s fault (%s) as unreachable, and does not keep it', async (words, reply) => {
  const lookUp = dns();
  tamper = ({ type }) => (type === 'DS' ? reply : {});
  expect(await lookUp()).toMatch(new RegExp(`^unreachable: .*${words}`));
  tamper = () => undefined;
  expect(await lookUp()).toEqual(['yes']);
});

test('turns to the second resolver when the first lies or is down', async () => {
  const lookUp = dns({ hosts: [FIRST, SECOND] });
  tamper = ({ host, type }) => (host === FIRST && type === 'DS' ? { answers: [] } : {});
  expect(await lookUp()).toEqual(['yes']);
  tamper = ({ host }) => (host === FIRST ? 503 : {});
  expect(await lookUp()).toEqual(['yes']);
  asked = [];
  expect(await lookUp()).toEqual(['yes']);
  expect(asked.map(({ host }) => host)).toEqual([SECOND]);
});

test('no damage to a reply makes it throw, or prove anything else', async () => {
  const lookUp = dns();
  const reply = dnsPacket.encode(honestReply({ name: 'proof.alder.example', type: 'TXT' }));
  await fc.assert(
    fc.asyncProperty(fc.nat(reply.length - 1), fc.nat(255), async (offset, value) => {
      const damaged = Buffer.from(reply).fill(value, offset, offset + 1);
      tamper = ({ type }) => (type === 'TXT' ? damaged : {});
      const result = await lookUp();
      if (Array.isArray(result)) expect(result).toEqual(['yes']);
    }),
  );
});
