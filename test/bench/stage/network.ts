/** A made-up network with the proportions of the real one in February 2026, at any size. */
import { makeFamily } from '../../main/operators/claimants.ts';
import { madeUpRelay } from '../../support/made-up-directory.ts';
import { siteName } from '../proof-sites.ts';
import {
  CONSENSUS_LINES,
  descriptorItems,
  EXIT_POLICIES,
  NARROW_POLICY,
} from './descriptor-items.ts';

/** For each 10,000 relays. The rest have one of `people` contacts with no claim. */
const REAL = { relays: 10_000, domains: 700, claims: 4200, empty: 1300, people: 2600 };
/** Chosen to bring the descriptors to about 40 MB. */
const LONGEST_FAMILY = 130;

/** Repeated in about the proportions of real contacts. */
const CONTACT_FORMS = [
  ...Array(6).fill((name) => `${name}@mailbox.example`),
  ...Array(4).fill((name) => `Relay Keeper <${name}@mailbox.example>`),
  ...Array(2).fill((name) => `${name} AT mailbox dot example`),
  (name) => `0xA1B2C3D4 Random Person <${name} AT mailbox dot example> [tor-relay.co]`,
  (name) => `${name}(at)mailbox(dot)example`,
  (name) => `tor admin: ${name} [at] mailbox [dot] example - https://mailbox.example/tor`,
  (name) => `email:${name}[]mailbox.example hoster:hosting.example cost:5.00EUR ciissversion:2`,
  (name) => `a relay run by ${name} for a free internet`,
];

/** The same on every run, from 0 up to 1. */
function seededRandom() {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Zipf's law: a few operators run hundreds of relays, and most run one or two. */
function operatorSizes() {
  const ranks = Array.from({ length: REAL.domains }, (_, at) => 1 / (at + 1));
  const total = ranks.reduce((sum, each) => sum + each);
  const sizes = ranks.map((each) => Math.max(1, Math.floor((REAL.claims * each) / total)));
  sizes[0] += REAL.claims - sizes.reduce((sum, each) => sum + each);
  return sizes;
}

/** Returns the relays, and each domain's proof file. `size` is a multiple of 10,000. */
export function madeUpNetwork(size) {
  const random = seededRandom();
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const relays = [];
  const files = new Map();

  function add(exitChance, contact) {
    const number = relays.length;
    const exit = random() < exitChance;
    const guard = random() < 0.62;
    const closed = random() < 0.005 ? NARROW_POLICY : ['reject *:*'];
    const relay = madeUpRelay(number, {
      contact,
      flags: [
        exit && 'Exit',
        'Fast',
        guard && 'Guard',
        'Running',
        'Stable',
        'V2Dir',
        'Valid',
      ].filter(Boolean),
      bandwidth: Math.ceil(100_000 * random() ** 4),
      ipv6:
        random() < 0.5 ? `2001:db8::${(number >> 16) + 1}:${(number & 65_535).toString(16)}` : null,
      policy: exit ? pick(EXIT_POLICIES) : closed,
      extraLines: descriptorItems(),
      consensusLines: CONSENSUS_LINES,
    });
    relays.push(relay);
    return relay;
  }

  /** Every second operator proves its relays by family, and the rest by fingerprint. */
  function addOperator(count) {
    const domain = siteName(files.size);
    const family = files.size % 2 ? makeFamily() : null;
    const proof = family ? 'uri-familyid-ed25519 ciissversion:3' : 'uri-rsa ciissversion:2';
    const contact = `email:tor[]${domain} url:https://${domain} proof:${proof}`;
    const own = Array.from({ length: count }, () => add(0.5, contact));
    const fingerprints = own.map(({ fingerprint }) => fingerprint);
    const familyLine = count > 1 && `family $${fingerprints.slice(0, LONGEST_FAMILY).join(' $')}`;
    for (const relay of own) relay.extraLines = descriptorItems(familyLine, family?.certify());
    files.set(domain, `${family?.id ?? fingerprints.join('\n')}\n`);
  }

  for (let part = 0; relays.length < size; part++) {
    operatorSizes().forEach(addOperator);
    for (let left = REAL.empty; left > 0; left--) add(0.04, null);
    for (let left = REAL.relays - REAL.claims - REAL.empty; left > 0; left--) {
      const person = part * REAL.people + (left % REAL.people);
      add(0.15, CONTACT_FORMS[person % CONTACT_FORMS.length](`person${person}`));
    }
  }
  // Tor lists relays by fingerprint, which scatters each operator's.
  relays.sort((a, b) => (a.fingerprint < b.fingerprint ? -1 : 1));
  return { relays, files };
}
