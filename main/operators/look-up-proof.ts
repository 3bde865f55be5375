import { getPublicSuffix } from 'tldts';
import { t } from '../../shared/messages/index.ts';
import { DnsFault } from '../net/dns/dns-fault.ts';
import type { Route } from '../net/dns/doh.ts';
import type { SecureDns } from '../net/dns/secure-dns.ts';
import { RequestFailure } from '../net/request-failure.ts';
import type { TorHttp } from '../net/tor-http.ts';
import { isFileProof, type Claim } from './claim.ts';
import type { Finding } from './evidence.ts';

const FILE_LIMIT = 2 ** 20;
const RELAY_RECORD = 'we-run-this-tor-relay';
/** Request Timeout and Too Many Requests say "not now", as a 5xx does. */
const NOT_NOW = [408, 429];

export interface ProofNetwork {
  http: TorHttp;
  dns: SecureDns;
}

const failed = (detail: string): Finding => ({ outcome: 'failed', detail });
const unreachable = (detail: string): Finding => ({ outcome: 'unreachable', detail });

async function fetchFile({ domain, source }: Claim, http: TorHttp, route: Route): Promise<Finding> {
  const { status, mediaType, body } = await http.request(source, { ...route, limit: FILE_LIMIT });
  if (status !== 200) {
    const detail = t.proofs.detail.status(domain, status);
    return status >= 500 || NOT_NOW.includes(status) ? unreachable(detail) : failed(detail);
  }
  if (mediaType !== 'text/plain') return failed(t.proofs.detail.notPlainText(domain));
  return { outcome: 'published', text: body.toString() };
}

/** The records are written out as the matching proof file would have them. */
async function fetchRecords(claim: Claim, dns: SecureDns, route: Route): Promise<Finding> {
  const texts = await dns.texts(claim.source, route);
  if (claim.kind !== 'dns-rsa') return { outcome: 'published', text: texts.join('\n') };
  return texts.length === 1 && texts[0] === RELAY_RECORD
    ? { outcome: 'published', text: claim.fingerprint }
    : failed(t.proofs.detail.wrongRecord(claim.source, RELAY_RECORD));
}

/** One try at a claim's source. Throws only if tor itself fails, or the signal aborts. */
export async function lookUpProof(
  claim: Claim,
  { http, dns }: ProofNetwork,
  route: Route,
): Promise<Finding> {
  if (getPublicSuffix(claim.domain, { allowPrivateDomains: true }) === claim.domain)
    return failed(t.proofs.detail.publicSuffix(claim.domain));
  // A name can fit the rules for domains and still be no host to a URL parser: bad punycode.
  if (!URL.canParse(`https://${claim.domain}`))
    return failed(t.proofs.detail.notPublic(claim.domain));
  try {
    return await (isFileProof(claim.kind)
      ? fetchFile(claim, http, route)
      : fetchRecords(claim, dns, route));
  } catch (error) {
    if (error instanceof RequestFailure)
      return (error.kind === 'unreachable' ? unreachable : failed)(error.problem.cause);
    if (error instanceof DnsFault)
      return (error.kind === 'unreachable' ? unreachable : failed)(error.message);
    throw error;
  }
}
