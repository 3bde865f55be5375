import type { Progress } from '../../../shared/app-state.ts';
import type { Contact } from '../../../shared/contact.ts';
import type { Fingerprint } from '../../../shared/fingerprint.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { parseContact } from '../../operators/contact.ts';
import type { SurveyedRelay } from '../../operators/surveyed-relay.ts';
import type { NetworkParameters } from '../../tor/consensus.ts';
import {
  readCountries,
  readDescriptors,
  readNetworkParameters,
  readStatuses,
} from '../../tor/directory.ts';
import type { Descriptor, Relay } from '../../tor/relay.ts';
import { breathe } from '../breathe.ts';
import { downloadDescriptors, isComplete } from './descriptor-download.ts';
import { stopFetching } from '../changes/fetch-setting.ts';
import { bootstrapProgress, type Session } from '../session.ts';

/** With fewer descriptors than this, a level would pass too many relays unseen. */
const ENOUGH_TO_JUDGE = 0.75;
const CONTACTS_PER_TURN = 400;

export interface Survey extends NetworkParameters {
  relays: SurveyedRelay[];
}

export interface SurveyOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Have tor fetch the descriptors that it lacks (the default). Otherwise those relays are unknown. */
  download?: boolean;
  countries?: boolean;
  /** An earlier survey, whose descriptors stand in for those that tor has since dropped. */
  earlier?: Survey | null;
}

/** Parses each distinct ContactInfo once, letting other work run in between. */
export async function withContacts(
  relays: readonly Relay[],
  earlier?: Survey | null,
): Promise<SurveyedRelay[]> {
  const contacts = new Map<string | undefined, Contact | null>([[undefined, null]]);
  for (const { descriptor, contact } of earlier?.relays ?? [])
    contacts.set(descriptor?.contact, contact);
  for (const { descriptor } of relays) {
    if (!descriptor || contacts.has(descriptor.contact)) continue;
    contacts.set(descriptor.contact, parseContact(descriptor.contact));
    if (contacts.size % CONTACTS_PER_TURN === 0) await breathe();
  }
  return relays.map((relay) =>
    Object.assign(relay, { contact: contacts.get(relay.descriptor?.contact) ?? null }),
  );
}

export function knownRelays({ relays }: Pick<Survey, 'relays'>): number {
  return relays.filter((relay) => relay.descriptor).length;
}

export function canJudge(found: Survey): boolean {
  return knownRelays(found) >= found.relays.length * ENOUGH_TO_JUDGE;
}

/** Who is in the network now, and what each says about its operator. */
export async function survey(session: Session, options: SurveyOptions = {}): Promise<Survey> {
  const { tor } = session;
  const { signal, onProgress, download = true, countries = false, earlier } = options;
  onProgress?.({ step: 'reading', done: 0, total: 0 });
  const [statuses, held, parameters] = await Promise.all([
    readStatuses(tor),
    readDescriptors(tor),
    readNetworkParameters(tor),
  ]);
  if (statuses.length === 0)
    throw new Failure(t.connection.notConnected(await bootstrapProgress(session)));

  let descriptors = held;
  const missing = new Set(
    statuses.map((each) => each.fingerprint).filter((each) => !held.has(each)),
  );
  if (download && !isComplete(missing.size, statuses.length)) {
    await downloadDescriptors(session, missing, statuses.length, { signal, onProgress });
    onProgress?.({ step: 'reading', done: 0, total: 0 });
    descriptors = await readDescriptors(tor);
  } else if (download) await stopFetching(session); // A crash may have left it on.
  signal?.throwIfAborted();

  const remembered = new Map<Fingerprint, Descriptor | null>(
    earlier?.relays.map((each) => [each.fingerprint, each.descriptor]),
  );
  const places = countries
    ? await readCountries(
        tor,
        statuses.map((each) => each.address),
      )
    : null;
  const relays = statuses.map((status) =>
    Object.assign(status, {
      descriptor: descriptors.get(status.fingerprint) ?? remembered.get(status.fingerprint) ?? null,
      country: places?.get(status.address) ?? null,
    }),
  );
  const found = { ...parameters, relays: await withContacts(relays, earlier) };
  if (download && !canJudge(found))
    throw new Failure(t.connection.noDescriptors(knownRelays(found), relays.length));
  return found;
}
