import { endingOf } from './address-parts.ts';
import { wordSet } from './vocabulary.ts';

const SAMPLE_DOMAIN =
  /^(?:example\.(?:com|org|net)|(?:(?:your|my|some)[.-]?)?domain(?:\.com|\.org|\.net|\.name)?|your-?(?:e-?mail|site|host|provider)[^.]*\.[a-z]+)$/;
const DEAD_ENDINGS = wordSet('localhost localdomain local invalid tld lan internal none null');
const NON_ANSWERS = wordSet(`none no not nope nobody noone no-one nothing nowhere null na n unknown
  anonymous anon noreply no-reply donotreply nomail noemail fake foo bar xxx test dev invalid
  localhost`);
const SAMPLE_USER = /^your[._-]?(?:e-?mail|name|address)(?:[._-]?(?:address|here))?$/;

/** An address that is there to fill the space, and reaches nobody. */
export function isPlaceholder(user: string, domain: string): boolean {
  if (SAMPLE_DOMAIN.test(domain) || DEAD_ENDINGS.has(endingOf(domain))) return true;
  if (SAMPLE_USER.test(user)) return true;
  return NON_ANSWERS.has(user) && NON_ANSWERS.has(domain.slice(0, domain.lastIndexOf('.')));
}
