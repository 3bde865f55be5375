import type { Problem } from '../../problem.ts';

/** RFC 1928, section 6, and tor's extended codes for onion services (socks-extensions). */
const SOCKS_REPLIES: Record<number, string> = {
  0x01: 'Tor could not make the connection',
  0x02: 'no usable exit allows that connection',
  0x03: 'the exit has no route to it',
  0x04: 'its name or address was not found',
  0x05: 'it refused the connection',
  0x06: 'Tor gave up waiting for it',
  0xf0: 'the onion site is offline, or does not exist',
  0xf1: 'the onion site’s published description is damaged',
  0xf2: 'none of the onion site’s introduction points answered',
  0xf3: 'the onion site did not come to the meeting point',
  0xf4: 'the onion site is private and needs a key',
  0xf5: 'the onion site refused the key that Tor has for it',
  0xf6: 'the onion address is not valid',
  0xf7: 'the onion site’s introduction points took too long',
};

const UNTRUSTED = 'its certificate is not from a trusted authority';
const TOO_OLD = 'it does not offer TLS 1.2 or later';
const TLS_ERRORS: Record<string, string> = {
  ERR_TLS_CERT_ALTNAME_INVALID: 'its certificate is for another name',
  CERT_HAS_EXPIRED: 'its certificate has expired, or this computer’s clock is wrong',
  CERT_NOT_YET_VALID: 'its certificate is not valid yet, or this computer’s clock is wrong',
  DEPTH_ZERO_SELF_SIGNED_CERT: UNTRUSTED,
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNTRUSTED,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNTRUSTED,
  ERR_SSL_TLSV1_ALERT_PROTOCOL_VERSION: TOO_OLD,
  ERR_SSL_UNSUPPORTED_PROTOCOL: TOO_OLD,
  ECONNRESET: 'the connection was cut',
};

const requestProblem = (reason: string, cause: string, next = 'Try again later.'): Problem => ({
  code: `request-${reason}`,
  cause,
  next,
});
const ASK_OWNER = 'Only the site’s owner can change that.';
const KEPT = 'What Winnow has learned so far is kept.';

export const proofs = {
  request: {
    refused: (host: string, reply: number) =>
      requestProblem(
        'refused',
        `${host} could not be reached: ${SOCKS_REPLIES[reply] ?? `Tor reported error ${reply}`}.`,
      ),
    timeout: (host: string, seconds: number) =>
      requestProblem(
        'timeout',
        `${host} did not finish answering within ${seconds} ${seconds === 1 ? 'second' : 'seconds'}.`,
      ),
    tls: (host: string, code: string) =>
      requestProblem(
        'tls',
        `No secure connection could be made to ${host}: ${TLS_ERRORS[code] ?? code}.`,
      ),
    broken: (host: string) =>
      requestProblem('broken', `The answer from ${host} was cut off or garbled.`),
    tooLarge: (host: string, limit: number) =>
      requestProblem(
        'too-large',
        `${host} sent more than the limit of ${limit >= 2 ** 20 ? `${limit / 2 ** 20} MiB` : `${Math.round(limit / 1024)} KiB`}.`,
        ASK_OWNER,
      ),
    compressed: (host: string) =>
      requestProblem(
        'compressed',
        `${host} sent a compressed answer, though it was asked not to.`,
        ASK_OWNER,
      ),
    redirectedAway: (host: string, target: string) =>
      requestProblem(
        'redirect',
        `${host} redirects to ${target}, and only redirects within the same site are followed.`,
        ASK_OWNER,
      ),
    redirectLoop: (host: string, limit: number) =>
      requestProblem('redirect', `${host} redirects more than ${limit} times.`, ASK_OWNER),
    unsafeAddress: (url: string): Problem => ({
      code: 'unsafe-address',
      cause: `${url} is not an address that Winnow can fetch safely.`,
      next: 'Use an https:// address, or http:// for an onion site.',
    }),
  },

  noSocks: (address: string): Problem => ({
    code: 'no-socks',
    cause: `Tor is not taking connections at ${address}.`,
    next: 'Check that Tor Browser or tor is still running, then try again.',
  }),
  notSocks: (address: string): Problem => ({
    code: 'not-socks',
    cause: `The program at ${address} does not answer as Tor’s SOCKS port does.`,
    next: 'Check the SOCKS address, or leave it out so that Winnow asks Tor for it.',
  }),
  offline: {
    code: 'tor-offline',
    cause: 'Tor has lost its connection to the network, so operators could not be checked.',
    next: `${KEPT} Check your connection, then try again.`,
  } satisfies Problem,
  badCaFile: (path: string, position: number | null): Problem => ({
    code: 'bad-ca-file',
    cause:
      position === null
        ? `${path} holds no certificate.`
        : `Certificate ${position} in ${path} is damaged.`,
    next: 'Give a PEM file, in which each certificate starts with -----BEGIN CERTIFICATE-----.',
  }),
  badTrustAnchor: (path: string, line: number | null): Problem => ({
    code: 'bad-trust-anchor',
    cause:
      line === null
        ? `${path} holds no root DS record with an algorithm and digest that Winnow supports.`
        : `Line ${line} of ${path} is not a complete DS record for the root zone.`,
    next: 'Write it as “. IN DS KEYTAG ALGORITHM 2 DIGEST”, as dnssec-dsfromkey -2 prints it.',
  }),
  badResolver: (text: string): Problem => ({
    code: 'bad-resolver',
    cause: `“${text}” is not the address of a DNS-over-HTTPS resolver.`,
    next: 'Give its whole address, such as https://resolver.example/dns-query.',
  }),

  dns: {
    status: (host: string, status: number) => `The resolver ${host} answered with HTTP ${status}.`,
    garbled: (host: string) => `The resolver ${host} did not answer the question that was asked.`,
    error: (host: string, name: string, code: string) =>
      `The resolver ${host} could not look up ${name} (${code}).`,
    rootMismatch:
      'The resolver’s answers do not lead to the trusted DNS root key, or this computer’s clock is wrong.',
    absent: (name: string) => `There is no TXT record at ${name}.`,
    unsigned: (name: string) => `${name} is not signed with DNSSEC.`,
    unsupported: (zone: string) =>
      `${zone} is signed only with a DNSSEC algorithm that is outdated or not supported.`,
    forged: (name: string) => `The DNSSEC signature for ${name} is not valid.`,
    expired: (name: string) => `The DNSSEC signature for ${name} has expired, or is not valid yet.`,
    wildcard: (name: string) =>
      `${name} is answered by a wildcard record, which vouches for no relay in particular.`,
    badAlias: (name: string) => `The aliases (CNAME) of ${name} do not lead to a record.`,
  },

  /** One sentence on what was found. */
  detail: {
    namesRelay: (domain: string) => `${domain} names this relay as its own.`,
    namesFamily: (domain: string) => `${domain} names this relay’s family as its own.`,
    stale: (domain: string) =>
      `${domain} cannot be reached now, but vouched for this relay when it last answered.`,
    omitsRelay: (domain: string) => `${domain} does not list this relay.`,
    omitsFamily: (domain: string) => `${domain} does not list this relay’s family.`,
    noFamily: 'The relay offers its family as proof, but has no valid family certificate.',
    status: (domain: string, status: number) =>
      status === 404 || status === 410
        ? `${domain} has no proof file (HTTP ${status}).`
        : `${domain} answered with HTTP ${status} instead of its proof file.`,
    notPlainText: (domain: string) => `${domain} does not serve its proof file as text/plain.`,
    wrongRecord: (name: string, text: string) =>
      `${name} must have exactly one TXT record, which says “${text}”.`,
    ipAddress: (host: string) => `${host} is an IP address, and only a domain can prove a claim.`,
    notPublic: (host: string) => `${host} is not a public domain name, so it cannot prove a claim.`,
    publicSuffix: (host: string) =>
      `${host} is an ending that many people’s domains share, so it cannot prove a claim.`,
  },
};
