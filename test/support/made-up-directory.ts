import { createHash } from 'node:crypto';

export const madeUpFingerprint = (seed) =>
  createHash('sha1').update(String(seed)).digest('hex').toUpperCase();

/**
 * A relay for the fake tor. `contact: null` publishes none; `described: false` has no descriptor.
 * `microdescriptor` is its lines, which tor then holds; see `microdescriptorLines`.
 */
export function madeUpRelay(number, traits = {}) {
  return {
    fingerprint: madeUpFingerprint(number),
    nickname: `relay${number}`,
    address: `127.${(number >> 16) + 1}.${(number >> 8) & 255}.${number & 255}`,
    flags: ['Fast', 'Running', 'Stable', 'Valid'],
    bandwidth: 1000,
    contact: `operator${number}@mailbox.example`,
    policy: traits.flags?.includes('Exit') ? ['accept *:*'] : ['reject *:*'],
    described: true,
    extraLines: [],
    consensusLines: [],
    ...traits,
  };
}

/** Four guards and eight exits. Relay 4 has no contact, and relay 5 no e-mail address. */
export function smallNetwork() {
  const contacts = { 4: { contact: null }, 5: { contact: 'just a relay' } };
  return Array.from({ length: 12 }, (_, number) =>
    madeUpRelay(number, {
      flags: [number < 4 ? 'Guard' : 'Exit', 'Fast', 'Running', 'Stable', 'Valid'],
      ...contacts[number],
    }),
  );
}

export function statusEntry({ nickname, fingerprint, address, ipv6, flags, bandwidth }) {
  const identity = Buffer.from(fingerprint, 'hex').toString('base64').replace('=', '');
  return [
    `r ${nickname} ${identity} ${identity} 2038-01-01 00:00:00 ${address} 9001 0`,
    ...(ipv6 ? [`a [${ipv6}]:9001`] : []),
    `s ${flags.join(' ')}`,
    `w Bandwidth=${bandwidth}`,
  ];
}

export function descriptorLines({ nickname, address, fingerprint, contact, policy, extraLines }) {
  return [
    `router ${nickname} ${address} 9001 0 0`,
    'platform Tor 0.4.9.11 on Linux',
    'published 2026-02-22 12:00:00',
    `fingerprint ${fingerprint.match(/..../g).join(' ')}`,
    'bandwidth 1073741824 1073741824 10485760',
    ...extraLines,
    ...(contact === null ? [] : [`contact ${contact}`]),
    ...policy,
    'router-signature',
    '-----BEGIN SIGNATURE-----',
    'c2lnbmF0dXJl',
    '-----END SIGNATURE-----',
  ];
}

export function microdescriptorLines({ fingerprint, policy }, extraLines = []) {
  const key = createHash('sha256').update(fingerprint).digest('base64').replace('=', '');
  const summary = policy[0].startsWith('accept') ? ['p accept 1-65535'] : [];
  return ['onion-key', `ntor-onion-key ${key}`, ...extraLines, ...summary, `id ed25519 ${key}`];
}

/** The relay as a stock client has it: with a microdescriptor, and no ContactInfo. */
export const asStock = (relay) => ({
  ...relay,
  described: false,
  microdescriptor: microdescriptorLines(relay),
  consensusLines: ['v Tor 0.4.9.11'],
});

function digestLines({ microdescriptor }) {
  if (!microdescriptor) return [];
  const digest = createHash('sha256').update(`${microdescriptor.join('\n')}\n`);
  return [`m ${digest.digest('base64').replace('=', '')}`];
}

/** The weights of the real consensus of 1 August 2025. */
const WEIGHTS =
  'Wed=9344 Wee=10000 Weg=9344 Wem=10000 Wgd=328 Wgg=5765 Wgm=5765 Wmd=328 Wme=0 Wmg=4235 Wmm=10000';

/** What tor would answer to GETINFO about these relays, as lines. */
export function directoryOf(relays) {
  return {
    'ns/all': relays.flatMap(statusEntry),
    'desc/all-recent': relays.filter(({ described }) => described).flatMap(descriptorLines),
    'md/all': relays.flatMap(({ microdescriptor }) => microdescriptor ?? []),
    'dir/status-vote/current/consensus-microdesc': [
      'network-status-version 3 microdesc',
      'server-versions 0.4.9.11',
      ...relays.flatMap((relay) => [
        ...statusEntry(relay),
        ...relay.consensusLines,
        ...digestLines(relay),
      ]),
      'directory-footer',
      `bandwidth-weights ${WEIGHTS}`,
    ],
  };
}
