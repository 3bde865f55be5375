import { z } from 'zod';
import type { Fingerprint } from '../../shared/fingerprint.ts';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { atOnce, eachInSteps, type Steps } from '../../shared/steps.ts';
import type { RelayHistory } from '../tor/relay.ts';

/** A higher major version may mean something else by the same fields. */
const MAJOR_VERSION = 8;
/** Tor's own limit for a whole descriptor. */
const LONGEST_CONTACT = 20_000;
/** Tor had no relays before this. Onionoo has served 1970. */
const EARLIEST = Date.UTC(2002, 0);

export interface RelayDetails extends RelayHistory {
  /** Hostile text. Empty when the relay gives none; `null` when Onionoo does not know. */
  contact: string | null;
}

/** Onionoo's details document. It is not signed, so nothing in it is more than a claim. */
export interface Details {
  publishedAt: number;
  relays: Map<Fingerprint, RelayDetails>;
}

const header = z.object({ version: z.string().regex(/^\d{1,4}\.\d{1,4}/) });
const body = z.object({ relays_published: z.string(), relays: z.custom<unknown[]>(Array.isArray) });

/** `YYYY-MM-DD hh:mm:ss`, in UTC. */
function timeOf(value: unknown): number | null {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(value)) return null;
  const time = Date.parse(`${value.replace(' ', 'T')}Z`);
  return time >= EARLIEST ? time : null;
}

function contactOf({ contact, platform }: Record<string, unknown>): string | null {
  // A descriptor's contact is one line, and everything downstream counts on that.
  if (typeof contact === 'string')
    return contact.slice(0, LONGEST_CONTACT).replaceAll('\n', ' ').trim();
  // `contact` is left out both when it is empty and when Onionoo has no descriptor.
  return (contact ?? null) === null && typeof platform === 'string' ? '' : null;
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Throws a `Failure` unless it is a details document. A field that makes no sense is unknown. */
export function* parseDetailsInSteps(text: string): Steps<Details> {
  const document = jsonOf(text);
  yield;
  const version = header.safeParse(document).data?.version;
  if (version && parseInt(version) > MAJOR_VERSION)
    throw new Failure(t.survey.newerProtocol(parseInt(version)));
  const parsed = body.safeParse(document).data;
  const publishedAt = timeOf(parsed?.relays_published);
  if (!version || !parsed || publishedAt === null) throw new Failure(t.survey.malformed);

  const relays: Details['relays'] = new Map();
  yield* eachInSteps(parsed.relays, (entry) => {
    const fields = (entry ?? {}) as Record<string, unknown>;
    const { fingerprint, as } = fields;
    if (typeof fingerprint !== 'string' || !/^[0-9A-F]{40}$/i.test(fingerprint)) return;
    const firstSeen = timeOf(fields.first_seen);
    relays.set(fingerprint.toUpperCase() as Fingerprint, {
      contact: contactOf(fields),
      firstSeen: firstSeen !== null && firstSeen <= publishedAt ? firstSeen : null,
      autonomousSystem: typeof as === 'string' && /^AS\d{1,10}$/.test(as) ? as : null,
    });
  });
  return { publishedAt, relays };
}

export const parseDetails = (text: string): Details => atOnce(parseDetailsInSteps(text));
