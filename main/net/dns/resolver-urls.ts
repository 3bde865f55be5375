import { t } from '../../../shared/messages/index.ts';
import { plainText } from '../../../shared/plain-text.ts';
import { Failure } from '../../../shared/problem.ts';
import { isFetchable } from '../address.ts';

/** Run by different companies. Neither is trusted: every answer is validated here. */
const DEFAULT_RESOLVERS = ['https://cloudflare-dns.com/dns-query', 'https://dns.google/dns-query'];

/** The user's resolvers alone, or else the defaults. Throws a `Failure` for a bad address. */
export function resolverUrls(written: readonly string[] = []): URL[] {
  return (written.length > 0 ? written : DEFAULT_RESOLVERS).map((text) => {
    // Providers often publish the URI template of RFC 8484, section 3.
    const address = text.trim().replace(/\{\?dns\}$/, '');
    if (URL.canParse(address) && isFetchable(new URL(address))) return new URL(address);
    throw new Failure(t.proofs.badResolver(plainText(text)));
  });
}
