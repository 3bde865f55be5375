import { domainToASCII } from 'node:url';
import { PROOF_KINDS, type ContactProblem, type ProofKind } from '../../shared/contact.ts';
import { contactProblem, quoted } from './contact-problem.ts';

const URL_LIMIT = 400;
// Readers disagree on which host `a@b`, `a\b` or `a%2eb` names, so those name none.
const URL_PARTS =
  /^(?:([a-z][a-z0-9+-]*):\/\/)?(\[[0-9a-f:.]+\]|[^/?#:@\\%[\]]+)(:\d{1,5})?([/?#].*)?$/i;
const HOST = /^(?:\[[0-9a-f:]+\]|(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.(?!$)|$))+)$/;
const HOST_LIMIT = 253;

export function versionFor(proof: ProofKind): '2' | '3' {
  return proof.endsWith('-rsa') ? '2' : '3';
}

function readDomain(url: string, proof: ProofKind | null, problems: ContactProblem[]) {
  const [, scheme, host = '', port, path = '/'] =
    (url.length < URL_LIMIT ? URL_PARTS.exec(url) : null) ?? [];
  const domain = domainToASCII(host).replace(/\.$/, '');
  if (domain.length > HOST_LIMIT || !HOST.test(domain)) {
    problems.push(contactProblem('url-invalid', quoted(url)));
    return null;
  }
  if (/[^ -~]/.test(host)) problems.push(contactProblem('url-not-punycode', domain));
  // The specification leaves the scheme out only for a domain that has no website.
  if (!scheme && proof?.startsWith('uri-')) problems.push(contactProblem('url-no-scheme', domain));
  if (scheme && scheme.toLowerCase() !== 'https') {
    problems.push(contactProblem('url-not-https', domain));
  }
  if (port || path !== '/') problems.push(contactProblem('url-path', domain));
  return domain;
}

function readProof(written: string, problems: ContactProblem[]): ProofKind | null {
  const proof = PROOF_KINDS.find((kind) => kind === written.toLowerCase()) ?? null;
  if (!proof) problems.push(contactProblem('proof-unknown', quoted(written), PROOF_KINDS));
  else if (proof !== written) problems.push(contactProblem('proof-case', proof));
  return proof;
}

function versionProblem(version: string | undefined, proof: ProofKind | null) {
  if (version === undefined) {
    return contactProblem('version-missing', proof ? versionFor(proof) : '2');
  }
  if (version === '1') return contactProblem('version-obsolete');
  if (version !== '2' && version !== '3') return contactProblem('version-unknown', quoted(version));
  if (proof && versionFor(proof) !== version) {
    return contactProblem('proof-version-mismatch', proof, versionFor(proof));
  }
  return null;
}

export interface Claim {
  domain: string | null;
  proof: ProofKind | null;
  problems: ContactProblem[];
}

/** A wrong or missing version does not void a claim: the proof's name says how to check it. */
export function readClaim(fields: Record<string, string>): Claim {
  const problems: ContactProblem[] = [];
  const proof = fields.proof === undefined ? null : readProof(fields.proof, problems);
  const domain = fields.url === undefined ? null : readDomain(fields.url, proof, problems);
  if (fields.url === undefined && fields.proof) problems.push(contactProblem('url-missing'));
  if (fields.proof === undefined && fields.url) problems.push(contactProblem('proof-missing'));

  const problem = versionProblem(fields.ciissversion, proof);
  if (problem) problems.push(problem);
  if (fields.ciissversion && Object.keys(fields).length === 1) {
    problems.push(contactProblem('version-alone'));
  }
  return { domain, proof: domain === null ? null : proof, problems };
}
