/**
 * The real network's shape, from network-2026-02.jsonl. The file gives flags, chances, countries,
 * dates and proof outcomes; names, addresses, policies and families are made up to fit them.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { madeUpRelay } from '../../support/made-up-directory.ts';
import { microdescriptor, PROTOCOLS } from './descriptor-items.ts';

/** Those of made-up-directory.ts, by which a relay's chances are turned back into its bandwidth. */
const WEIGHTS = { Wed: 0.9344, Wmg: 0.4235 };
/** These bring the largest relays to the 100,000 or so of a real consensus. */
const BANDWIDTH_PER_PERCENT = { exit: 450_000, middle: 550_000 };
/** A descriptor may have 20 kB, so a larger family cannot list all its members. */
const LONGEST_FAMILY = 300;
/** In about the shares of a real consensus: one version leads, and a few are out of date. */
const VERSIONS = [...Array(14).fill('0.4.9.11'), ...Array(5).fill('0.4.9.12'), '0.4.8.16'];

function bandwidthOf({ flags, exit, middle }) {
  const isGuard = flags.includes('Guard');
  return Math.round(
    exit > 0
      ? (exit * BANDWIDTH_PER_PERCENT.exit) / (isGuard ? WEIGHTS.Wed : 1)
      : (middle * BANDWIDTH_PER_PERCENT.middle) / (isGuard ? WEIGHTS.Wmg : 1),
  );
}

/** Relays that share a contact are a family. Every second one has a family ID as well. */
function familiesOf(records) {
  const families = new Map();
  for (const { contact, fingerprint } of records.filter((each) => each.contact)) {
    const id = families.size % 2 && createHash('sha256').update(contact).digest('base64');
    const family = families.get(contact) ?? { members: [], id: id && id.replace('=', '') };
    if (family.members.length < LONGEST_FAMILY) family.members.push(fingerprint);
    families.set(contact, family);
  }
  return new Map([...families].filter(([, { members }]) => members.length > 1));
}

export function referenceRelays(file) {
  const records = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const families = familiesOf(records);
  return records.map((record, number) => {
    const { fingerprint, flags, contact, country, proof } = record;
    const [, domain, proofKind] = /url:https:..(\S+) proof:(\S+)/.exec(contact) ?? [];
    const version = `Tor ${VERSIONS[number % VERSIONS.length]}`;
    return madeUpRelay(number, {
      ...{ fingerprint, flags, country, domain, proofKind, proof, as: record.as },
      contact: contact || null,
      bandwidth: bandwidthOf(record),
      ipv6: number % 2 ? `2001:db8::${number.toString(16)}` : null,
      firstSeen: record.first_seen,
      platform: `${version} on ${number % 7 ? 'Linux' : 'FreeBSD'}`,
      described: false,
      microdescriptor: microdescriptor(number, flags.includes('Exit'), families.get(contact)),
      consensusLines: [`v ${version}`, `pr ${PROTOCOLS}`],
    });
  });
}
