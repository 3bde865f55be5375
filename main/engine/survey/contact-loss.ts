import type { Contact } from '../../../shared/contact.ts';
import type { Fingerprint } from '../../../shared/fingerprint.ts';
import { eachInSteps } from '../../../shared/steps.ts';
import { sharesOf } from '../../cleaning/weights.ts';
import { parseContact } from '../../operators/contact.ts';
import type { Weights } from '../../tor/consensus.ts';
import type { RelayStatus } from '../../tor/relay.ts';
import { inSlices } from '../breathe.ts';

/** Weights move a little between a question and the request that follows the yes. */
const DRIFT = 0.02;

/** A relay's ContactInfo; nothing when it is not known. */
export type ContactLookup = (fingerprint: Fingerprint) => string | null | undefined;

const claimOf = ({ domain, proof }: Contact) => proof && `${proof} ${domain ?? ''}`;

/** Whether some level could keep a relay with the first contact, and not with the second. */
function loses(before: string, after: string): boolean {
  if (after === '') return true;
  const [was, is] = [parseContact(before), parseContact(after)];
  return (!!was.email && !is.email) || (!!was.proof && claimOf(was) !== claimOf(is));
}

/** The most that the kept share of any level, in any position, could drop by with new contacts. */
export async function lostShare(
  listed: readonly RelayStatus[],
  weights: Weights,
  before: ContactLookup,
  after: ContactLookup,
): Promise<number> {
  const lost = new Set<number>();
  await inSlices(
    eachInSteps(listed.entries(), ([at, { fingerprint }]) => {
      const [was, is] = [before(fingerprint), after(fingerprint) ?? ''];
      if (was && was !== is && loses(was, is)) lost.add(at);
    }),
  );
  if (lost.size === 0) return 0;
  const relays = listed.map((status) => ({ ...status, descriptor: null, country: null }));
  const lostAs = (position: 'exit' | 'middle' | 'guard') =>
    sharesOf(relays, position, weights).reduce(
      (sum, share, at) => sum + (lost.has(at) ? share : 0),
      0,
    );
  return Math.max(lostAs('exit'), lostAs('middle'), lostAs('guard'));
}

/** A yes to one loss is no yes to a larger one. */
export const isCoveredBy = (agreed: number, lost: number): boolean => lost <= agreed + DRIFT;
