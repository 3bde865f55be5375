import type { Contact, ContactProblem } from '../../shared/contact.ts';
import { readClaim } from './ciiss-claim.ts';
import { readFields } from './ciiss-fields.ts';
import { contactProblem } from './contact-problem.ts';
import { findEmail } from './email/find-email.ts';

/** Directory authorities refuse a whole descriptor of more than 20,000 bytes. */
export const CONTACT_LIMIT = 20_000;

/** Free text such as `Email: me@site` is not a failed attempt at the CIISS format. */
const MEANT_AS_CIISS =
  /(?<!\S)(?:(?:ur[li]|verifyurl|email):\S|proof: ?(?:uri|dns)|[Ee]mail: ?\S{1,64}\[\])/;
/** In `email:ops[]mail.site DOT org`, the address goes on past the field's value. */
const RUNS_ON = /email: ?\S{1,320} \W?dot\b/i;

function addressProblem(key: string, value: string, address: string | null) {
  if (address === null) {
    const shapedLikeOne = /^[^@[]+(?:@|\[\])[\w.-]+$/.test(value);
    return contactProblem(shapedLikeOne ? 'email-placeholder' : 'email-invalid', key);
  }
  const expected = address.replace('@', '[]');
  if (value.toLowerCase() === expected) return null;
  if (value.toLowerCase() === address) return contactProblem('email-plain-at', key);
  return contactProblem('email-obfuscated', key, expected);
}

function readAddressField(key: string, value: string | undefined, problems: ContactProblem[]) {
  if (value === undefined) return null;
  const address = findEmail(value);
  const problem = addressProblem(key, value, address);
  if (problem) problems.push(problem);
  return address;
}

function withoutFields(email: string | null, problems: ContactProblem[]): Contact {
  return { email, domain: null, proof: null, fields: {}, problems };
}

/** Reads a relay's ContactInfo. Never throws, and takes time in proportion to the length. */
export function parseContact(text: string): Contact {
  if (text.length > CONTACT_LIMIT) {
    return withoutFields(null, [contactProblem('too-long', CONTACT_LIMIT)]);
  }
  if (!text.includes(':')) return withoutFields(findEmail(text.trim()), []);

  const { fields, problems } = readFields(text);
  const claim = readClaim(fields);
  problems.push(...claim.problems);
  const technical = readAddressField('email', fields.email, problems);
  const abuse = readAddressField('abuse', fields.abuse, problems);
  const email = technical && !RUNS_ON.test(text) ? technical : (findEmail(text) ?? abuse);
  if (fields.email === undefined) problems.push(contactProblem('email-missing'));

  const inCiiss = 'ciissversion' in fields || claim.proof !== null || MEANT_AS_CIISS.test(text);
  if (!inCiiss) return { ...withoutFields(email, []), fields };
  return { email, domain: claim.domain, proof: claim.proof, fields, problems };
}
