import type { Contact } from '../../shared/contact.ts';
import { readClaim } from './ciiss-claim.ts';
import { readFields } from './ciiss-fields.ts';
import { contactProblem } from './contact-problem.ts';

/** Directory authorities refuse a whole descriptor of more than 20,000 bytes. */
export const CONTACT_LIMIT = 20_000;

function findEmail(text: string): string | null {
  const plain = text.replace(/\[\]| at /gi, '@').replace(/ dot /gi, '.');
  return /[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+/.exec(plain)?.[0] ?? null;
}

/** Reads a relay's ContactInfo. Never throws. */
export function parseContact(text: string): Contact {
  if (text.length > CONTACT_LIMIT) {
    const problems = [contactProblem('too-long', CONTACT_LIMIT)];
    return { email: null, domain: null, proof: null, fields: {}, problems };
  }
  const { fields, problems } = readFields(text);
  const claim = readClaim(fields);
  const inCiiss = 'ciissversion' in fields || 'url' in fields || 'proof' in fields;
  return {
    email: findEmail(text),
    domain: claim.domain,
    proof: claim.proof,
    fields,
    problems: inCiiss ? [...problems, ...claim.problems] : [],
  };
}
