import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseContact } from '../../../main/operators/contact.ts';
import { ROSTER } from '../../network/roster.ts';
import { referenceFile } from '../../support/reference-data.ts';

const codesIn = (text) => parseContact(text).problems.map(({ code }) => code);
const GOOD = 'email:ops[]site.example url:https://site.example proof:uri-rsa ciissversion:2';

test('reads every field of the specification', () => {
  const fields = {
    ...Object.fromEntries(GOOD.split(' ').map((word) => word.split(/:(.*)/, 2))),
    ...{ pgp: 'ab'.repeat(20), otr3: 'CD'.repeat(20), abuse: 'abuse[]site.example' },
    ...{ keybase: 'robin', twitter: 'robin_q', mastodon: 'https://social.example/@robin' },
    ...{ matrix: '@robin:site.example', xmpp: 'robin[]site.example', hoster: 'www.host.example' },
    ...{ cost: '10.70USD', uplinkbw: '100', trafficacct: 'unmetered', memory: '4096' },
    ...{ cpu: 'intel-i5', virtualization: 'hyper-v', donationurl: 'https://site.example/give' },
    ...{ btc: 'bc1qexample', zec: 'zs1example', xmr: 'donate.site.example', os: 'OpenBSD/7.8' },
    ...{ offlinemasterkey: 'y', signingkeylifetime: '30', sandbox: 'n', tls: 'libressl' },
    ...{ aesni: 'y', autoupdate: 'n', confmgmt: 'ansible', dnslocation: 'local,sameas' },
    ...{ dnsqname: 'y', dnssec: 'y', dnslocalrootzone: 'n' },
  };
  const text = Object.entries(fields).map((field) => field.join(':'));
  expect(parseContact(`Free text first. ${text.join('\t ')} other:word`)).toEqual({
    email: 'ops@site.example',
    domain: 'site.example',
    proof: 'uri-rsa',
    fields,
    problems: [],
  });
});

test.each([
  'email:ops[]site.example ciissversion:2',
  'email:ops[]site.example url:site.example proof:dns-rsa ciissversion:2',
  'email:ops[]site.example url:https://site.example/ proof:uri-familyid-ed25519 ciissversion:3',
  'email:ops[]site.example url:https://robin.github.io proof:uri-rsa ciissversion:2',
  'Email: ops@site.example OS: Linux',
  '',
])('finds no mistake in %j', (text) => expect(codesIn(text)).toEqual([]));

describe('a mistake that leaves the claim plain is named, and the claim is checked', () => {
  test.each([
    ['ciissversion', 'ciisversion', 'key-misspelt'],
    ['ciissversion', 'ciisversiom', 'key-misspelt'],
    ['url:', 'uri:', 'key-misspelt'],
    ['url:', 'URL:', 'key-case'],
    ['email:', 'Email:', 'key-case'],
    ['email:', 'email: ', 'space-after-colon'],
    [' ciissversion:2', '', 'version-missing'],
    ['version:2', 'version:1', 'version-obsolete'],
    ['version:2', 'version:9', 'version-unknown'],
    ['version:2', 'version:3', 'proof-version-mismatch'],
    ['uri-rsa', 'URI-RSA', 'proof-case'],
    ['https://', '', 'url-no-scheme'],
    ['https://', 'http://', 'url-not-https'],
    ['//site.example', '//SITE.example./tor', 'url-path'],
    ['//site.example', '//site.example:8443', 'url-path'],
    ['//site.example', '//site.example#@other.example', 'url-path'],
    ['//site.example', '//ｓite.example', 'url-not-punycode'],
    ['proof:', 'url:other.example proof:', 'key-repeated'],
    ['[]', '@', 'email-plain-at'],
    ['[]site.', '[at]site[dot]', 'email-obfuscated'],
    ['[]site.example', '', 'email-invalid'],
    ['[]site.example', '[]example.com', 'email-placeholder'],
    ['email:ops[]site.example', '', 'email-missing'],
    ['proof:', 'pgp: proof:', 'value-missing'],
    ['proof:', 'cost:4USD proof:', 'value-invalid'],
  ])('%j as %j is %s', (from, to, code) => {
    const text = GOOD.replace(from, to);
    expect(codesIn(text)).toEqual([code]);
    expect(parseContact(text)).toMatchObject({ domain: 'site.example', proof: 'uri-rsa' });
  });
});

test.each([
  ['proof:uri-rsa', '', 'site.example', 'proof-missing'],
  ['uri-rsa', 'uri-ed25519', 'site.example', 'proof-unknown'],
  ['url:https://site.example', '', null, 'url-missing'],
  ['url:', 'verifyurl:', null, 'verifyurl-obsolete'],
])('with %j as %j there is nothing to check', (from, to, domain, code) => {
  const text = GOOD.replace(from, to);
  expect(parseContact(text)).toMatchObject({ domain, proof: null });
  expect(codesIn(text)).toContain(code);
});

describe('the claimed domain', () => {
  const domainOf = (url) => parseContact(`url:${url} proof:uri-rsa ciissversion:2`).domain;

  test.each([
    'https://site.example@other.example',
    'https://site.example:80@other.example',
    'https://site.example\\@other.example',
    'https://other.example\\.site.example',
    'https://site%2eexample',
    'https://site.example／other.example',
    'https://site..example',
    'https:site.example',
    'https://',
    `https://${'a'.repeat(64)}.example`,
  ])('is none for %s', (url) => expect(domainOf(url)).toBeNull());

  test('is in punycode, so a look-alike does not pass for the real one', () => {
    expect(domainOf('https://sіte.example')).toBe('xn--ste-jhd.example');
  });

  test.each(['192.0.2.1', 'localhost', 'co.uk'])('may be %s, which is refused later', (host) => {
    expect(domainOf(`https://${host}`)).toBe(host);
  });

  test('is always the host that a URL parser sees', () => {
    const unit = fc.constantFrom(...'ab1.-:/@\\?#%[]。é', 'site.example');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 8 }), (rest) => {
        const domain = domainOf(`https://${rest}`);
        if (domain) expect(new URL(`https://${rest}`).hostname.replace(/\.$/, '')).toBe(domain);
      }),
      { numRuns: 2000 },
    );
  });
});

test('the first of a repeated key counts, but an exact field outranks a label in prose', () => {
  expect(parseContact(`${GOOD} email:b[]site.example`).email).toBe('ops@site.example');
  expect(parseContact(`URL: blog.example ${GOOD}`).domain).toBe('site.example');
});

test('a message quotes a relay’s words harmlessly', () => {
  const { problems } = parseContact(GOOD.replace('uri-rsa', `\u001b[2J\u202e${'x'.repeat(999)}`));
  expect(problems[0].message).toMatch(/^"<U\+001B>\[2J<U\+202E>x{55}…" /);
});

test('agrees with the practice network’s roster', () => {
  for (const { contact, expected } of ROSTER) {
    const { email, proof } = parseContact(contact ?? '');
    expect([email !== null, proof !== null]).toEqual([expected.email, expected.proof !== 'none']);
  }
});

const network = referenceFile('network-2026-02.jsonl');
test.skipIf(!network)('98.4% of the real network’s exit weight has an address', () => {
  const relays = readFileSync(network, 'utf8').trim().split('\n').map(JSON.parse);
  const weight = (some) => some.reduce((sum, { exit }) => sum + exit, 0);
  const kept = relays.filter(({ contact }) => parseContact(contact).email);
  expect((100 * weight(kept)) / weight(relays)).toBeCloseTo(98.4, 1);
  const verified = relays.filter(({ proof }) => proof === 'verified');
  expect(verified.filter(({ contact }) => !parseContact(contact).proof)).toEqual([]);
});
