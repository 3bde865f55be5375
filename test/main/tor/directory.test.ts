import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readParameters, StatusReader } from '../../../main/tor/consensus.ts';
import { DescriptorReader } from '../../../main/tor/descriptors.ts';
import { descriptorLines, madeUpRelay, statusEntry } from '../../support/made-up-directory.ts';
import { referenceFile } from '../../support/reference-data.ts';

const wire = (lines) => Buffer.from(lines.map((line) => `${line}\r\n`).join('')).toString('latin1');

function readDescriptors(lines, linesAtOnce = Infinity) {
  const reader = new DescriptorReader();
  for (const rest = [...lines]; rest.length > 0;) reader.push(wire(rest.splice(0, linesAtOnce)));
  return reader.finish();
}

const describe = (traits) =>
  [...readDescriptors(descriptorLines(madeUpRelay(1, traits))).values()][0];

test.each([
  [['reject *:*'], false, false],
  [['accept *:*'], true, true],
  [[], true, true],
  [['reject 10.0.0.0/8:*', 'reject *:25', 'accept *:*'], true, true],
  [['accept *:6660-6669', 'reject *:*'], true, false],
  [['reject *:443', 'accept *:1-1024', 'reject *:*'], true, false],
  [['accept *:80', 'accept *:4430', 'reject *:*'], true, false],
  [['reject *:80', 'reject *:400-500', 'accept *:*'], true, false],
  [['accept 192.0.2.0/24:443', 'reject *:*'], true, false],
  [['reject 0.0.0.0/0:1-65535', 'accept *:*'], false, false],
  [['reject *:*', 'ipv6-policy accept 80'], true, false],
  [['reject *:*', 'ipv6-policy reject 1-65535'], false, false],
  [['  opt\taccept   *:443', 'reject *:*'], true, true],
  // Tor reads one object for each item, so the second BEGIN line hides nothing.
  [
    [
      'x',
      '-----BEGIN A-----',
      '-----END A-----',
      '-----BEGIN A-----',
      'accept *:443',
      '-----END A-----',
      'reject *:*',
    ],
    true,
    true,
  ],
  [['x', '-----BEGIN A-----', 'reject *:*', '-----END A-----', 'accept *:*'], true, true],
])('the policy %j: can exit %s, to HTTPS %s', (policy, allowsExit, allowsHttps) => {
  expect(describe({ policy })).toMatchObject({ allowsExit, allowsHttps });
});

test('a relay cannot speak for another from inside an object', () => {
  const victim = madeUpRelay(1);
  const key = Buffer.from('a key').toString('base64');
  const descriptors = readDescriptors([
    ...descriptorLines(victim),
    'router forger 127.0.0.9 9001 0 0',
    ...[
      'anything',
      ' -----BEGIN X-----',
      'router victim',
      `fingerprint ${victim.fingerprint}`,
      '-----END X-----',
    ],
    ...['signing-key', '-----BEGIN RSA PUBLIC KEY-----', key, '-----END RSA PUBLIC KEY-----'],
    'contact forged',
  ]);
  expect([...descriptors].map(([fingerprint, { contact }]) => [fingerprint, contact])).toEqual([
    [victim.fingerprint, victim.contact],
    [createHash('sha1').update('a key').digest('hex').toUpperCase(), 'forged'],
  ]);
});

test('contacts and family certificates are read whole, however the lines are cut', () => {
  const contact = fc.string({ unit: 'grapheme' }).map((text) => text.trim());
  const extraLines = [
    'master-key-ed25519 a2V5',
    'family-cert',
    '-----BEGIN FAMILY CERT-----',
    'AAAA',
    'BBBB',
    '-----END FAMILY CERT-----',
  ];
  fc.assert(
    fc.property(fc.array(contact), fc.integer({ min: 1, max: 20 }), (contacts, size) => {
      const relays = contacts.map((text, number) =>
        madeUpRelay(number, { contact: text, extraLines }),
      );
      const descriptors = readDescriptors(relays.flatMap(descriptorLines), size);
      expect(relays.map(({ fingerprint }) => descriptors.get(fingerprint))).toMatchObject(
        contacts.map((text) => ({
          contact: text,
          version: '0.4.9.11',
          family: { masterKey: 'a2V5', certificates: ['AAAABBBB'] },
        })),
      );
    }),
  );
});

test('junk among status entries costs none of them', () => {
  const junk = fc.array(fc.string().filter((line) => !/^[rswa] /.test(line)));
  fc.assert(
    fc.property(junk, fc.nat(), (lines, bandwidth) => {
      const relay = madeUpRelay(1, { bandwidth });
      const reader = new StatusReader();
      reader.push(
        wire([
          ...lines,
          ...statusEntry(relay),
          'a [2001:db8::1]:443',
          ...lines,
          'r broken',
          's Exit',
        ]),
      );
      const { fingerprint, nickname, address, flags } = relay;
      expect(reader.relays).toEqual([
        {
          fingerprint,
          nickname,
          address,
          flags,
          bandwidth,
          orPort: 9001,
          ipv6: { address: '2001:db8::1', port: 443 },
        },
      ]);
    }),
  );
});

const consensus = referenceFile('microdesc-consensus-2025-08-01');
test.skipIf(!consensus)('a real consensus gives its relays, weights and versions', () => {
  const text = readFileSync(consensus, 'latin1');
  const [reader, parameters] = [new StatusReader(), { weights: {}, relayVersions: [] }];
  reader.push(text);
  readParameters(text, parameters);
  expect(new Set(reader.relays.map(({ fingerprint }) => fingerprint)).size).toBe(8878);
  expect(parameters.weights).toMatchObject({ Wed: 0.9344, Wee: 1, Wme: 0 });
  expect(parameters.relayVersions.at(-1)).toBe('0.4.9.1-alpha');
});
