import { t } from '../../shared/messages/index.ts';
import { plainText } from '../../shared/plain-text.ts';
import { Failure } from '../../shared/problem.ts';
import { isFetchable } from '../net/address.ts';

const DEFAULT_ONIONOO = 'https://onionoo.torproject.org';
/** The same for every user and every level, and never about one relay. */
const QUERY = 'type=relay&running=true&fields=fingerprint,contact,platform,first_seen,as';

/** What to request, given the base address; `null` for `off`. Throws a `Failure` for a bad one. */
export function detailsUrl(base = DEFAULT_ONIONOO): URL | null {
  if (base.trim().toLowerCase() === 'off') return null;
  const url = URL.canParse(base) ? new URL(base) : null;
  if (!url || !isFetchable(url) || /[?#]|\/details\/*$/.test(url.href))
    throw new Failure(t.survey.badOnionoo(plainText(base)));
  return new URL(`${url.href.replace(/\/+$/, '')}/details?${QUERY}`);
}
