import { t } from '../../shared/messages/index.ts';
import type { Problem } from '../../shared/problem.ts';
import type { RelayStatus } from '../tor/relay.ts';
import type { Details } from './details.ts';

const DAY_MS = 86_400_000;
/** Any fewer, and it describes another network or is broken. */
const LEAST_KNOWN = 0.75;
/** On the public network, seven relays in eight give a contact. */
const LEAST_WITH_CONTACT = 0.1;

const contactsOf = ({ relays }: Details, listed: readonly RelayStatus[]) =>
  listed.flatMap(({ fingerprint }) => relays.get(fingerprint)?.contact ?? []);

/** Why an answer does not describe the relays that tor lists, as they are now. */
export function mismatchOf(
  details: Details,
  listed: readonly RelayStatus[],
  now: number,
  maxAgeMs = DAY_MS,
): Problem | null {
  const known = contactsOf(details, listed).length;
  if (known < listed.length * LEAST_KNOWN) return t.survey.otherNetwork(known, listed.length);
  const age = now - details.publishedAt;
  return age > maxAgeMs || age < -DAY_MS ? t.survey.stale(details.publishedAt) : null;
}

export function isBlanked(details: Details, listed: readonly RelayStatus[]): boolean {
  const contacts = contactsOf(details, listed);
  return contacts.filter(Boolean).length < contacts.length * LEAST_WITH_CONTACT;
}
